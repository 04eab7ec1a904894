package mdspm.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mdspm.BadInputException;
import mdspm.store.Machine;
import mdspm.text.Spelling;
import mdspm.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The jar's entry point. */
@Command(
    name = "submit.sh",
    customSynopsis = {
      "submit.sh JOB.yaml",
      "       submit.sh [SPARK-SUBMIT OPTIONS] COMMAND [ARGUMENTS]"
    },
    description = "Compares mD-SPM with the ij_gap baselines, on Apache Spark.",
    footer = "%nExit status: 0 finished, 2 bad input, 1 any other failure.",
    versionProvider = Main.Version.class,
    mixinStandardHelpOptions = true)
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private static final List<String> COMMANDS =
      List.of(
          "run", "plan", "sql", "report", "figures", "remove", "merge", "export", "solve", "help");

  private Main() {}

  public static void main(String[] arguments) {
    if (FileCommand.findHost().isPresent()) {
      executeAsGuest(arguments);
      return;
    }
    // Spark formats numbers and folds letters by the default locale.
    Locale.setDefault(Locale.US);
    Console console = Console.standard();
    Optional<ClassArchive> archive = ClassArchive.asked();
    int status = execute(console, arguments);
    archive.filter(wanted -> status == 0).ifPresent(wanted -> wanted.make(console));
    if (YarnDriver.isThisProcess()) {
      YarnDriver.end(status, console);
    } else if (status != 0) {
      System.exit(status);
    }
  }

  /** An exit would end the host, so a failure is an exception. */
  private static void executeAsGuest(String[] arguments) {
    Console console = Console.ofHost();
    Locale hosts = Locale.getDefault();
    Locale.setDefault(Locale.US);
    int status;
    try {
      status = execute(console, arguments);
    } finally {
      Locale.setDefault(hosts);
    }
    if (status != 0) {
      String message = console.diagnostics() + "\n(exit status " + status + ")";
      throw status == BAD_INPUT
          ? new BadInputException(message)
          : new IllegalStateException(message);
    }
  }

  static int execute(Console console, String... arguments) {
    CommandLine line =
        new CommandLine(new Main())
            .addSubcommand(new RunCommand(console))
            .addSubcommand(new PlanCommand(console))
            .addSubcommand(new SqlCommand(console))
            .addSubcommand(new ReportCommand(console))
            .addSubcommand(new FiguresCommand(console))
            .addSubcommand(new RemoveCommand(console))
            .addSubcommand(new MergeCommand(console))
            .addSubcommand(new ExportCommand(console))
            .addSubcommand(new SolveCommand(console))
            .addSubcommand(new CommandLine.HelpCommand())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setOut(console.outWriter())
            .setErr(console.errWriter())
            .setParameterExceptionHandler((fault, given) -> refuse(console, fault))
            .setExecutionExceptionHandler((failure, command, parsed) -> console.fail(failure));
    try {
      if (arguments.length == 0) {
        line.usage(line.getErr());
        return BAD_INPUT;
      }
      if (arguments[0].matches("[a-zA-Z]+") && !COMMANDS.contains(arguments[0])) {
        console.error(
            "unknown command %s; %s"
                .formatted(Text.quote(arguments[0]), Spelling.suggestion(arguments[0], COMMANDS)));
        return BAD_INPUT;
      }
      int status = line.execute(withCommand(arguments));
      if (console.out.checkError()) {
        console.error("the output is incomplete: standard output is closed, or its disk is full");
        return FAILED;
      }
      return status;
    } finally {
      console.flush();
    }
  }

  /** A first argument that is no command or option is short for {@code run} and that file. */
  private static String[] withCommand(String[] arguments) {
    List<String> all = new ArrayList<>(List.of(arguments));
    if (!COMMANDS.contains(arguments[0]) && !arguments[0].startsWith("-")) {
      all.add(0, "run");
    }
    // A query may start with a comment, which is no option.
    all.replaceAll(word -> word.startsWith("--") && word.contains("\n") ? " " + word : word);
    return all.toArray(String[]::new);
  }

  private static int refuse(Console console, ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    if (fault instanceof CommandLine.UnmatchedArgumentException
        && command.getCommandSpec().userObject() instanceof SolveCommand solve) {
      // A plug-in that did not load is the cause of its options being unknown.
      try {
        solve.options.type();
      } catch (BadInputException cause) {
        return console.fail(cause);
      }
    }
    console.error(String.valueOf(fault.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(fault, command.getErr());
    if (String.valueOf(fault.getMessage())
        .matches("(?s).*'--(master|conf|deploy-mode|files|(driver|executor)-).*")) {
      command.getErr().println("Options for spark-submit go before the command.");
    }
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"mdspm-sweep " + Machine.APP_VERSION};
    }
  }
}
