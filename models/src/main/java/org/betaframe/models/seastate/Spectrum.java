package org.betaframe.models.seastate;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A JONSWAP spectrum, scaled so that 4√m₀ is the significant height. With γ = 1 it is Pierson and
 * Moskowitz's. Metres, seconds and hertz.
 *
 * @param gamma the peak enhancement, from 1 to 10
 */
public record Spectrum(double significantHeight, double peakPeriod, double gamma) {
  /**
   * The fourth moment diverges, so it and the bandwidth stop at this multiple of the peak
   * frequency.
   */
  public static final double CUTOFF = 5;

  private static final int STEPS = 6000;
  private static final double LONGEST = 3;

  /** Checks the ranges. */
  public Spectrum {
    if (!(significantHeight > 0
        && peakPeriod > 0
        && Double.isFinite(significantHeight + peakPeriod))) {
      throw new IllegalArgumentException(
          "the significant height and the peak period must be above 0");
    }
    if (!(gamma >= 1 && gamma <= 10)) {
      throw new IllegalArgumentException("gamma must lie from 1 to 10");
    }
  }

  /** The unscaled variance per unit of x, the period over the peak period. */
  private double shape(double x) {
    double width = x >= 1 ? 0.07 : 0.09;
    return pow(x, 3) * exp(-1.25 * pow(x, 4)) * pow(gamma, exp(-pow((1 / x - 1) / width, 2) / 2));
  }

  private double mean(DoubleUnaryOperator ofFrequency, double shortest) {
    return pow(significantHeight / 4, 2)
        * integral(x -> shape(x) * ofFrequency.applyAsDouble(1 / (x * peakPeriod)), shortest)
        / integral(this::shape, 0);
  }

  private static double integral(DoubleUnaryOperator function, double from) {
    double step = (LONGEST - from) / STEPS;
    return step
        * IntStream.range(0, STEPS)
            .mapToDouble(i -> function.applyAsDouble(from + (i + 0.5) * step))
            .sum();
  }

  /** S(f), in m²/Hz. */
  public double density(double frequency) {
    double x = 1 / (frequency * peakPeriod);
    return frequency > 0
        ? pow(significantHeight / 4, 2) * shape(x) * x * x * peakPeriod / integral(this::shape, 0)
        : 0;
  }

  /** mₙ = ∫ fⁿ S df, for n from 0 to 4; m₄ up to the cutoff. */
  public double moment(int order) {
    if (order < 0 || order > 4) {
      throw new IllegalArgumentException("moments go from order 0 to 4");
    }
    return mean(frequency -> pow(frequency, order), order == 4 ? 1 / CUTOFF : 0);
  }

  /** m₀/m₁. */
  public double meanPeriod() {
    return moment(0) / moment(1);
  }

  /** √(m₀/m₂). */
  public double zeroCrossingPeriod() {
    return sqrt(moment(0) / moment(2));
  }

  /** √(m₂/m₄), both up to the cutoff. */
  public double crestPeriod() {
    return sqrt(mean(frequency -> frequency * frequency, 1 / CUTOFF) / moment(4));
  }

  /** ε = √(1 − m₂²/m₀m₄), all up to the cutoff. */
  public double bandwidth() {
    return sqrt(
        1
            - pow(mean(frequency -> frequency * frequency, 1 / CUTOFF), 2)
                / (mean(frequency -> 1, 1 / CUTOFF) * moment(4)));
  }

  /** The first minimum of the surface's autocorrelation, about half a period on. */
  public double troughCorrelation() {
    DoubleUnaryOperator at =
        lag ->
            mean(frequency -> cos(2 * PI * frequency * lag * peakPeriod), 0)
                / pow(significantHeight / 4, 2);
    double lag = 0.42;
    for (double step = 0.05; step > 5e-4; step /= 2) {
      lag += at.applyAsDouble(lag + 1e-4) < at.applyAsDouble(lag - 1e-4) ? step : -step;
    }
    return at.applyAsDouble(lag);
  }
}
