package org.betaframe.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.betaframe.cli.output.Outcome;
import org.betaframe.cli.output.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command whose main table can be saved. */
abstract class TableTask extends Task {
  @Option(
      names = "--csv",
      order = 91,
      paramLabel = "FILE",
      description = "Write the main table, with all rows and digits.")
  @Nullable Path csv;

  @Override
  List<Product> products(Terminal terminal) {
    return with(super.products(terminal), csv, Outcome::csv);
  }
}
