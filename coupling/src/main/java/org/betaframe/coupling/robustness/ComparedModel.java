package org.betaframe.coupling.robustness;

import java.io.Serializable;
import java.util.List;
import org.betaframe.coupling.system.MemberReliability;
import org.betaframe.coupling.system.Redundancy;
import org.betaframe.reliability.Probability;
import org.jspecify.annotations.Nullable;

/**
 * One column of a comparison.
 *
 * @param mass that of the members, in kilograms; NaN without densities
 * @param likeliestPath null if the search found no complete path
 * @param worstLoss the single removal with the greatest pf; null if losses were not studied
 */
public record ComparedModel(
    String name,
    double mass,
    @Nullable MemberReliability weakestMember,
    Probability firstFailure,
    @Nullable Probability likeliestPath,
    Probability system,
    @Nullable Probability annual,
    Redundancy redundancy,
    @Nullable DamageCase worstLoss,
    List<String> notes)
    implements Serializable {}
