package org.betaframe.models.reader;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.betaframe.models.document.Value;
import org.betaframe.reliability.variables.Distribution;
import org.betaframe.reliability.variables.Distributions;

/**
 * The ways in which each family of distributions can be given, and the distribution that each way
 * makes.
 */
final class Families {
  /** The keys whose values have the variable's own dimension. */
  static final List<String> SIZED =
      List.of("mean", "nominal", "sd", "lower", "upper", "location", "scale", "shift");

  static final List<String> ALL =
      Stream.concat(
              SIZED.stream(), Stream.of("cov", "bias", "mu", "sigma", "shape", "alpha", "beta"))
          .toList();

  private static final List<String> MOMENTS = List.of("mean", "nominal", "bias", "sd", "cov");
  private static final Map<String, List<String>> OWN =
      Map.of(
          "lognormal",
          List.of("mu", "sigma"),
          "gumbel",
          List.of("location", "scale"),
          "frechet",
          List.of("shape", "scale"),
          "weibull",
          List.of("shape", "scale"),
          "rayleigh",
          List.of("scale"),
          "gamma",
          List.of("shape", "scale"),
          "exponential",
          List.of("scale"),
          "beta",
          List.of("alpha", "beta"),
          "uniform",
          List.of("lower", "upper"));
  private static final List<String> SHIFTED = List.of("lognormal", "frechet", "weibull", "gamma");

  private Families() {}

  /** Refuses a set of keys that is incomplete, or says one thing twice. */
  static void check(String family, Value.Mapping given) {
    List<String> own = OWN.getOrDefault(family, List.of());
    boolean byOwn = own.stream().anyMatch(given::has);
    List<String> allowed = new ArrayList<>(byOwn ? own : MOMENTS);
    allowed.add("nominal");
    allowed.addAll(
        family.equals("beta")
            ? List.of("lower", "upper")
            : SHIFTED.contains(family) || (byOwn && own.size() == 1)
                ? List.of("shift")
                : List.of());
    if (!allowed.contains("lower") && (given.has("lower") || given.has("upper"))) {
      throw given
          .need(given.has("lower") ? "lower" : "upper")
          .mistake(
              "to bound a "
                  + family
                  + " variable write truncate: {lower: …, upper: …}, or shift for the start of its"
                  + " range");
    }
    Quantities.allowOnly(
        given,
        ALL,
        allowed,
        "to a "
            + family
            + " variable given by "
            + (byOwn ? String.join(" and ", own) : "its moments"));
    if (byOwn) {
      own.forEach(given::need);
      return;
    }
    if (given.has("mean") && given.has("bias") && given.has("nominal")) {
      throw given.need("bias").mistake("give two of mean, nominal and bias, not all three");
    }
    if (given.has("mean") && given.has("bias")) {
      throw given.need("bias").mistake("bias needs a nominal value, in place of the mean");
    }
    if (given.has("sd") && given.has("cov")) {
      throw given
          .need("cov")
          .mistake("give sd or cov, not both; in a patch, set the other to null");
    }
    given.need(given.has("nominal") ? "nominal" : "mean");
    if (!given.has("sd") && !family.equals("exponential") && !family.equals("rayleigh")) {
      given.need("cov");
    }
  }

  static double mean(Map<String, Double> values) {
    return values.getOrDefault(
        "mean", values.getOrDefault("nominal", Double.NaN) * values.getOrDefault("bias", 1.0));
  }

  /** NaN unless the variable is given by its moments. */
  static double sd(Map<String, Double> values) {
    return values.getOrDefault("sd", values.getOrDefault("cov", Double.NaN) * abs(mean(values)));
  }

  /** The distribution; values out of range throw {@link IllegalArgumentException}. */
  static Distribution distribution(String family, Map<String, Double> values) {
    ToDoubleFunction<String> p = key -> requireNonNull(values.get(key));
    double shift = values.getOrDefault("shift", 0.0);
    double lower = values.getOrDefault("lower", 0.0);
    double upper = values.getOrDefault("upper", 1.0);
    if (OWN.getOrDefault(family, List.of()).stream().anyMatch(values::containsKey)) {
      return (switch (family) {
            case "lognormal" ->
                Distributions.lognormalOf(p.applyAsDouble("mu"), p.applyAsDouble("sigma"));
            case "gumbel" ->
                Distributions.gumbelOf(p.applyAsDouble("location"), p.applyAsDouble("scale"));
            case "frechet" ->
                Distributions.frechetOf(p.applyAsDouble("shape"), p.applyAsDouble("scale"));
            case "weibull" ->
                Distributions.weibullOf(p.applyAsDouble("shape"), p.applyAsDouble("scale"));
            case "gamma" ->
                Distributions.gammaOf(p.applyAsDouble("shape"), p.applyAsDouble("scale"));
            case "rayleigh" -> Distributions.rayleighOf(p.applyAsDouble("scale"));
            case "exponential" -> Distributions.exponentialOf(p.applyAsDouble("scale"));
            case "beta" ->
                Distributions.betaOf(
                    p.applyAsDouble("alpha"), p.applyAsDouble("beta"), lower, upper);
            default -> Distributions.uniformOf(lower, upper);
          })
          .shifted(shift);
    }
    double mean = mean(values) - shift;
    double sd =
        !Double.isNaN(sd(values))
            ? sd(values)
            : family.equals("rayleigh") ? mean * sqrt(4 / PI - 1) : mean;
    return (switch (family) {
          case "normal" -> Distributions.normal(mean, sd);
          case "lognormal" -> Distributions.lognormal(mean, sd);
          case "gumbel" -> Distributions.gumbel(mean, sd);
          case "frechet" -> Distributions.frechet(mean, sd);
          case "weibull" -> Distributions.weibull(mean, sd);
          case "gamma" -> Distributions.gamma(mean, sd);
          case "rayleigh" -> Distributions.rayleigh(mean, sd);
          case "exponential" -> Distributions.exponential(mean, sd);
          case "beta" -> Distributions.beta(mean, sd, lower, upper);
          default -> Distributions.uniform(mean, sd);
        })
        .shifted(shift);
  }
}
