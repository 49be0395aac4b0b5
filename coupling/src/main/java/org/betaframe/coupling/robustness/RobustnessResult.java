package org.betaframe.coupling.robustness;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A damage study.
 *
 * @param cases by member, by two members joined with {@code +}, or by scenario; worst first
 * @param worst the first of them
 * @param belowTarget those whose β is under the target; empty without one
 */
public record RobustnessResult(
    DamageCase intact,
    Map<String, DamageCase> cases,
    String worst,
    @Nullable Double targetBeta,
    List<String> belowTarget,
    List<String> notes) {}
