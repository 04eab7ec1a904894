package mdspm.job;

import mdspm.job.source.Guess;
import mdspm.job.source.Problem;
import mdspm.solver.Stop;

/** One point of a sweep. */
public record Run(Problem problem, Setting setting, Guess guess, Stop stop) {
  /** Tells whether two runs start from one problem and guess, and so are timed in turn. */
  public boolean sharesStartWith(Run other) {
    return guess.equals(other.guess) && problem.equals(other.problem);
  }
}
