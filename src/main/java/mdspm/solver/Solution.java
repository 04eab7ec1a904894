package mdspm.solver;

import java.util.List;
import mdspm.Internal;

/** The outcome of a solve, whether or not it converged. */
public final class Solution {
  private final Status status;
  private final String message;
  private final double[] x;
  private final Snapshot end;
  private final long steps;
  private final long updatesInAll;
  private final double methodSeconds;
  private final List<History.Row> history;

  private final List<String> warnings;

  Solution(Status status, String message, SolveLoop.Result last, List<History.Row> history) {
    this(status, message, last, history, last.warnings());
  }

  Solution(
      Status status,
      String message,
      SolveLoop.Result last,
      List<History.Row> history,
      List<String> warnings) {
    this.warnings = warnings;
    this.status = status;
    this.message = message;
    this.history = history;
    x = last.x();
    end = last.end();
    steps = last.steps();
    updatesInAll = last.updatesInAll();
    methodSeconds = last.methodSeconds();
  }

  /** Returns how the solve ended. */
  public Status status() {
    return status;
  }

  /** Returns why the solve failed or is suspect; empty otherwise. */
  public String message() {
    return message;
  }

  /** Tells whether the status is {@link Status#SUSPECT}. */
  public boolean isSuspect() {
    return status == Status.SUSPECT;
  }

  /** Tells whether x is worth keeping. After a stall it is the best that the method can do. */
  @Internal
  public boolean hasUsableX() {
    return status != Status.DIVERGED
        && (status != Status.BREAKDOWN || message.equals(SolveLoop.STALLED));
  }

  /** Returns a copy of the last iterate. */
  public double[] x() {
    return x.clone();
  }

  /** Returns the number of whole iterations. */
  public long iterations() {
    return end.iteration();
  }

  /** Returns the iterations with the fraction of an unfinished one. */
  public double exactIterations() {
    return end.exactIterations();
  }

  /** Returns the number of changes to single entries of x, in an unfinished iteration too. */
  public long updates() {
    return end.updates();
  }

  /** Returns the thread's CPU time in the method and its stop test. */
  public double cpuSeconds() {
    return end.cpuSeconds();
  }

  /** Returns the thread's CPU time in the method alone: its set-up and its steps. */
  public double methodSeconds() {
    return methodSeconds;
  }

  /** Returns the updates of both passes of a fine check. */
  @Internal
  public long updatesInAll() {
    return updatesInAll;
  }

  @Internal
  public long steps() {
    return steps;
  }

  @Internal
  public Snapshot end() {
    return end;
  }

  /** Returns what the user should know of how it ran. */
  @Internal
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the measures of the last iterate. */
  public Norms norms() {
    return end.norms();
  }

  /** Returns what {@link Solver#solveWithHistory} recorded; empty after a plain solve. */
  public List<Snapshot> history() {
    return history.stream().map(History.Row::state).toList();
  }

  @Internal
  public List<History.Row> timedHistory() {
    return history;
  }
}
