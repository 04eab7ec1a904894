package mdspm.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import mdspm.job.Job;
import mdspm.job.PlannedRun;
import mdspm.sweep.timing.TimingOrder;
import mdspm.sweep.worker.Outcome;
import mdspm.sweep.worker.Runner;
import mdspm.sweep.worker.TimingGroup;
import mdspm.text.Text;

/** The least work that is dealt to a task. Its runs reach the journal together. */
sealed interface WorkItem extends Serializable {
  /** Returns the estimated time. */
  double seconds();

  int runs();

  /** Names it in the progress line. */
  String title(Job job);

  /** Leaves out the runs that an earlier attempt at the task has journalled. */
  void carryOut(Runner runner, Recorder recorder) throws IOException;

  private static String briefly(PlannedRun run, String others) {
    return Text.printable(
        run.setting().label() + others + " on " + Text.clip(run.problem().title(), 40));
  }

  /** One run to solve, by its index in the job. */
  record Solve(int index, double seconds) implements WorkItem {
    @Override
    public int runs() {
      return 1;
    }

    @Override
    public String title(Job job) {
      return briefly(job.run(index), "");
    }

    @Override
    public void carryOut(Runner runner, Recorder recorder) throws IOException {
      if (recorder.lacks(index)) {
        recorder.enter(index);
        recorder.addRun(index, runner.solve(index));
      }
    }
  }

  /** Stored runs to time in turn, with the slowest last. */
  record TimeInTurn(List<TimingOrder> orders, double seconds) implements WorkItem {
    @Override
    public int runs() {
      return orders.size();
    }

    @Override
    public String title(Job job) {
      PlannedRun slowest = job.run(orders.get(runs() - 1).index());
      return briefly(slowest, runs() == 1 ? "" : " and " + Text.count(runs() - 1, "other"));
    }

    @Override
    public void carryOut(Runner runner, Recorder recorder) throws IOException {
      TimingGroup group = new TimingGroup(runner);
      for (TimingOrder order : orders) {
        if (recorder.lacks(order.index())) {
          recorder.enter(order.index());
          group.add(order);
        }
      }
      recorder.leave();
      for (Map.Entry<TimingOrder, Outcome> timed : group.finish().entrySet()) {
        recorder.addTimes(timed.getKey(), timed.getValue());
      }
    }
  }

  /** The spectrum of one problem, which is known by the index of its first run. */
  record EstimateSpectrum(int index, double seconds) implements WorkItem {
    @Override
    public int runs() {
      return 1;
    }

    @Override
    public String title(Job job) {
      return Text.printable(Text.clip(job.run(index).problem().title(), 60));
    }

    @Override
    public void carryOut(Runner runner, Recorder recorder) throws IOException {
      if (recorder.lacks(index)) {
        recorder.enter(index);
        recorder.addSpectrum(index, runner.estimateSpectrum(index));
      }
    }
  }
}
