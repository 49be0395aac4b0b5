package org.betaframe.coupling.system;

import java.io.Serializable;

/**
 * Reserve strength and redundancy. Factors are those of the mean structure, and multiply the pushed
 * load as written. A value is NaN where it has no meaning.
 *
 * @param collapseOverFirst the collapse factor over that at first failure
 * @param betaGain (βsystem − βfirst) / βsystem
 * @param pfGivenFirst pf of the system, given a first failure
 * @param firstOverWeakest pf of any first failure over that of the weakest member
 */
public record Redundancy(
    double firstFailureFactor,
    double collapseFactor,
    double collapseOverFirst,
    double betaGain,
    double pfGivenFirst,
    double firstOverWeakest)
    implements Serializable {}
