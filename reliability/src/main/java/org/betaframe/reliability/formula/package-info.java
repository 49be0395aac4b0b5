/** Parsed expressions, evaluated one point or one batch at a time. Internal to betaframe. */
@NullMarked
package org.betaframe.reliability.formula;

import org.jspecify.annotations.NullMarked;
