package org.betaframe.cli.commands;

import java.nio.file.Path;
import java.util.Map;
import org.betaframe.cli.output.Outcome;
import org.betaframe.cli.output.Terminal;
import org.betaframe.models.text.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that makes the text of a file. */
abstract class TextTask extends Task {
  @Option(
      names = {"-o", "--output"},
      order = 80,
      paramLabel = "FILE",
      description = "Write to a new file, in place of standard output.")
  @Nullable Path output;

  abstract String text(Terminal terminal);

  @Override
  Outcome run(Terminal terminal) {
    if (output == null) {
      String text = text(terminal);
      return new Outcome("", "", Map.of("text", text)).print(text);
    }
    TextFile.requireWritable(output, false);
    TextFile.write(output, text(terminal), false);
    return new Outcome("", "Wrote " + output + ".", Map.of("output", output.toString()));
  }
}
