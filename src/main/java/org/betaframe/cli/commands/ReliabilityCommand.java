package org.betaframe.cli.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.cli.output.Cell;
import org.betaframe.cli.output.Grid;
import org.betaframe.cli.output.Json;
import org.betaframe.cli.output.Outcome;
import org.betaframe.cli.output.Terminal;
import org.betaframe.coupling.response.LimitStateAnalysis;
import org.betaframe.coupling.response.LimitStateResults;
import org.betaframe.reliability.NoAnswerException;
import org.betaframe.reliability.Probability;
import org.betaframe.reliability.ReliabilityAnalysis;
import org.betaframe.reliability.ReliabilityMethod;
import org.betaframe.reliability.ReliabilityResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "The probability of each of the model's limit states and systems.",
    footer = "  betaframe reliability textbook.yaml --method form")
final class ReliabilityCommand extends SampledTask {
  private static final int DETAILED = 8;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "auto (the default), mvfosm, form, sorm, monte-carlo, importance, subset or"
              + " response-surface.")
  String method = "auto";

  @Option(
      names = "--starts",
      paramLabel = "N",
      description =
          "The most starts of a design point search. With 1, approximations go unchecked. Default:"
              + " 9.")
  int starts = ReliabilityAnalysis.STARTS;

  @Override
  Outcome run(Terminal terminal) {
    LimitStateResults all =
        samplingOptions
            .apply(LimitStateAnalysis.of(model()), terminal.progress())
            .withMethod(choice("--method", method, ReliabilityMethod.values()))
            .withStarts(starts)
            .withHistograms(report != null)
            .run();
    List<String> reasons =
        all.unanswered().entrySet().stream()
            .map(entry -> entry.getKey() + " has no answer: " + entry.getValue())
            .toList();
    if (all.results().isEmpty()) {
      throw new NoAnswerException(String.join("\n", reasons));
    }
    Map.Entry<String, ReliabilityResult> worst =
        Collections.max(
            all.results().entrySet(),
            Comparator.comparingDouble(entry -> entry.getValue().probability().pf()));
    Grid summary = new Grid("Reliability", "name", "β", "pf", "COV", "method", "calls", "FORM's β");
    Outcome outcome =
        outcome(
                (all.results().size() > 1
                        ? "The likeliest to fail is " + worst.getKey() + ", with "
                        : worst.getKey() + " has ")
                    + Cell.statement(worst.getValue().probability())
                    + "."
                    + (reasons.isEmpty()
                        ? ""
                        : " No answer was found for "
                            + String.join(", ", all.unanswered().keySet())
                            + "."),
                all)
            .add(summary)
            .add(matrix(all));
    Map<String, List<String>> notes = new LinkedHashMap<>();
    all.results()
        .forEach(
            (name, result) -> {
              summary.add(
                  name,
                  SystemCommand.figures(result.probability()),
                  Json.word(result.method()),
                  result.calls(),
                  Cell.beta(result.approximations().get("form")));
              result
                  .notes()
                  .forEach(note -> notes.computeIfAbsent(note, key -> new ArrayList<>()).add(name));
              boolean detailed = all.results().size() <= DETAILED || name.equals(worst.getKey());
              Grid point =
                  new Grid(name + ": design point", "variable", "value", "α²", "partial factor")
                      .showing(detailed ? DETAILED : 0);
              result.importance().entrySet().stream()
                  .filter(entry -> entry.getValue() > 1e-6)
                  .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                  .forEach(
                      entry ->
                          point.add(
                              entry.getKey(),
                              result.designPoint().get(entry.getKey()),
                              Cell.places(entry.getValue(), 3),
                              Cell.places(
                                  result.partialFactors().getOrDefault(entry.getKey(), Double.NaN),
                                  3)));
              outcome.add(point);
              ReliabilityResult.FirstOrderSystem linear = result.firstOrder();
              if (linear != null) {
                outcome
                    .add(bounds(name, linear).showing(detailed ? 2 : 0))
                    .add(
                        correlations(name, linear)
                            .showing(detailed && linear.parts().size() <= DETAILED ? DETAILED : 0));
              }
            });
    return outcome
        .note(
            notes.entrySet().stream()
                .map(note -> String.join(", ", note.getValue()) + ": " + note.getKey())
                .toList())
        .note(reasons)
        .status(reasons.isEmpty() ? 0 : 3);
  }

  private static Grid bounds(String name, ReliabilityResult.FirstOrderSystem linear) {
    Function<List<Double>, List<Cell>> cells =
        pair -> pair.stream().map(pf -> Cell.pf(Probability.of(pf))).toList();
    Grid grid =
        new Grid(name + ": bounds on pf from the linearised margins", "bounds", "lower", "upper")
            .add("simple", cells.apply(linear.simpleBounds()));
    return linear.ditlevsenBounds() == null
        ? grid
        : grid.add("Ditlevsen's", cells.apply(linear.ditlevsenBounds()));
  }

  private static Grid correlations(String name, ReliabilityResult.FirstOrderSystem linear) {
    List<String> parts = List.copyOf(linear.parts().keySet());
    Grid grid =
        new Grid(
            name + ": correlations between the margins",
            Stream.concat(Stream.of(""), parts.stream()).toList());
    IntStream.range(0, parts.size())
        .forEach(
            i ->
                grid.add(
                    parts.get(i),
                    linear.correlations().get(i).stream()
                        .map(rho -> Cell.places(rho, 3))
                        .toList()));
    return grid;
  }

  /** Names of the form {@code row/column} make a table, such as one of components by load case. */
  private static Grid matrix(LimitStateResults all) {
    List<String> names =
        all.results().keySet().stream().filter(name -> name.indexOf('/') > 0).toList();
    List<String> columns =
        names.stream().map(name -> name.substring(name.indexOf('/') + 1)).distinct().toList();
    Grid grid =
        new Grid("β by row and column", Stream.concat(Stream.of(""), columns.stream()).toList());
    names.stream()
        .map(name -> name.substring(0, name.indexOf('/')))
        .distinct()
        .forEach(
            row ->
                grid.add(
                    row,
                    columns.stream()
                        .map(column -> all.results().get(row + "/" + column))
                        .map(
                            result -> result == null ? Cell.EMPTY : Cell.beta(result.probability()))
                        .toList()));
    return grid;
  }
}
