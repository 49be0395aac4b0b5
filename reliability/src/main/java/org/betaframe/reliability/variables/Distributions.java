package org.betaframe.reliability.variables;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.log;
import static java.lang.Math.log1p;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.betaframe.reliability.variables.Distribution.Source;
import org.betaframe.reliability.variables.Distribution.Tails;

/**
 * The families of distributions. A method named for a family takes the mean and standard deviation;
 * one that ends in {@code Of} takes the family's own parameters. A third parameter comes from
 * {@link Distribution#shifted}. Values out of range throw {@link IllegalArgumentException}.
 */
public final class Distributions {
  private Distributions() {}

  static void requirePositive(String what, double value) {
    if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(what + " must be above 0, not " + value);
    }
  }

  private static void requireFinite(String what, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(what + " must be a finite number, not " + value);
    }
  }

  private static double cov(double mean, double sd) {
    requirePositive("the mean, measured from the lower bound,", mean);
    requirePositive("the standard deviation", sd);
    return sd / mean;
  }

  private static Distribution wrap(ContinuousDistribution source, Source draws) {
    return new Distribution(Tails.of(source), draws, source.getMean(), sqrt(source.getVariance()));
  }

  /** The normal distribution. */
  public static Distribution normal(double mean, double sd) {
    requireFinite("the mean", mean);
    requirePositive("the standard deviation", sd);
    return new Distribution(
        Tails.of(NormalDistribution.of(mean, sd)), z -> mean + sd * z, Source.NORMAL, mean, sd);
  }

  /** The lognormal distribution, with a positive mean. */
  public static Distribution lognormal(double mean, double sd) {
    double variance = log1p(pow(cov(mean, sd), 2));
    return lognormalOf(log(mean) - variance / 2, sqrt(variance));
  }

  /** The distribution whose logarithm is normal with mean μ and standard deviation σ. */
  public static Distribution lognormalOf(double mu, double sigma) {
    requireFinite("mu", mu);
    requirePositive("sigma", sigma);
    double mean = exp(mu + sigma * sigma / 2);
    return new Distribution(
        Tails.of(LogNormalDistribution.of(mu, sigma)),
        z -> exp(mu + sigma * z),
        Source.NORMAL,
        mean,
        mean * sqrt(expm1(sigma * sigma)));
  }

  /** Gumbel's distribution of maxima. */
  public static Distribution gumbel(double mean, double sd) {
    requirePositive("the standard deviation", sd);
    double scale = sd * sqrt(6) / PI;
    return gumbelOf(mean - Gamma.GAMMA * scale, scale);
  }

  /** F(x) = exp(−exp(−(x − location) / scale)). */
  public static Distribution gumbelOf(double location, double scale) {
    requireFinite("the location", location);
    requirePositive("the scale", scale);
    return wrap(GumbelDistribution.of(location, scale), Source.UNIFORM);
  }

  /** Weibull's distribution of minima, bounded below by 0. */
  public static Distribution weibull(double mean, double sd) {
    double power = power(cov(mean, sd), 1, 30);
    return weibullOf(1 / power, mean / Gamma.gamma(1 + power));
  }

  /** F(x) = 1 − exp(−(x / scale)^shape). */
  public static Distribution weibullOf(double shape, double scale) {
    requirePositive("the shape", shape);
    requirePositive("the scale", scale);
    return wrap(WeibullDistribution.of(shape, scale), Source.UNIFORM);
  }

  /** Fréchet's distribution of maxima, bounded below by 0. */
  public static Distribution frechet(double mean, double sd) {
    double power = power(cov(mean, sd), -1, 0.5 - 1e-9);
    return frechetOf(1 / power, mean / Gamma.gamma(1 - power));
  }

  /** F(x) = exp(−(x / scale)^−shape), with a shape above 1 so that there is a mean. */
  public static Distribution frechetOf(double shape, double scale) {
    requirePositive("the shape less 1", shape - 1);
    Distribution inverse = weibullOf(shape, 1 / scale);
    double mean = scale * Gamma.gamma(1 - 1 / shape);
    return new Distribution(
        new Tails(
            x -> x > 0 ? inverse.survival(1 / x) : 0,
            x -> x > 0 ? inverse.cdf(1 / x) : 1,
            p -> 1 / inverse.inverseSurvival(p),
            p -> 1 / inverse.quantile(p)),
        Source.UNIFORM,
        mean,
        shape > 2
            ? sqrt(scale * scale * Gamma.gamma(1 - 2 / shape) - mean * mean)
            : Double.POSITIVE_INFINITY);
  }

  /** Solves Γ(1 + 2sp) / Γ(1 + sp)² = 1 + cov² for p, with s the sign. */
  private static double power(double cov, double sign, double most) {
    if (cov < 1e-5 || cov > 1e3) {
      throw new IllegalArgumentException(
          "a COV of " + cov + " is outside this family's range of 1e-5 to 1000");
    }
    return new BrentSolver(1e-14, 1e-16, 0)
        .solve(
            500,
            p ->
                Gamma.logGamma(1 + 2 * sign * p)
                    - 2 * Gamma.logGamma(1 + sign * p)
                    - log1p(cov * cov),
            1e-6,
            most);
  }

  /** Rayleigh's distribution, shifted to have both moments. */
  public static Distribution rayleigh(double mean, double sd) {
    double scale = sd / sqrt(2 - PI / 2);
    return rayleighOf(scale).shifted(mean - scale * sqrt(PI / 2));
  }

  /** F(x) = 1 − exp(−x² / 2 scale²). */
  public static Distribution rayleighOf(double scale) {
    return weibullOf(2, scale * sqrt(2));
  }

  /** The gamma distribution, with a positive mean. */
  public static Distribution gamma(double mean, double sd) {
    return gammaOf(pow(cov(mean, sd), -2), sd * sd / mean);
  }

  /** The density is proportional to x^(shape − 1) exp(−x / scale). */
  public static Distribution gammaOf(double shape, double scale) {
    requirePositive("the shape", shape);
    requirePositive("the scale", scale);
    GammaDistribution unit = GammaDistribution.of(shape, 1);
    return searched(
            unit,
            p -> root(unit::cumulativeProbability, p, Double.MAX_VALUE),
            p -> root(x -> -unit.survivalProbability(x), -p, Double.MAX_VALUE))
        .scaled(0, scale);
  }

  /** The exponential distribution, shifted if the two moments differ. */
  public static Distribution exponential(double mean, double sd) {
    return exponentialOf(sd).shifted(mean - sd);
  }

  /** F(x) = 1 − exp(−x / scale). */
  public static Distribution exponentialOf(double scale) {
    requirePositive("the scale", scale);
    return wrap(
        org.apache.commons.statistics.distribution.ExponentialDistribution.of(scale),
        Source.UNIFORM);
  }

  /** The uniform distribution. */
  public static Distribution uniform(double mean, double sd) {
    return uniformOf(mean - sqrt(3) * sd, mean + sqrt(3) * sd);
  }

  /** The uniform distribution between two bounds. */
  public static Distribution uniformOf(double lower, double upper) {
    requirePositive("the upper bound less the lower", upper - lower);
    return wrap(
        org.apache.commons.statistics.distribution.UniformContinuousDistribution.of(lower, upper),
        Source.UNIFORM);
  }

  /** The beta distribution between two bounds, with sd² below (mean − lower)(upper − mean). */
  public static Distribution beta(double mean, double sd, double lower, double upper) {
    double size = (mean - lower) * (upper - mean) / (sd * sd) - 1;
    if (!(sd > 0 && size > 0)) {
      throw new IllegalArgumentException(
          "no beta distribution between "
              + lower
              + " and "
              + upper
              + " has this mean and standard deviation");
    }
    return betaOf(
        size * (mean - lower) / (upper - lower),
        size * (upper - mean) / (upper - lower),
        lower,
        upper);
  }

  /** The density is proportional to (x − lower)^(a − 1) (upper − x)^(b − 1). */
  public static Distribution betaOf(double a, double b, double lower, double upper) {
    requirePositive("alpha", a);
    requirePositive("beta", b);
    requirePositive("the upper bound less the lower", upper - lower);
    BetaDistribution unit = BetaDistribution.of(a, b);
    return searched(
            unit,
            p -> root(unit::cumulativeProbability, p, 1),
            p -> root(x -> -unit.survivalProbability(x), -p, 1))
        .scaled(lower, upper - lower);
  }

  private static Distribution searched(
      ContinuousDistribution unit, DoubleUnaryOperator quantile, DoubleUnaryOperator exceeded) {
    Tails tails =
        new Tails(
            unit::cumulativeProbability,
            unit::survivalProbability,
            p -> p == 0 ? 0 : p == 1 ? unit.getSupportUpperBound() : quantile.applyAsDouble(p),
            p -> p == 1 ? 0 : p == 0 ? unit.getSupportUpperBound() : exceeded.applyAsDouble(p));
    return new Distribution(tails, Source.TABLE, unit.getMean(), sqrt(unit.getVariance()));
  }

  /**
   * Bisects over the bit patterns of the positive numbers, which reaches 1e-300 as surely as 0.5.
   */
  private static double root(DoubleUnaryOperator rising, double target, double upper) {
    long low = 0;
    long high = Double.doubleToLongBits(upper);
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (rising.applyAsDouble(Double.longBitsToDouble(middle)) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Double.longBitsToDouble(high);
  }
}
