package org.betaframe.reliability.variables;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.log;
import static java.lang.Math.log1p;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/**
 * A continuous distribution, accurate in both tails. Instances are immutable, and come from {@link
 * Distributions}.
 */
public final class Distribution {
  /** Moments without a closed form, and tables, cover the standard normal this far out. */
  private static final double REACH = 8;

  /** The distribution function and its inverse, each from below and from above. */
  record Tails(
      DoubleUnaryOperator cdf,
      DoubleUnaryOperator survival,
      DoubleUnaryOperator quantile,
      DoubleUnaryOperator exceeded) {
    static Tails of(ContinuousDistribution source) {
      return new Tails(
          source::cumulativeProbability,
          source::survivalProbability,
          source::inverseCumulativeProbability,
          source::inverseSurvivalProbability);
    }

    double fromStandard(double z) {
      return Double.isNaN(z)
          ? z
          : z <= 0
              ? quantile.applyAsDouble(StandardNormal.cdf(z))
              : exceeded.applyAsDouble(StandardNormal.cdf(-z));
    }
  }

  /** What a draw is best made from. */
  enum Source {
    NORMAL,
    UNIFORM,
    TABLE
  }

  private final Tails tails;
  private final DoubleUnaryOperator fromStandard;
  private final Source source;
  private final double mean;
  private final double sd;

  /** NaN moments are found by quadrature when asked for. */
  Distribution(
      Tails tails, DoubleUnaryOperator fromStandard, Source source, double mean, double sd) {
    this.tails = tails;
    this.fromStandard = fromStandard;
    this.source = source;
    this.mean = mean;
    this.sd = sd;
  }

  Distribution(Tails tails, Source source, double mean, double sd) {
    this(tails, tails::fromStandard, source, mean, sd);
  }

  /** P(X ≤ x). */
  public double cdf(double x) {
    return tails.cdf.applyAsDouble(x);
  }

  /** P(X &gt; x). */
  public double survival(double x) {
    return tails.survival.applyAsDouble(x);
  }

  /** The x with P(X ≤ x) = p, for p in [0, 1]. */
  public double quantile(double p) {
    return tails.quantile.applyAsDouble(p);
  }

  /** The x with P(X &gt; x) = p, for p in [0, 1]. */
  public double inverseSurvival(double p) {
    return tails.exceeded.applyAsDouble(p);
  }

  /** The x with P(X ≤ x) = Φ(z). */
  public double fromStandard(double z) {
    return fromStandard.applyAsDouble(z);
  }

  /** The z with Φ(z) = P(X ≤ x). */
  public double toStandard(double x) {
    double below = cdf(x);
    return below < 0.5 ? StandardNormal.quantile(below) : -StandardNormal.quantile(survival(x));
  }

  public double mean() {
    return Double.isNaN(mean) ? expect(x -> x) : mean;
  }

  /** The standard deviation; infinite for a Fréchet of shape 2 or less. */
  public double sd() {
    double centre = mean();
    return Double.isNaN(sd) ? sqrt(expect(x -> (x - centre) * (x - centre))) : sd;
  }

  private double expect(DoubleUnaryOperator function) {
    double step = REACH / 160;
    return IntStream.rangeClosed(-160, 160)
        .mapToDouble(
            i ->
                step
                    * StandardNormal.density(i * step)
                    * function.applyAsDouble(fromStandard(i * step)))
        .sum();
  }

  /** The distribution of X + offset. */
  public Distribution shifted(double offset) {
    return offset == 0 ? this : scaled(offset, 1);
  }

  Distribution scaled(double offset, double scale) {
    if (!Double.isFinite(offset)) {
      throw new IllegalArgumentException("the location must be a finite number");
    }
    Tails moved =
        new Tails(
            x -> cdf((x - offset) / scale),
            x -> survival((x - offset) / scale),
            p -> offset + scale * quantile(p),
            p -> offset + scale * inverseSurvival(p));
    return new Distribution(
        moved, z -> offset + scale * fromStandard(z), source, offset + scale * mean, scale * sd);
  }

  /** The distribution given that X lies between two bounds, either of which may be infinite. */
  public Distribution truncated(double lower, double upper) {
    double mass = between(lower, upper);
    if (!(lower < upper && mass > 0)) {
      throw new IllegalArgumentException(
          "the truncation from " + lower + " to " + upper + " leaves no probability");
    }
    double below = cdf(lower);
    double above = survival(upper);
    double fromLower = survival(lower);
    double toUpper = cdf(upper);
    DoubleUnaryOperator inside = x -> max(lower, min(upper, x));
    return new Distribution(
        new Tails(
            x -> between(lower, inside.applyAsDouble(x)) / mass,
            x -> between(inside.applyAsDouble(x), upper) / mass,
            p ->
                inside.applyAsDouble(
                    below < 0.5
                        ? quantile(min(1, below + p * mass))
                        : inverseSurvival(max(0, fromLower - p * mass))),
            p ->
                inside.applyAsDouble(
                    above < 0.5
                        ? inverseSurvival(min(1, above + p * mass))
                        : quantile(max(0, toUpper - p * mass)))),
        source == Source.TABLE ? source : Source.UNIFORM,
        Double.NaN,
        Double.NaN);
  }

  private double between(double lower, double upper) {
    return cdf(lower) < 0.5 ? cdf(upper) - cdf(lower) : survival(lower) - survival(upper);
  }

  /**
   * The distribution F(x)ⁿ of the greatest of n independent draws; with n = 1/20, the annual
   * maximum of a 20-year one.
   */
  public Distribution maximumOf(double n) {
    Distributions.requirePositive("the number of draws", n);
    DoubleUnaryOperator logCdf = x -> n * (cdf(x) < 0.5 ? log(cdf(x)) : log1p(-survival(x)));
    DoubleUnaryOperator inverse =
        logP ->
            logP / n < -1
                ? quantile(max(exp(logP / n), Double.MIN_NORMAL))
                : inverseSurvival(-expm1(logP / n));
    return new Distribution(
        new Tails(
            x -> exp(logCdf.applyAsDouble(x)),
            x -> -expm1(logCdf.applyAsDouble(x)),
            p -> inverse.applyAsDouble(log(p)),
            p -> inverse.applyAsDouble(log1p(-p))),
        source == Source.TABLE ? source : Source.UNIFORM,
        Double.NaN,
        Double.NaN);
  }

  boolean drawsFromUniform() {
    return source == Source.UNIFORM;
  }

  /** The same distribution, with a spline in place of a quantile that needs a root search. */
  Distribution tabulated() {
    if (source != Source.TABLE) {
      return this;
    }
    double lower = quantile(0);
    double[] knots = IntStream.rangeClosed(-288, 288).mapToDouble(i -> i / 32.0).toArray();
    double[] values =
        Arrays.stream(knots)
            .map(z -> log(max(fromStandard(z) - lower, Double.MIN_NORMAL)))
            .toArray();
    var spline = new SplineInterpolator().interpolate(knots, values);
    double upper = inverseSurvival(0);
    return new Distribution(
        tails,
        z -> abs(z) < REACH ? min(upper, lower + exp(spline.value(z))) : fromStandard(z),
        Source.NORMAL,
        mean,
        sd);
  }
}
