package org.betaframe.cli.commands;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.betaframe.cli.output.Cell;
import org.betaframe.cli.output.Grid;
import org.betaframe.cli.output.Outcome;
import org.betaframe.cli.output.Terminal;
import org.betaframe.coupling.response.Geometry;
import org.betaframe.coupling.response.ModelSummary;
import org.betaframe.models.document.Value;
import picocli.CommandLine.Command;

@Command(
    description = "Read a model, and say what it holds and what looks wrong.",
    footer = "  betaframe check jacket-x.yaml --report structure.html")
final class CheckCommand extends ModelTask {
  @Override
  Outcome run(Terminal terminal) {
    ModelSummary summary = ModelSummary.of(model());
    String length = units().length();
    Grid sections =
        new Grid("Sections", "section", "members", "length, " + length, "area, " + length + "²")
            .showing(30);
    summary
        .sections()
        .forEach((name, use) -> sections.add(name, use.members(), use.length(), use.area()));
    Grid loads =
        new Grid(
            "Loads as written: their resultants, in " + units().force(), "load", "x", "y", "z");
    summary.loads().forEach((name, sum) -> loads.add(name, SolveCommand.cleaned(sum)));
    Grid held =
        new Grid("Directions with no stiffness and no load, held at rest", "node", "direction")
            .showing(20);
    summary.held().forEach(hold -> held.add(hold.node(), hold.direction()));
    Grid names = new Grid("Names", "", " ");
    Value.pairs(
            "variables",
            summary.variables(),
            "limit states",
            summary.limitStates(),
            "scenarios",
            summary.scenarios())
        .forEach(
            (kind, list) -> {
              if (!list.equals(List.of())) {
                names.add(
                    kind,
                    ((List<?>) list)
                        .stream().map(String::valueOf).collect(Collectors.joining(", ")));
              }
            });
    Map<String, Double> areas =
        values(
            Geometry.of(model()).members(),
            line -> requireNonNull(summary.sections().get(line.section())).area());
    String answer =
        "The model has no errors"
            + (model().warnings().isEmpty()
                ? ""
                : ", and " + Cell.count(model().warnings().size(), "warning"))
            + ". "
            + (summary.members() == 0
                ? "It has "
                    + Cell.count(summary.variables().size(), "variable")
                    + " and no structure."
                : "It has "
                    + summary.nodes()
                    + " nodes and "
                    + Cell.count(summary.members(), "member")
                    + (Double.isNaN(summary.mass())
                        ? "; its mass is unknown, since a material has no density."
                        : ", and a mass of " + Cell.digits(summary.mass(), 6) + " kg."));
    return outcome(answer, summary)
        .put("warnings", model().warnings())
        .add(sections)
        .add(loads)
        .add(held)
        .add(names)
        .colour("area, " + length + "²", areas, true);
  }
}
