package org.betaframe.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.betaframe.cli.output.Terminal;
import org.betaframe.models.ModelFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write a SubDyn file or a SACS deck as a model file.",
    footer = "  betaframe import oc4.dat -o oc4.yaml")
final class ImportCommand extends TextTask {
  @Parameters(index = "0", paramLabel = "FILE", description = "Its kind is told from its content.")
  Path file = Path.of("");

  @Override
  String text(Terminal terminal) {
    String text = ModelFile.imported(file);
    ModelOptions.warn(terminal, List.of(ModelFile.read(file)), true);
    return text;
  }
}
