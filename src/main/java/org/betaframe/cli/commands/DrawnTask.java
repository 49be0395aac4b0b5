package org.betaframe.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.cli.output.Outcome;
import org.betaframe.cli.output.Report;
import org.betaframe.cli.output.Terminal;
import org.betaframe.cli.output.Vtk;
import org.betaframe.coupling.Model;
import org.betaframe.coupling.definition.Units;
import org.betaframe.coupling.response.Geometry;
import org.betaframe.models.ModelFile;
import org.betaframe.models.document.Value;
import org.betaframe.reliability.Sampling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command on models, which can draw them. */
abstract class DrawnTask extends TableTask {
  @Mixin ModelOptions modelOptions = new ModelOptions();

  @Option(
      names = "--report",
      order = 92,
      paramLabel = "FILE.html",
      description = "Write one page that opens with no network.")
  @Nullable Path report;

  @Option(
      names = "--vtk",
      order = 93,
      paramLabel = "FILE.vtk",
      description = "Write the structure and its results for ParaView.")
  @Nullable Path vtk;

  private @Nullable List<Model> models;

  abstract List<Model> readModels();

  /** What was sampled with; null if nothing was. */
  @Nullable Sampling sampling() {
    return null;
  }

  final List<Model> models() {
    if (models == null) {
      models = readModels();
    }
    return models;
  }

  /** The first model, or the only one. */
  final Model model() {
    return models().get(0);
  }

  final Units units() {
    return model().definition().units();
  }

  /** Starts an outcome under the model's title. */
  final Outcome outcome(String answer, Object result) {
    List<String> changes =
        Stream.concat(
                modelOptions.scenarios.stream(),
                modelOptions.settings.entrySet().stream().map(Object::toString))
            .toList();
    String title =
        model().definition().title().isEmpty() || changes.isEmpty()
            ? model().title()
            : model().title() + " (" + String.join(", ", changes) + ")";
    return new Outcome(title, answer, result)
        .put("units", Value.pairs("length", units().length(), "force", units().force()));
  }

  @Override
  List<Path> read(Terminal terminal) {
    ModelOptions.warn(terminal, models(), this instanceof CheckCommand);
    require(
        vtk == null || !model().definition().members().isEmpty(),
        "--vtk needs a model with members");
    return models().stream().flatMap(model -> ModelFile.files(model).stream()).toList();
  }

  @Override
  List<Product> products(Terminal terminal) {
    return with(
        with(
            super.products(terminal),
            report,
            outcome -> Report.write(terminal, outcome, models(), sampling())),
        vtk,
        outcome -> Vtk.write(Geometry.of(model()), outcome));
  }
}
