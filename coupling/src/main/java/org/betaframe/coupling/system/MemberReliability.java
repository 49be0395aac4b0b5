package org.betaframe.coupling.system;

import java.io.Serializable;
import org.betaframe.coupling.Failure;
import org.betaframe.reliability.Probability;

/**
 * The probability that a member of the intact, elastic structure fails in any mode.
 *
 * @param failure its likeliest mode. The probability has no COV where it is FORM's: above β = 10,
 *     or where sampling every member would cost too much
 */
public record MemberReliability(Failure failure, Probability probability) implements Serializable {}
