package org.betaframe.cli.commands;

import org.betaframe.cli.output.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    description = "Write the completion script for bash and zsh.",
    footer = "  source <(betaframe completion)")
final class CompletionCommand extends TextTask {
  @Override
  String text(Terminal terminal) {
    CommandLine all =
        new CommandLine(
            CommandLine.Model.CommandSpec.create()
                .name("betaframe")
                .mixinStandardHelpOptions(true));
    Tasks.NAMES.forEach(name -> all.addSubcommand(name, Tasks.create(name)));
    return picocli.AutoComplete.bash("betaframe", all);
  }
}
