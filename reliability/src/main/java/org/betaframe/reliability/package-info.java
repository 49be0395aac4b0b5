/**
 * The probability of any limit state or system of them. Start at {@link
 * org.betaframe.reliability.ReliabilityAnalysis}.
 */
@NullMarked
package org.betaframe.reliability;

import org.jspecify.annotations.NullMarked;
