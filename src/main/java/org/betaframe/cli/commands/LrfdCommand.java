package org.betaframe.cli.commands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.betaframe.cli.output.Cell;
import org.betaframe.cli.output.Grid;
import org.betaframe.cli.output.Outcome;
import org.betaframe.cli.output.Terminal;
import org.betaframe.coupling.design.LrfdAnalysis;
import org.betaframe.coupling.design.LrfdResult;
import org.betaframe.coupling.design.MemberCheck;
import org.betaframe.reliability.Probability;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Check a design against its code, and its β against the target.",
    footer = "  betaframe lrfd warren.yaml")
final class LrfdCommand extends SampledTask {
  @Option(
      names = "--target-beta",
      paramLabel = "BETA",
      description = "In place of the model's own target.")
  @Nullable Double target;

  @Option(names = "--load", paramLabel = "NAME", description = LOAD)
  @Nullable String load;

  @Override
  Outcome run(Terminal terminal) {
    LrfdResult result =
        samplingOptions
            .apply(LrfdAnalysis.of(model()), terminal.progress())
            .withLoad(load)
            .withTargetBeta(target)
            .run();
    Double aim = result.targetBeta();
    Grid members =
        new Grid(
                "Members: any that miss, then by utilisation; forces in " + units().force(),
                "member",
                "demand",
                "capacity",
                "utilisation",
                "clause",
                "combination",
                "β",
                "verdict")
            .showing(40);
    result.members().entrySet().stream()
        .sorted(
            Comparator.comparing(
                    (Map.Entry<String, MemberCheck> entry) -> entry.getValue().passes())
                .thenComparingDouble(entry -> -entry.getValue().utilisation()))
        .forEach(
            entry -> {
              MemberCheck check = entry.getValue();
              members.add(
                  entry.getKey(),
                  Cell.places(check.demand(), check.capacity() < 100 ? 3 : 1),
                  Cell.places(check.capacity(), check.capacity() < 100 ? 3 : 1),
                  Cell.places(check.utilisation(), 3),
                  check.clause(),
                  check.combination(),
                  Cell.beta(check.probability()),
                  verdict(check, aim));
            });
    Grid others =
        new Grid("The system and the limit states", "name", "β", "pf", "COV", "target", "verdict");
    Probability system = result.system();
    if (system != null) {
      others.add(
          "system",
          SystemCommand.figures(system),
          aim,
          aim == null ? "" : system.beta() >= aim ? "ok" : "below target");
    }
    result
        .limitStates()
        .forEach(
            (name, check) ->
                others.add(
                    name,
                    SystemCommand.figures(check.probability()),
                    check.targetBeta(),
                    check.targetBeta() == null ? "" : check.passes() ? "ok" : "below target"));
    Grid checks =
        new Grid("Checks with a system factor", "name", "format", "utilisation", "verdict");
    result
        .checks()
        .forEach(
            (name, check) ->
                checks.add(
                    name,
                    check.format(),
                    Cell.places(check.utilisation(), 3),
                    check.passes() ? "ok" : "overloaded"));
    Outcome outcome =
        outcome(answer(result), result)
            .add(result.members().isEmpty() ? checks : members)
            .add(others)
            .add(result.members().isEmpty() ? members : checks)
            .note(result.notChecked().stream().map(text -> "not checked: " + text).toList())
            .note(result.notes())
            .status(result.passes() ? 0 : 1);
    return outcome
        .colour("utilisation", values(result.members(), MemberCheck::utilisation), true)
        .colour(
            "member β",
            values(
                result.members(),
                check -> check.probability() == null ? Double.NaN : check.probability().beta()),
            false);
  }

  private static String verdict(MemberCheck check, @Nullable Double aim) {
    List<String> words =
        new ArrayList<>(
            check.passes()
                ? List.of("ok")
                : check.utilisation() > 1 ? List.of("overloaded") : List.of());
    words.addAll(check.brokenLimits());
    if (aim != null && check.probability() != null && check.probability().beta() < aim) {
      words.add("below target");
    }
    if (check.slenderWall()) {
      words.add("slender wall");
    }
    return String.join("; ", words);
  }

  private static String answer(LrfdResult result) {
    long missing =
        result.members().values().stream()
            .filter(check -> check.utilisation() > 1 || !check.brokenLimits().isEmpty())
            .count();
    Probability system = result.system();
    return (result.passes() ? "The design passes." : "The design does not pass.")
        + (result.code() == null
            ? ""
            : " "
                + (missing == 0
                    ? "Every member checked meets "
                    : missing + " of " + result.members().size() + " members miss ")
                + result.code()
                + ".")
        + (system == null
            ? ""
            : " System "
                + Cell.statement(system)
                + (result.targetBeta() == null
                    ? ""
                    : ", against a target of " + Cell.digits(result.targetBeta(), 3))
                + ". "
                + (result.independentLoads().isEmpty()
                    ? "The nodal forces of each load were taken to vary together."
                    : "The nodal forces of "
                        + String.join(" and ", result.independentLoads())
                        + " were taken as independent; if they vary together, β can be much"
                        + " lower."));
  }
}
