/** Internal. The strength of one member, by the rules of codes and studies. */
@NullMarked
package org.betaframe.coupling.strength;

import org.jspecify.annotations.NullMarked;
