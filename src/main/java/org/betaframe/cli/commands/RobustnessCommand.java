package org.betaframe.cli.commands;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.cli.output.Cell;
import org.betaframe.cli.output.Grid;
import org.betaframe.cli.output.Outcome;
import org.betaframe.cli.output.Terminal;
import org.betaframe.coupling.robustness.CaseRunner;
import org.betaframe.coupling.robustness.DamageCase;
import org.betaframe.coupling.robustness.RobustnessAnalysis;
import org.betaframe.coupling.robustness.RobustnessResult;
import org.betaframe.coupling.system.MemberReliability;
import org.betaframe.coupling.system.Redundancy;
import org.betaframe.reliability.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Remove each member in turn, and rank the damaged structures.",
    footer =
        "  betaframe robustness jacket-x.yaml --members 'brace-*' --lose-support --csv ranking.csv")
final class RobustnessCommand extends SampledTask implements Study {
  @Option(
      names = "--members",
      split = ",",
      paramLabel = "NAME",
      description = "The members to remove, by names or globs. Default: all.")
  List<String> members = new ArrayList<>();

  @Option(names = "--pairs", description = "Remove every two of them.")
  boolean pairs;

  @Option(names = "--scenarios", description = "Study the model's own scenarios instead.")
  boolean scenarios;

  @Option(
      names = "--lose-support",
      description = "A brace whose crossing partner is gone buckles over its whole length.")
  boolean loseSupport;

  @Option(
      names = "--target-beta",
      paramLabel = "BETA",
      description = "Exit with status 1 if a case's β is below this.")
  @Nullable Double target;

  @Option(names = "--load", paramLabel = "NAME", description = LOAD)
  @Nullable String load;

  @Option(names = "--survived", paramLabel = "FACTOR", description = SystemCommand.SURVIVED)
  double survived;

  @Mixin CheckpointOptions checkpoint = new CheckpointOptions();

  private RobustnessAnalysis analysis(Progress progress) {
    require(
        !scenarios || (members.isEmpty() && !pairs && !loseSupport),
        "--scenarios goes with none of --members, --pairs and --lose-support");
    return samplingOptions
        .apply(RobustnessAnalysis.of(model()), progress)
        .withScope(
            scenarios
                ? RobustnessAnalysis.Scope.SCENARIOS
                : pairs ? RobustnessAnalysis.Scope.PAIRS : RobustnessAnalysis.Scope.MEMBERS)
        .withMembers(members)
        .withLostSupport(loseSupport)
        .withLoad(load)
        .withSurvived(survived)
        .withTargetBeta(target);
  }

  @Override
  public CaseRunner.Cases<?> cases() {
    return analysis(Progress.SILENT).cases();
  }

  @Override
  List<Path> read(Terminal terminal) {
    return checkpoint.plus(super.read(terminal));
  }

  @Override
  Outcome run(Terminal terminal) {
    RobustnessAnalysis analysis = analysis(terminal.progress());
    RobustnessResult result =
        analysis.withRunner(checkpoint.runner(terminal, analysis.sampling())).run();
    Grid grid =
        new Grid(
                "The intact structure, then the damage cases, worst first",
                "case",
                "β",
                "pf",
                "COV",
                "annual β",
                "pf ratio",
                "residual",
                "next to fail",
                "first β",
                "reserve")
            .showing(21);
    add(grid, "(intact)", result.intact());
    Map<String, Double> consequence = new HashMap<>();
    result
        .cases()
        .forEach(
            (name, each) -> {
              add(grid, name, each);
              each.removed()
                  .forEach(
                      member -> consequence.merge(member, each.probability().beta(), Math::min));
            });
    DamageCase worst = requireNonNull(result.cases().get(result.worst()));
    long mechanisms = result.cases().values().stream().filter(DamageCase::mechanism).count();
    String answer =
        "Intact, "
            + Cell.statement(result.intact().probability())
            + ". The worst of "
            + result.cases().size()
            + " cases is "
            + result.worst()
            + (worst.mechanism()
                ? ", which leaves a mechanism"
                    + (mechanisms > 1
                        ? ", like " + Cell.count(mechanisms - 1, "other case") + "."
                        : ".")
                : ", with "
                    + Cell.statement(worst.probability())
                    + ": "
                    + Cell.digits(worst.pfRatio(), 3)
                    + " times the intact pf.")
            + (target == null
                ? ""
                : " "
                    + (result.belowTarget().isEmpty()
                        ? "None is"
                        : result.belowTarget().size()
                            + (result.belowTarget().size() == 1 ? " is" : " are"))
                    + " below the target of "
                    + Cell.digits(target, 3)
                    + ".");
    boolean unanswered =
        result.cases().values().stream().anyMatch(each -> Double.isNaN(each.probability().pf()));
    Outcome outcome =
        outcome(answer, result)
            .add(grid)
            .note(result.notes())
            .status(!result.belowTarget().isEmpty() ? 1 : unanswered ? 3 : 0);
    return scenarios ? outcome : outcome.colour("system β once lost", consequence, false);
  }

  private static void add(Grid grid, String name, DamageCase each) {
    MemberReliability next = each.nextToFail();
    Redundancy left = each.redundancy();
    grid.add(
        name,
        SystemCommand.figures(each.probability()),
        Cell.beta(each.annual()),
        Cell.places(each.pfRatio(), 2),
        Cell.places(each.residualFactor(), 3),
        each.mechanism() ? "(a mechanism)" : next == null ? "" : next.failure().member(),
        Cell.beta(each.firstFailure()),
        left == null ? null : Cell.places(left.collapseOverFirst(), 3));
  }
}
