package mdspm.cli;

import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Function;
import mdspm.solver.Stop;
import mdspm.solver.Watcher;
import mdspm.text.Text;

/** The progress line of {@code solve}. A timer writes it, since one step may take minutes. */
final class SolveProgress implements Watcher {
  private static final long TICK_MILLIS = 500;

  private final Console console;
  private final Stop stop;
  private final String activity;
  private final long began = System.nanoTime();
  private final Timer timer = new Timer("mdspm-progress", true);
  private long updates;
  private double measure = Double.NaN;
  private boolean isClosed;

  private SolveProgress(Console console, Stop stop, String activity) {
    this.console = console;
    this.stop = stop;
    this.activity = activity;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            show();
          }
        },
        TICK_MILLIS,
        TICK_MILLIS);
  }

  /** Shows the line while some work is done, which may tell the watcher how far it has got. */
  static <T> T during(Console console, Stop stop, String activity, Function<Watcher, T> work) {
    SolveProgress progress = new SolveProgress(console, stop, activity);
    try {
      return work.apply(progress);
    } finally {
      progress.close();
    }
  }

  @Override
  public synchronized boolean goesOn(long updates, double measure) {
    this.updates = updates;
    this.measure = measure;
    return true;
  }

  private synchronized void show() {
    if (isClosed) {
      return;
    }
    String state =
        String.format(
            Locale.ROOT,
            "; after %s the %s is %.1e, and must fall below %.1e",
            Text.count(updates, "update"),
            Text.lower(stop.criterion().name()),
            measure,
            stop.tolerance());
    console.progress(
        activity
            + ": "
            + Text.duration(1e-9 * (System.nanoTime() - began))
            + (updates == 0 ? "" : state));
  }

  private synchronized void close() {
    isClosed = true;
    timer.cancel();
    console.endProgress();
  }
}
