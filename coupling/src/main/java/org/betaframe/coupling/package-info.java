/** A model, as every analysis takes it, and the error of one that is wrong. */
@NullMarked
package org.betaframe.coupling;

import org.jspecify.annotations.NullMarked;
