package org.betaframe.models.seastate;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.betaframe.reliability.variables.Distribution;
import org.betaframe.reliability.variables.StandardNormal;

/**
 * The distribution of the single maxima of a stationary process, in metres, and of the largest
 * among them.
 */
public final class Maxima {
  private static final double YEAR = 365.25 * 86_400;

  private final DoubleUnaryOperator exceedance;
  private final double rate;
  private final double scale;

  private Maxima(DoubleUnaryOperator exceedance, double rate, double scale) {
    this.exceedance = exceedance;
    this.rate = rate;
    this.scale = scale;
  }

  /** Crests of a narrow-banded Gaussian sea: P(η &gt; x) = exp(−x²/2m₀). */
  public static Maxima rayleighCrests(Spectrum sea) {
    return squared(sea, 2);
  }

  /** Its wave heights, each twice a crest. */
  public static Maxima rayleighHeights(Spectrum sea) {
    return squared(sea, 8);
  }

  /** Naess's (1985) heights: P(H &gt; h) = exp(−h² / 4m₀(1 − r)), with r the trough correlation. */
  public static Maxima naessHeights(Spectrum sea) {
    return squared(sea, 4 * (1 - sea.troughCorrelation()));
  }

  private static Maxima squared(Spectrum sea, double multiple) {
    double variance = sea.moment(0);
    return new Maxima(
        x -> exp(-pow(max(x, 0), 2) / (multiple * variance)),
        1 / sea.zeroCrossingPeriod(),
        sqrt(variance));
  }

  /** Rice's distribution of all local maxima of a Gaussian sea of any bandwidth. */
  public static Maxima riceCrests(Spectrum sea) {
    double sigma = sqrt(sea.moment(0));
    double width = sea.bandwidth();
    double regularity = sqrt(1 - width * width);
    return new Maxima(
        x ->
            StandardNormal.cdf(-x / sigma / width)
                + regularity
                    * exp(-pow(x / sigma, 2) / 2)
                    * StandardNormal.cdf(regularity * x / sigma / width),
        1 / sea.crestPeriod(),
        sigma);
  }

  /**
   * Crests of a non-Gaussian response with this spectrum, by Winterstein's (1988) Hermite model.
   *
   * @param kurtosis 3 or more
   */
  public static Maxima hermiteCrests(Spectrum response, double skewness, double kurtosis) {
    double root = sqrt(1 + 1.5 * (kurtosis - 3));
    double h3 = skewness / (4 + 2 * root);
    double h4 = (root - 1) / 18;
    if (!(kurtosis >= 3
        && h4 < 1.0 / 3
        && Double.isFinite(h3)
        && (h3 >= 0 || h3 * h3 < 3 * h4 * (1 - 3 * h4)))) {
      throw new IllegalArgumentException(
          "the Hermite model needs a kurtosis from 3 to 35, and a skewness that leaves it"
              + " monotonic");
    }
    double sigma = sqrt(response.moment(0) / (1 + 2 * h3 * h3 + 6 * h4 * h4));
    return new Maxima(
        x ->
            exp(
                -pow(
                        bisect(
                            u -> sigma * (u + h3 * (u * u - 1) + h4 * (u * u * u - 3 * u)) < x,
                            0,
                            40),
                        2)
                    / 2),
        1 / response.zeroCrossingPeriod(),
        30 * sigma);
  }

  /**
   * Rayleigh heights in a climate of seas, all as steep as a given one, whose significant height
   * has a long-term distribution.
   */
  public static Maxima longTermHeights(Spectrum like, Distribution significantHeight) {
    double[] z = IntStream.rangeClosed(-200, 320).mapToDouble(i -> i / 40.0).toArray();
    double[] heights =
        Arrays.stream(z).map(each -> max(1e-3, significantHeight.fromStandard(each))).toArray();
    double period = like.zeroCrossingPeriod();
    double[] rates =
        IntStream.range(0, z.length)
            .mapToDouble(
                i ->
                    StandardNormal.density(z[i])
                        / 40
                        / (period * sqrt(heights[i] / like.significantHeight())))
            .toArray();
    double total = Arrays.stream(rates).sum();
    return new Maxima(
        h ->
            IntStream.range(0, z.length)
                    .mapToDouble(i -> rates[i] * exp(-2 * pow(max(h, 0) / heights[i], 2)))
                    .sum()
                / total,
        total,
        heights[z.length - 1]);
  }

  private static double bisect(DoublePredicate below, double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < 70; i++) {
      double middle = (low + high) / 2;
      if (below.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The probability that one maximum exceeds a level. */
  public double exceedance(double level) {
    return exceedance.applyAsDouble(level);
  }

  /** The level that this share of the maxima exceed. */
  public double level(double share) {
    return bisect(level -> exceedance(level) > share, -10 * scale, 100 * scale);
  }

  /**
   * The largest of some maxima, taken as independent.
   *
   * @param mostProbable the level exceeded once on average
   * @param exceededOnceIn100 the level that the largest passes with probability 0.01
   * @param gumbelScale that of the Gumbel distribution through those two levels, whose location is
   *     the first
   */
  public record Largest(
      double count,
      double mostProbable,
      double median,
      double exceededOnceIn100,
      double gumbelScale) {}

  /** The largest in a time, in seconds, that holds at least ten. */
  public Largest largestIn(double seconds) {
    double count = rate * seconds;
    if (!(count >= 10 && count < 1e15)) {
      throw new IllegalArgumentException("the duration must hold from ten to 1e15 waves");
    }
    double rare = level(-log(0.99) / count);
    return new Largest(
        count,
        level(1 / count),
        level(log(2) / count),
        rare,
        (rare - level(1 / count)) / -log(-log(0.99)));
  }

  /** The largest in so many years. */
  public Largest largestInYears(double years) {
    return largestIn(years * YEAR);
  }
}
