package org.betaframe.cli.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.cli.output.Cell;
import org.betaframe.cli.output.Grid;
import org.betaframe.cli.output.Outcome;
import org.betaframe.cli.output.Terminal;
import org.betaframe.coupling.response.PushoverAnalysis;
import org.betaframe.coupling.response.PushoverResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Push the structure of mean strengths to collapse, event by event.",
    footer = "  betaframe pushover jacket-x.yaml --scenario ductile")
final class PushoverCommand extends ModelTask {
  @Option(names = "--load", paramLabel = "NAME", description = LOAD)
  @Nullable String load;

  @Override
  Outcome run(Terminal terminal) {
    PushoverResult result =
        PushoverAnalysis.of(model()).withLoad(load).withShapes(report != null || vtk != null).run();
    String displacement =
        result.control().direction() + " of " + result.control().node() + ", " + units().length();
    Grid events =
        new Grid("Events", "event", "member", "mode", "at", "factor", displacement).showing(40);
    Map<String, Double> order = new LinkedHashMap<>();
    for (int i = 0; i < result.events().size(); i++) {
      PushoverResult.Event event = result.events().get(i);
      events.add(
          i + 1,
          event.failure().member(),
          event.failure().mode(),
          event.failure().at(),
          Cell.places(event.factor(), 4),
          Cell.digits(event.displacement(), 4));
      order.putIfAbsent(event.failure().member(), i + 1.0);
    }
    Outcome outcome =
        outcome(answer(result), result)
            .add(events)
            .note(result.notes())
            .colour("order of failure", order, false);
    if (!result.shapes().isEmpty()) {
      List<Double> last = result.shapes().get(result.shapes().size() - 1).displacements();
      Map<String, List<Double>> byNode = new LinkedHashMap<>();
      model()
          .definition()
          .nodes()
          .forEach(
              node ->
                  byNode.put(node.name(), last.subList(3 * byNode.size(), 3 * byNode.size() + 3)));
      outcome.displace("displacement at collapse", byNode);
    }
    return outcome;
  }

  private String answer(PushoverResult result) {
    String pushed =
        " times "
            + (result.load() == null
                ? "the mean loads"
                : result.wave() == null
                    ? "the load " + result.load()
                    : "the base shear of the nominal wave");
    PushoverResult.Heights wave = result.wave();
    if (result.events().isEmpty()) {
      return "Nothing fails under this load, at any factor.";
    }
    if (result.collapseFactor() == 0) {
      return "The structure collapses under its held loads alone, by "
          + describe(result.mechanism(), 8)
          + ".";
    }
    String first =
        "The first failure is "
            + result.events().get(0).failure().describe()
            + (result.firstFailureFactor() == 0
                ? ", under the held loads."
                : ", at " + Cell.places(result.firstFailureFactor(), 3) + ".");
    return (Double.isInfinite(result.collapseFactor())
            ? "The structure cannot collapse. "
            : "The structure collapses at "
                + Cell.places(result.collapseFactor(), 3)
                + pushed
                + (wave == null
                    ? ""
                    : ", in a wave "
                        + Cell.places(wave.collapseHeight(), 1)
                        + " "
                        + units().length()
                        + " high toward "
                        + Cell.digits(wave.heading(), 4)
                        + "°")
                + ", by "
                + describe(result.mechanism(), 8)
                + ". ")
        + first;
  }
}
