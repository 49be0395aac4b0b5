/** Internal. Formulas and quantities with units. */
@NullMarked
package org.betaframe.models.expression;

import org.jspecify.annotations.NullMarked;
