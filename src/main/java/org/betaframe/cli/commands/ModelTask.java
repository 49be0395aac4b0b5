package org.betaframe.cli.commands;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.betaframe.coupling.Failure;
import org.betaframe.coupling.Model;
import picocli.CommandLine.Parameters;

/** A command on one model. */
abstract class ModelTask extends DrawnTask {
  static final String LOAD = "The load to push, where the model marks several or none.";

  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A model file, a SubDyn file or a SACS deck.")
  Path file = Path.of("");

  @Override
  List<Model> readModels() {
    return List.of(modelOptions.read(file, List.of()));
  }

  /** Some failures in words, with the members of one mode together. */
  static String describe(List<Failure> failures, int most) {
    Map<String, List<String>> byMode =
        failures.stream()
            .limit(most)
            .collect(
                Collectors.groupingBy(
                    Failure::mode,
                    LinkedHashMap::new,
                    Collectors.mapping(
                        failure ->
                            failure.member() + (failure.at() == null ? "" : " at " + failure.at()),
                        Collectors.toList())));
    return byMode.entrySet().stream()
            .map(
                mode ->
                    (mode.getKey().equals("bending") ? "hinges" : mode.getKey())
                        + " in "
                        + String.join(", ", mode.getValue()))
            .collect(Collectors.joining("; "))
        + (failures.size() > most ? " and " + (failures.size() - most) + " more" : "");
  }
}
