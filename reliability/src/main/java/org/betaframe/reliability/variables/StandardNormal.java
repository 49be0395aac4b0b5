package org.betaframe.reliability.variables;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The standard normal distribution, accurate in both tails. */
public final class StandardNormal {
  private static final NormalDistribution UNIT = NormalDistribution.of(0, 1);

  private StandardNormal() {}

  /** Φ(z). */
  public static double cdf(double z) {
    return UNIT.cumulativeProbability(z);
  }

  /** φ(z). */
  public static double density(double z) {
    return UNIT.density(z);
  }

  /** Φ⁻¹(p), for p in [0, 1]. */
  public static double quantile(double p) {
    return UNIT.inverseCumulativeProbability(p);
  }
}
