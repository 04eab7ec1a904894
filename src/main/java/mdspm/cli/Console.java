package mdspm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import mdspm.BadInputException;
import mdspm.sweep.Causes;
import mdspm.sweep.ProgressListener;
import mdspm.text.Secrets;
import mdspm.text.Text;

/** Results go to {@link #out}. Progress, warnings and errors go to the other stream. */
final class Console implements ProgressListener {
  private static final long LOG_INTERVAL_NANOS = 15_000_000_000L;
  private static final String CLEAR_LINE = "\r\033[K";

  /** A line that wrapped could not be cleared again, so a narrow terminal cuts it short. */
  private static final String WRAP_OFF = "\033[?7l";

  private static final String WRAP_ON = "\033[?7h";

  private static final Pattern DATA_FILE = Pattern.compile("\\S+\\.parquet");

  final PrintStream out;
  private final PrintStream err;
  private final boolean isTerminal;
  private final Set<String> warnings = new HashSet<>();
  private final StringBuilder errors = new StringBuilder();
  private long lastLogged = System.nanoTime();
  private boolean showsProgress;
  private boolean isVerbose;
  private boolean isMuted;
  private boolean isFinished;

  Console(PrintStream out, PrintStream err, boolean isTerminal) {
    this.out = out;
    this.err = err;
    this.isTerminal = isTerminal;
  }

  static Console standard() {
    return new Console(
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, UTF_8),
        new PrintStream(System.err, true, UTF_8),
        errIsTerminal());
  }

  /** A notebook shows what goes to {@link System#out}, and not the process's own output. */
  static Console ofHost() {
    return new Console(System.out, System.err, false);
  }

  /** Java's own console knows only of standard input and output. */
  private static boolean errIsTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException notLinux) {
      return System.getenv("MDSPM_TERMINAL") != null;
    }
  }

  PrintWriter outWriter() {
    return new PrintWriter(out, true, UTF_8);
  }

  PrintWriter errWriter() {
    return new PrintWriter(err, true, UTF_8);
  }

  void beVerbose() {
    isVerbose = true;
  }

  /** Prints a last message. What fails while the process shuts down is of no interest. */
  synchronized void signOff(String message) {
    note(message);
    isMuted = true;
  }

  @Override
  public synchronized void progress(String line) {
    if (isTerminal && !isMuted) {
      err.print(CLEAR_LINE + WRAP_OFF + Secrets.strip(line) + WRAP_ON);
      err.flush();
      showsProgress = true;
    } else if (System.nanoTime() - lastLogged > LOG_INTERVAL_NANOS) {
      lastLogged = System.nanoTime();
      note(line);
    }
  }

  /** Takes the progress line off the terminal, before results are printed there. */
  synchronized void endProgress() {
    if (showsProgress) {
      err.print(CLEAR_LINE);
      err.flush();
      showsProgress = false;
    }
  }

  @Override
  public synchronized void note(String message) {
    if (!isMuted) {
      err.println((showsProgress ? CLEAR_LINE : "") + Secrets.strip(message));
      showsProgress = false;
    }
  }

  @Override
  public synchronized void warn(String message) {
    if (warnings.add(message)) {
      note("warning: " + Text.printable(message));
    }
  }

  synchronized void error(String message) {
    message.lines().forEach(line -> conclude("error: " + line));
  }

  /** Prints a line on why the command fails, and keeps it for {@link #diagnostics}. */
  synchronized void conclude(String line) {
    note(line);
    errors.append(Secrets.strip(line)).append('\n');
  }

  synchronized String diagnostics() {
    return errors.toString().strip();
  }

  /** Says that the work is done whatever the exit status, so that no cluster should retry it. */
  synchronized void markFinished() {
    isFinished = true;
  }

  synchronized boolean isFinished() {
    return isFinished;
  }

  /** Reports a failure, and returns the exit status for it. */
  int fail(Throwable failure) {
    Throwable cause = failure;
    while (!(cause instanceof BadInputException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof BadInputException) {
      error(String.valueOf(cause.getMessage()));
      return Main.BAD_INPUT;
    }
    String what =
        cause instanceof IOException && cause.getMessage() != null
            ? cause.getMessage()
            : cause.toString();
    error(
        placeOf(failure, what)
            + what.lines().findFirst().orElse("")
            + (isVerbose ? "" : " (--verbose shows more)"));
    if (isVerbose) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      note(trace.toString());
    }
    return Main.FAILED;
  }

  /** The first cause of a failed read says why, and only the failures around it say where. */
  private static String placeOf(Throwable failure, String firstCause) {
    return DATA_FILE.matcher(firstCause).find()
        ? ""
        : Causes.of(failure)
            .flatMap(cause -> DATA_FILE.matcher(String.valueOf(cause.getMessage())).results())
            .map(file -> file.group() + ": ")
            .findFirst()
            .orElse("");
  }

  void flush() {
    out.flush();
    err.flush();
  }
}
