/** Distributions, and their joint transformation from standard normal space. */
@NullMarked
package org.betaframe.reliability.variables;

import org.jspecify.annotations.NullMarked;
