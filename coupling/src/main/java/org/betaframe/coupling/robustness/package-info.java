/** Damage studies, and models side by side. */
@NullMarked
package org.betaframe.coupling.robustness;

import org.jspecify.annotations.NullMarked;
