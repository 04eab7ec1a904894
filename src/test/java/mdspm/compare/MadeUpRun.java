package mdspm.compare;

import java.util.List;
import java.util.Map;
import mdspm.model.Run;
import mdspm.model.Run.Clock;
import mdspm.model.Setting;

/** A run whose iterations, updates and seconds are all one number. */
record MadeUpRun(
    String contender, int m, int seed, String guess, String status, double cost, Clock clock) {
  /** The guess that passes the stop test as it is. */
  static final String PASSING = "exact";

  static final Clock TOGETHER = new Clock("x86", "first", 1.0);
  static final Clock APART = new Clock("x86", "second", 1.1);
  static final Clock ONCE = new Clock("x86", null, null);
  static final Clock OTHER_CPU = new Clock("arm", "third", 1.0);

  static MadeUpRun runOf(String contender, String status, double cost) {
    return new MadeUpRun(contender, 1, 1, "zero", status, cost, TOGETHER);
  }

  MadeUpRun with(int size, String start) {
    return new MadeUpRun(contender, size, seed, start, status, cost, clock);
  }

  MadeUpRun seeded(int other) {
    return new MadeUpRun(contender, m, other, guess, status, cost, clock);
  }

  MadeUpRun named(String name) {
    return new MadeUpRun(name, m, seed, guess, status, cost, clock);
  }

  MadeUpRun timed(Clock how) {
    return new MadeUpRun(contender, m, seed, guess, status, cost, how);
  }

  MadeUpRun cutOffAt(double share) {
    return new MadeUpRun(contender, m, seed, guess, "timeout", share * cost, clock);
  }

  /** The status "solved" stands for converged. */
  Run toRun() {

    return new Run(
        100,
        guess,
        new Setting(contender, Map.of("m", (long) m), null, contender, Setting.Origin.METHOD),
        seed,
        new Run.Ending(
            status.equals("solved") ? "converged" : status,
            guess.equals(PASSING),
            "residual",
            "fine",
            null,
            1e-6),
        new Run.Spent(
            cost, cost, cost, clock.timingGroup() == null ? null : 0.03, "1.2.0", null, false),
        clock);
  }

  static List<Verdict> judge(List<MadeUpRun> runs) {
    return new Judge(runs.stream().map(MadeUpRun::toRun).toList()).verdicts();
  }
}
