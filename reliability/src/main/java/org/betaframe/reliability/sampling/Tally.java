package org.betaframe.reliability.sampling;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import org.betaframe.reliability.Probability;
import org.betaframe.reliability.Sampling;

/** The mean of non-negative samples, with its COV and a guard against trusting a few heavy ones. */
public final class Tally implements Batch<Tally> {
  /**
   * The relative variance of the variance above which a COV is itself too uncertain; the limit is
   * MCNP's.
   */
  private static final double UNSTEADY = 0.1;

  private long count;

  /**
   * Sums of powers of the samples over this scale, which keeps a pf of 1e-200 from underflowing.
   */
  private double scale = Double.MIN_NORMAL;

  private final double[] sums = new double[4];

  public void add(double value) {
    count++;
    if (value > 0) {
      if (value > scale) {
        rescale(value);
      }
      double scaled = value / scale;
      double square = scaled * scaled;
      sums[0] += scaled;
      sums[1] += square;
      sums[2] += square * scaled;
      sums[3] += square * square;
    }
  }

  /** Adds samples of which so many are 1 and the rest 0. */
  public void add(long samples, long hits) {
    count += samples;
    rescale(max(scale, 1));
    Arrays.setAll(sums, power -> sums[power] + hits / pow(scale, power + 1));
  }

  @Override
  public void add(Tally other) {
    rescale(max(scale, other.scale));
    count += other.count;
    Arrays.setAll(
        sums, power -> sums[power] + other.sums[power] * pow(other.scale / scale, power + 1));
  }

  private void rescale(double newScale) {
    double factor = 1;
    for (int power = 0; power < sums.length; power++) {
      factor *= scale / newScale;
      sums[power] *= factor;
    }
    scale = newScale;
  }

  public long count() {
    return count;
  }

  public double mean() {
    return count == 0 ? 0 : scale * sums[0] / count;
  }

  /** The coefficient of variation of the mean; infinite until there are two samples and a hit. */
  public double cov() {
    return sums[0] == 0 || count < 2
        ? Double.POSITIVE_INFINITY
        : sqrt(spread() * count / (count - 1)) / sums[0];
  }

  private double spread() {
    return max(0, sums[1] - sums[0] * sums[0] / count);
  }

  @Override
  public double shortfall(double targetCov) {
    double ratio = pow(cov() / targetCov, 2);
    double mean = sums[0] / count;
    double fourth =
        sums[3] - 4 * mean * sums[2] + 6 * mean * mean * sums[1] - 3 * mean * mean * mean * sums[0];
    boolean unsteady = ratio > 0.1 && fourth > (UNSTEADY + 1.0 / count) * spread() * spread();
    return unsteady ? max(ratio, 1.5) : ratio;
  }

  public Probability probability(Sampling sampling) {
    return Probability.sampled(
        mean(), cov(), sampling.samples() > 0 ? mean() > 0 : shortfall(sampling.targetCov()) <= 1);
  }
}
