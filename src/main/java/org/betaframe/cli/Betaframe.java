package org.betaframe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import org.betaframe.cli.commands.Study;
import org.betaframe.cli.commands.Task;
import org.betaframe.cli.commands.Tasks;
import org.betaframe.cli.output.Report;
import org.betaframe.cli.output.Terminal;
import org.betaframe.coupling.ModelException;
import org.betaframe.coupling.robustness.CaseRunner;
import org.betaframe.models.text.Numbers;
import org.betaframe.reliability.NoAnswerException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The command line. Internal: programs use the library, or run the commands. */
@Command(
    name = "betaframe",
    mixinStandardHelpOptions = true,
    versionProvider = Betaframe.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description =
        "How safe a truss or frame is as a whole: failure trees, system β, redundancy and"
            + " robustness.",
    footer = {
      "",
      "Start with:",
      "  betaframe examples jacket-x",
      "  betaframe system jacket-x.yaml",
      "",
      "Exit status: 0 done; 1 a check or target is missed; 2 wrong call or model;",
      "3 no answer was found; 4 a fault of ours, or no memory left."
    })
public final class Betaframe {
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"betaframe " + Report.version()};
    }
  }

  private Betaframe() {}

  public static void main(String[] args) {
    System.exit(run(args, null));
  }

  /**
   * Runs a command on the standard streams; a runner, if given, takes the cases of a study. Returns
   * the exit status.
   */
  public static int run(String[] args, @Nullable CaseRunner runner) {
    return run(
        args,
        new PrintWriter(
            new OutputStreamWriter(
                new java.io.FileOutputStream(java.io.FileDescriptor.out), UTF_8)),
        new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
        runner);
  }

  /** The same on other streams. */
  public static int run(
      String[] args, PrintWriter out, PrintWriter err, @Nullable CaseRunner runner) {
    int status;
    try {
      CommandLine line = commandLine(args).setOut(out).setErr(err);
      CommandLine.ParseResult parsed = line.parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed)) {
        status = 0;
      } else if (parsed.hasSubcommand()) {
        status = task(parsed).execute(new Terminal(out, err, List.of(args), runner));
      } else {
        line.usage(err);
        status = 2;
      }
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      status = explain(failure, err);
    }
    if (out.checkError() && status < 2) {
      err.println("betaframe: the output could not be written in full");
      status = 2;
    }
    err.flush();
    return status;
  }

  /** The cases that a study's command would run, for a worker elsewhere to compute some of. */
  public static CaseRunner.Cases<?> cases(String[] args) {
    if (task(commandLine(args).parseArgs(args)) instanceof Study study) {
      return study.cases();
    }
    throw new IllegalArgumentException(args[0] + " has no cases to share out");
  }

  private static Task task(CommandLine.ParseResult parsed) {
    return (Task) parsed.subcommand().commandSpec().userObject();
  }

  /**
   * Builds only the command that is called, since reflecting on all of them would double the
   * start-up time.
   */
  public static CommandLine commandLine(String... args) {
    CommandLine line = new CommandLine(new Betaframe());
    for (String name :
        args.length > 0 && Tasks.NAMES.contains(args[0]) ? List.of(args[0]) : Tasks.NAMES) {
      line.addSubcommand(name, Tasks.create(name));
    }
    return line.setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .registerConverter(Double.class, Betaframe::number)
        .registerConverter(double.class, Betaframe::number)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static Double number(String text) {
    double value = Numbers.parse(text.strip());
    if (Double.isNaN(value)) {
      throw new CommandLine.TypeConversionException(
          "'"
              + text
              + "' is not a finite number"
              + (text.contains(",") ? "; write a decimal point" : ""));
    }
    return value;
  }

  private static int explain(Throwable failure, PrintWriter err) {
    boolean refused =
        failure instanceof IllegalArgumentException
            && failure.getStackTrace().length > 0
            && failure.getStackTrace()[0].getClassName().startsWith("org.betaframe.");
    if (failure instanceof ParameterException wrong) {
      err.println("betaframe: " + Terminal.printable(String.valueOf(wrong.getMessage())));
      CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
      err.println("See: " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help");
      return 2;
    }
    if (failure instanceof ModelException || failure instanceof NoAnswerException || refused) {
      String.valueOf(failure.getMessage())
          .lines()
          .forEach(
              line ->
                  err.println(
                      Terminal.printable(
                          line.matches(".+:\\d+:\\d+: .*") ? line : "betaframe: " + line)));
      return failure instanceof NoAnswerException ? 3 : 2;
    }
    if (failure instanceof OutOfMemoryError) {
      err.println(
          "betaframe: the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory ran out. Allow more with BETAFRAME_OPTS=-Xmx8g, or use fewer"
              + " --threads, or --method sampling.");
    } else if (System.getenv("BETAFRAME_DEBUG") != null) {
      failure.printStackTrace(err);
    } else {
      err.println(
          "betaframe: this is a fault of ours: "
              + failure
              + ". Please report it, with the model and what BETAFRAME_DEBUG=1 prints.");
    }
    return 4;
  }
}
