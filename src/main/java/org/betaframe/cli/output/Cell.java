package org.betaframe.cli.output;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.Supplier;
import org.betaframe.models.text.Numbers;
import org.betaframe.reliability.Probability;
import org.jspecify.annotations.Nullable;

/**
 * A value, and its text for people.
 *
 * @param number NaN for text, and where there is no value
 */
public record Cell(String text, double number, boolean numeric) {
  public static final Cell EMPTY = new Cell("", Double.NaN, true);

  public static Cell of(@Nullable Object value) {
    return value == null
        ? EMPTY
        : value instanceof Cell cell
            ? cell
            : value instanceof Double number
                ? digits(number, 5)
                : value instanceof Number whole
                    ? new Cell(whole.toString(), whole.doubleValue(), true)
                    : new Cell(
                        value instanceof Boolean flag ? (flag ? "yes" : "no") : value.toString(),
                        Double.NaN,
                        false);
  }

  private static Cell of(double value, Supplier<String> text) {
    return new Cell(
        Double.isNaN(value)
            ? "-"
            : Double.isInfinite(value) ? (value > 0 ? "∞" : "-∞") : text.get(),
        value,
        true);
  }

  public static Cell digits(double value, int digits) {
    return of(value, () -> Numbers.format(value, digits));
  }

  public static Cell places(double value, int places) {
    return abs(value) >= 1e7
        ? digits(value, 3)
        : of(
            value,
            () -> BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString());
  }

  public static Cell percent(double share) {
    return of(share, () -> places(100 * share, 1).text + "%");
  }

  public static Cell beta(@Nullable Probability probability) {
    return probability == null ? EMPTY : places(probability.beta(), 2);
  }

  public static Cell pf(@Nullable Probability probability) {
    return probability == null
        ? EMPTY
        : probability.pf() >= 0.01 || probability.pf() == 0
            ? digits(probability.pf(), 3)
            : of(probability.pf(), () -> String.format(Locale.ROOT, "%.2e", probability.pf()));
  }

  /** The COV, marked where it missed its target. */
  public static Cell cov(@Nullable Probability probability) {
    Double cov = probability == null ? null : probability.cov();
    return probability == null || cov == null
        ? EMPTY
        : new Cell(percent(cov).text + (probability.converged() ? "" : " (short)"), cov, true);
  }

  /** A number with its noun. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** β in words, with its 95% interval where it was sampled. */
  public static String statement(Probability probability) {
    return "β = "
        + beta(probability)
        + (probability.betaError() > 0
            ? " ± "
                + places(
                    max(0.001, probability.betaError()), probability.betaError() < 0.0095 ? 3 : 2)
            : "")
        + " (pf = "
        + pf(probability)
        + ")";
  }

  @Override
  public String toString() {
    return text;
  }
}
