package org.betaframe.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.betaframe.cli.output.Terminal;
import org.betaframe.coupling.Model;
import org.betaframe.models.ModelFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that works from a model, or from options alone. */
abstract class OptionalModelTask extends TableTask {
  @Parameters(
      arity = "0..1",
      paramLabel = "MODEL",
      description = "A model to take the values from.")
  @Nullable Path file;

  @Mixin ModelOptions modelOptions = new ModelOptions();

  @Nullable Model model;

  @Override
  List<Path> read(Terminal terminal) {
    require(file != null || modelOptions.isEmpty(), "--scenario and --set need a model");
    if (file == null) {
      return List.of();
    }
    model = modelOptions.read(file, List.of());
    ModelOptions.warn(terminal, List.of(model), false);
    return ModelFile.files(model);
  }
}
