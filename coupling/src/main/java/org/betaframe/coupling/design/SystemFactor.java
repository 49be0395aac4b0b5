package org.betaframe.coupling.design;

import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.log;
import static java.lang.Math.log1p;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Lee's (1991) relations between a component's β, the reserve n (the system's mean collapse load
 * over the component's failure load), the system's β and the system factor φ. The system's strength
 * has the component's COV.
 *
 * @param resistanceCov above 0
 * @param loadCov above 0
 */
public record SystemFactor(Family distribution, double resistanceCov, double loadCov) {
  /** The distribution of both resistance and load. */
  public enum Family {
    /** β = (θ − 1) / √((θ VR)² + VQ²), with θ the mean resistance over the mean load. */
    NORMAL,
    /** βsystem = β + ln n / ζ, with ζ² = ζR² + ζQ². */
    LOGNORMAL
  }

  /**
   * What a β and a reserve give.
   *
   * @param phiSystem the system's resistance factor at its design point, over the component's
   * @param acceptable whether β + n ≤ 5 and βsystem ≤ 6, the region that Lee proposes
   */
  public record Estimate(
      double beta, double reserve, double betaSystem, double phiSystem, boolean acceptable) {}

  /** Checks the ranges. */
  public SystemFactor {
    if (!(resistanceCov > 0 && loadCov > 0 && Double.isFinite(resistanceCov + loadCov))) {
      throw new IllegalArgumentException("the COVs of resistance and load must be above 0");
    }
  }

  private double zeta() {
    return sqrt(log1p(resistanceCov * resistanceCov) + log1p(loadCov * loadCov));
  }

  /** The central safety factor θ of normal variables; infinite where no strength reaches the β. */
  private double centralFactor(double beta) {
    double left = 1 - pow(beta * resistanceCov, 2);
    return left > 0
        ? (1 + sqrt(1 - left * (1 - pow(beta * loadCov, 2)))) / left
        : Double.POSITIVE_INFINITY;
  }

  private double resistanceFactor(double beta, double theta) {
    return 1 - beta * resistanceCov * theta * resistanceCov / hypot(theta * resistanceCov, loadCov);
  }

  private void require(double beta) {
    if (!(beta >= 0 && Double.isFinite(beta))) {
      throw new IllegalArgumentException("the component's β must be a number that is not negative");
    }
    if (distribution == Family.NORMAL && beta * resistanceCov >= 1) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "a normal resistance with a COV of %s cannot reach a β of %.3g: the limit is %.3g",
              resistanceCov,
              beta,
              1 / resistanceCov));
    }
  }

  /** The estimate for a component β ≥ 0 and a reserve n &gt; 0. */
  public Estimate estimate(double beta, double reserve) {
    require(beta);
    if (!(reserve > 0 && Double.isFinite(reserve))) {
      throw new IllegalArgumentException("the reserve must be a number above 0");
    }
    double betaSystem = beta + log(reserve) / zeta();
    double phi = pow(reserve, -log1p(resistanceCov * resistanceCov) / pow(zeta(), 2));
    if (distribution == Family.NORMAL) {
      double theta = centralFactor(beta);
      betaSystem = (reserve * theta - 1) / hypot(reserve * theta * resistanceCov, loadCov);
      phi = resistanceFactor(betaSystem, reserve * theta) / resistanceFactor(beta, theta);
    }
    return new Estimate(beta, reserve, betaSystem, phi, beta + reserve <= 5 && betaSystem <= 6);
  }

  /** The reserve that a system target ≥ 0 needs; infinite if none reaches it. */
  public double reserveFor(double beta, double target) {
    require(beta);
    if (!(target >= 0)) {
      throw new IllegalArgumentException("the target β cannot be negative");
    }
    return distribution == Family.NORMAL
        ? centralFactor(target) / centralFactor(beta)
        : exp((target - beta) * zeta());
  }

  /**
   * The grid of Lee's Table 1, β from 2 to 5 by n from 1.5 to 3, as far as the distribution
   * reaches.
   */
  public List<Estimate> table() {
    return IntStream.rangeClosed(4, 10)
        .filter(half -> distribution == Family.LOGNORMAL || half * resistanceCov < 2)
        .boxed()
        .flatMap(
            half ->
                DoubleStream.of(1.5, 2, 2.5, 3).mapToObj(reserve -> estimate(half / 2.0, reserve)))
        .toList();
  }
}
