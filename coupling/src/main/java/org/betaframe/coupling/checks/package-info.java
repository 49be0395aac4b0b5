/** Internal. A whole model's members against its code. */
@NullMarked
package org.betaframe.coupling.checks;

import org.jspecify.annotations.NullMarked;
