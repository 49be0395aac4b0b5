package org.betaframe.reliability;

/** How the probability of a limit state or system is found. */
public enum ReliabilityMethod {
  /** Chooses among the sampling methods, and checks one against another. */
  AUTO,
  /**
   * The mean of g over its standard deviation, linearised at the means. It ignores the
   * distributions' shapes.
   */
  MVFOSM,
  /** The first-order method: the plane at the nearest design point. */
  FORM,
  /** The second-order method: Hohenbichler's correction for the curvatures there. */
  SORM,
  /** Crude Monte Carlo. */
  MONTE_CARLO,
  /** Importance sampling around all design points found. */
  IMPORTANCE,
  /** Subset simulation, repeated independently for its COV. */
  SUBSET,
  /** Sampling on a quadratic fitted around the design point, for costly limit states. */
  RESPONSE_SURFACE
}
