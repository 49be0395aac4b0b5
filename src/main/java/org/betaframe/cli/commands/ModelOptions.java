package org.betaframe.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betaframe.cli.output.Terminal;
import org.betaframe.coupling.Model;
import org.betaframe.models.ModelFile;
import picocli.CommandLine.Option;

/** The options that change a model as it is read. */
final class ModelOptions {
  private static final int FEW_WARNINGS = 3;

  @Option(
      names = "--scenario",
      order = 50,
      paramLabel = "NAME",
      description = "Merge one of the model's scenarios over it. May be repeated.")
  List<String> scenarios = new ArrayList<>();

  @Option(
      names = "--set",
      order = 51,
      paramLabel = "PATH=VALUE",
      description = "Change one value, as in variables.wave.cov=0.3. May be repeated.")
  Map<String, String> settings = new LinkedHashMap<>();

  boolean isEmpty() {
    return scenarios.isEmpty() && settings.isEmpty();
  }

  Model read(Path file, List<String> more) {
    Model model =
        ModelFile.read(
            file, Stream.concat(scenarios.stream(), more.stream()).toArray(String[]::new));
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      model = model.with(setting.getKey(), setting.getValue());
    }
    return model;
  }

  /** Prints the first few warnings, or all. */
  static void warn(Terminal terminal, List<Model> models, boolean all) {
    List<String> warnings =
        models.stream().flatMap(model -> model.warnings().stream()).distinct().toList();
    boolean cut = !all && warnings.size() > FEW_WARNINGS + 1;
    (cut ? warnings.subList(0, FEW_WARNINGS) : warnings)
        .forEach(warning -> terminal.say("warning", warning));
    if (cut) {
      terminal.say(
          "warning", "and " + (warnings.size() - FEW_WARNINGS) + " more, which check lists");
    }
  }
}
