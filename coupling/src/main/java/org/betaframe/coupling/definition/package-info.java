/** Internal. What a model says, checked, with names resolved and values in its own units. */
@NullMarked
package org.betaframe.coupling.definition;

import org.jspecify.annotations.NullMarked;
