package org.betaframe.cli.commands;

import org.betaframe.cli.output.Json;
import org.betaframe.cli.output.Terminal;
import org.betaframe.models.document.Format;
import picocli.CommandLine.Command;

@Command(
    description = "Write the JSON Schema of the model file, for editors.",
    footer = "  betaframe schema -o model.schema.json")
final class SchemaCommand extends TextTask {
  @Override
  String text(Terminal terminal) {
    return Json.write(Format.schema(), true) + "\n";
  }
}
