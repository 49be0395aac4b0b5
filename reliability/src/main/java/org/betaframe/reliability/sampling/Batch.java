package org.betaframe.reliability.sampling;

/** The sums over some samples. */
public interface Batch<B extends Batch<B>> {
  /** Adds later samples. */
  void add(B other);

  /** How many times the present samples are needed to meet a COV; at most 1 once it is met. */
  double shortfall(double targetCov);
}
