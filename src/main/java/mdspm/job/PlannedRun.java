package mdspm.job;

import mdspm.job.source.Guess;
import mdspm.job.source.PlannedProblem;
import mdspm.model.Setting;
import mdspm.solver.Stop;
import mdspm.text.Text;

/** One point of a sweep. */
public record PlannedRun(PlannedProblem problem, Setting setting, Guess guess, Stop stop) {
  /** Names the run in a message. */
  public String title() {
    return Text.printable(problem.title() + ", " + setting.label());
  }
}
