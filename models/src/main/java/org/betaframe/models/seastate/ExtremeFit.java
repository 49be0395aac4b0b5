package org.betaframe.models.seastate;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.rng.UniformRandomProvider;
import org.betaframe.coupling.ModelException;
import org.betaframe.models.document.Mistake;
import org.betaframe.models.text.CsvTable;
import org.betaframe.models.text.Numbers;
import org.betaframe.reliability.sampling.Stream64;
import org.betaframe.reliability.variables.Distribution;
import org.betaframe.reliability.variables.Distributions;
import org.jspecify.annotations.Nullable;

/**
 * A distribution fitted to annual maxima by maximum likelihood.
 *
 * @param parameters by their keys in a model file
 * @param distance Kolmogorov's: the greatest gap between the fitted and the empirical distribution
 * @param logLikelihoods that of each family that can be fitted; all have two parameters, so the
 *     greatest fits best
 */
public record ExtremeFit(
    Family distribution,
    int count,
    Map<String, Double> parameters,
    double distance,
    Map<String, Double> logLikelihoods,
    List<ReturnLevel> returnLevels) {
  private static final int REPLICATES = 4000;
  private static final int FEWEST = 5;

  /** The families. Each is a location and a scale of a standard distribution, in x or in ln x. */
  public enum Family {
    GUMBEL,
    WEIBULL,
    FRECHET,
    LOGNORMAL
  }

  /** The value that is exceeded once in so many years on average, with its 95% interval. */
  public record ReturnLevel(double years, double level, double lower, double upper) {}

  /** A fit of y = location + scale × z, where y is x, ln x, or for Weibull's −ln x. */
  private record Line(Family family, double location, double scale) {
    static double transform(Family family, double x) {
      return family == Family.GUMBEL ? x : family == Family.WEIBULL ? -log(x) : log(x);
    }

    double back(double y) {
      return family == Family.GUMBEL ? y : exp(family == Family.WEIBULL ? -y : y);
    }

    Distribution standard() {
      return family == Family.LOGNORMAL ? Distributions.normal(0, 1) : Distributions.gumbelOf(0, 1);
    }

    static Line fit(Family family, double[] y) {
      double mean = Arrays.stream(y).average().orElseThrow();
      double sd = sqrt(Arrays.stream(y).map(value -> pow(value - mean, 2)).average().orElseThrow());
      if (family == Family.LOGNORMAL) {
        return new Line(family, mean, sd);
      }
      double least = Arrays.stream(y).min().orElseThrow();
      double[] above = Arrays.stream(y).map(value -> (value - least) / sd).toArray();
      double scale =
          new BrentSolver(1e-10)
              .solve(
                  200,
                  b -> {
                    double sum = 0;
                    double weighted = 0;
                    for (double value : above) {
                      double weight = exp(-value / b);
                      sum += weight;
                      weighted += value * weight;
                    }
                    return b - (mean - least) / sd + weighted / sum;
                  },
                  1e-6,
                  (mean - least) / sd,
                  min(0.78, 0.9 * (mean - least) / sd));
      return new Line(
          family,
          least
              - sd
                  * scale
                  * log(
                      Arrays.stream(above)
                          .map(value -> exp(-value / scale))
                          .average()
                          .orElseThrow()),
          sd * scale);
    }

    double logLikelihood(double[] values) {
      return Arrays.stream(values)
          .map(
              x -> {
                double z = (transform(family, x) - location) / scale;
                return (family == Family.LOGNORMAL ? -z * z / 2 - log(2 * PI) / 2 : -z - exp(-z))
                    - log(scale)
                    - (family == Family.GUMBEL ? 0 : log(x));
              })
          .sum();
    }
  }

  /**
   * Fits a family. The intervals come from simulating the pivot (ŷ − y) / scale, which makes them
   * exact if the family is the true one.
   *
   * @param returnPeriods each above 1
   * @throws IllegalArgumentException with fewer than five values, no scatter, or a value at or
   *     below 0 for any family but Gumbel's
   */
  public static ExtremeFit of(Family family, double[] maxima, List<Double> returnPeriods) {
    double[] sorted = Arrays.stream(maxima).sorted().toArray();
    int count = sorted.length;
    if (count < FEWEST
        || !(sorted[count - 1] - sorted[0] > 1e-9 * abs(sorted[0])
            && sorted[count - 1] - sorted[0] < 1e100)) {
      throw new IllegalArgumentException(
          "a fit needs at least " + FEWEST + " finite values that are not all alike");
    }
    if (family != Family.GUMBEL && sorted[0] <= 0) {
      throw new IllegalArgumentException(
          "only Gumbel's distribution can fit a value at or below 0");
    }
    if (!returnPeriods.stream().allMatch(years -> years > 1 && years < 1e15)) {
      throw new IllegalArgumentException("a return period must be above 1 year");
    }
    Function<Family, Line> fit =
        each -> Line.fit(each, Arrays.stream(sorted).map(x -> Line.transform(each, x)).toArray());
    Line line = fit.apply(family);
    Map<String, Double> likelihoods = new LinkedHashMap<>();
    Arrays.stream(Family.values())
        .filter(each -> each == Family.GUMBEL || sorted[0] > 0)
        .forEach(
            each ->
                likelihoods.put(
                    each.name().toLowerCase(Locale.ROOT), fit.apply(each).logLikelihood(sorted)));
    Distribution standard = line.standard();
    double distance =
        IntStream.range(0, count)
            .mapToDouble(
                i -> {
                  double z = (Line.transform(family, sorted[i]) - line.location) / line.scale;
                  return abs(
                          (family == Family.WEIBULL ? standard.survival(z) : standard.cdf(z))
                              - (i + 0.5) / count)
                      + 0.5 / count;
                })
            .max()
            .orElseThrow();
    // Beyond a few hundred values the pivot only shrinks, with the root of their number.
    int simulated = min(count, 400);
    UniformRandomProvider random = Stream64.generator(1, 0);
    List<Line> replicates =
        Stream.generate(
                () ->
                    Line.fit(
                        family,
                        random.doubles(simulated, 0x1p-53, 1).map(standard::quantile).toArray()))
            .limit(REPLICATES)
            .toList();
    List<ReturnLevel> levels =
        returnPeriods.stream()
            .map(
                years -> {
                  double z =
                      family == Family.WEIBULL
                          ? standard.quantile(1 / years)
                          : standard.inverseSurvival(1 / years);
                  double[] pivots =
                      replicates.stream()
                          .mapToDouble(
                              each ->
                                  sqrt((double) simulated / count)
                                      * (each.location + each.scale * z - z)
                                      / each.scale)
                          .sorted()
                          .toArray();
                  double[] ends =
                      IntStream.of(REPLICATES / 40, REPLICATES - 1 - REPLICATES / 40)
                          .mapToDouble(
                              rank -> line.back(line.location + line.scale * (z - pivots[rank])))
                          .sorted()
                          .toArray();
                  return new ReturnLevel(
                      years, line.back(line.location + line.scale * z), ends[0], ends[1]);
                })
            .toList();
    Map<String, Double> parameters =
        new TreeMap<>(
            family == Family.GUMBEL
                ? Map.of("location", line.location, "scale", line.scale)
                : family == Family.LOGNORMAL
                    ? Map.of("mu", line.location, "sigma", line.scale)
                    : Map.of("shape", 1 / line.scale, "scale", line.back(line.location)));
    return new ExtremeFit(family, count, parameters, distance, likelihoods, levels);
  }

  /**
   * The keys of a variable that is the maximum over so many years, to paste into a model.
   *
   * @param years 1, or for Gumbel's and Fréchet's distributions any number
   */
  public String variable(double years) {
    if (!(years > 0 && Double.isFinite(years))
        || (years != 1 && (distribution == Family.WEIBULL || distribution == Family.LOGNORMAL))) {
      throw new IllegalArgumentException(
          "the years must be above 0, and only gumbel and frechet keep their family over more than"
              + " one");
    }
    Map<String, Double> over = new TreeMap<>(parameters);
    over.computeIfPresent(
        "location",
        (key, location) -> location + requireNonNull(parameters.get("scale")) * log(years));
    over.computeIfPresent(
        "scale",
        (key, scale) ->
            scale * pow(years, 1 / parameters.getOrDefault("shape", Double.POSITIVE_INFINITY)));
    over.put("years", years);
    return over.entrySet().stream()
        .map(entry -> entry.getKey() + ": " + Numbers.format(entry.getValue(), 5))
        .collect(
            Collectors.joining(
                ", ",
                "{distribution: " + distribution.name().toLowerCase(Locale.ROOT) + ", ",
                "}"));
  }

  /**
   * The numbers in a column of a CSV file. Empty cells are passed over.
   *
   * @param column its header; null if only one column is not a year, date or name
   * @throws ModelException at a cell that is not a number
   */
  public static double[] read(Path file, @Nullable String column) {
    Predicate<String> numeric =
        cell -> cell.matches("[-+]?[\\d.,' ]*\\d[\\d.,]*(?:[eEdD][-+]?\\d+)?");
    CsvTable table =
        CsvTable.read(
            file,
            (keys, next) ->
                column != null
                    ? keys.contains(CsvTable.key(column))
                    : keys.stream().noneMatch(numeric)
                        && next.stream().anyMatch(numeric)
                        && next.size() <= keys.size() + 1,
            column != null ? "the column \"" + column + "\"" : "names above numbers");
    List<Integer> choices =
        IntStream.range(0, table.headers().size())
            .boxed()
            .filter(
                i ->
                    column != null
                        ? CsvTable.key(table.headers().get(i)).equals(CsvTable.key(column))
                        : !List.of("", "year", "date", "id")
                                .contains(CsvTable.key(table.headers().get(i)))
                            && table.rows().stream().anyMatch(row -> numeric.test(row.get(i))))
            .toList();
    if (choices.isEmpty()) {
      throw new ModelException(
          file
              + ":"
              + table.headerLine()
              + ":1: no column of maxima holds plain numbers; a unit belongs in the header");
    }
    for (CsvTable.Row row : table.rows()) {
      if (row.get(0)
          .matches("(?i)(grand |sub)?(totals?|sum|mean|average|median|max(imum)?|min(imum)?):?")) {
        throw table.error(
            row, 0, "this row sums up the others, and is no year's maximum; delete it");
      }
    }
    if (choices.size() != 1) {
      throw new ModelException(
          file
              + ":"
              + table.headerLine()
              + ":1: choose one of the columns with --column: "
              + String.join(", ", table.headers()));
    }
    int index = choices.get(0);
    return table.rows().stream()
        .filter(row -> !row.get(index).isEmpty())
        .mapToDouble(
            row -> {
              double value = Numbers.parse(table.numeric(row, index));
              if (Double.isNaN(value)) {
                throw table.error(
                    row,
                    index,
                    Mistake.quote(row.get(index))
                        + " is not a number; leave the cell empty where a value is missing");
              }
              return value;
            })
        .toArray();
  }
}
