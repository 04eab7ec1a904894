package mdspm.cli;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mdspm.job.CostModel;
import mdspm.job.Job;
import mdspm.job.PlannedRun;
import mdspm.store.FolderSnapshot;
import mdspm.store.ResultFolder;
import mdspm.store.RunIndex;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.JobFile;
import mdspm.sweep.Schedule;
import mdspm.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "plan", description = "Check a job, count its runs and estimate their cost.")
final class PlanCommand extends FileCommand {
  @Mixin final JobArguments arguments = new JobArguments();

  PlanCommand(Console console) {
    super(console);
  }

  @Override
  int run(FileSystems fileSystems) throws IOException {
    Job job = new JobFile(fileSystems, arguments.job).read();
    JobWarnings.of(job).forEach(console::warn);
    ResultFolder folder = arguments.folder(fileSystems, job);
    RunIndex runIndex = folder.exists() ? folder.read(this::storedRuns) : RunIndex.EMPTY;
    JobWarnings.ofStoredRuns(job, runIndex).ifPresent(console::warn);
    Schedule schedule = new Schedule(job, runIndex.acceptingSkips());
    JobWarnings.ofLongRuns(schedule).ifPresent(console::warn);
    line("job", Text.printable(job.name()));
    line("results", folder.toString());
    List<String> axes =
        List.of(
            Text.count(job.problems().size(), "problem"),
            Text.count(job.settings().size(), "method setting"),
            Text.count(job.guesses().size(), "guess"),
            Text.count(job.stops().size(), "stop rule"));
    line("runs", Text.grouped(job.size()) + " = " + String.join(" x ", axes));
    if (job.pairs() > Job.MANY_PAIRS) {
      line("comparisons", Text.count(job.pairs(), "pair") + " of runs");
    }
    listPicks(job);
    line("done", Text.grouped(job.size() - schedule.size()));
    line("to do", Text.grouped(schedule.size()));
    if (!runIndex.tooLarge().isEmpty()) {
      int tooLarge = new Schedule(job, runIndex).size() - schedule.size();
      line("did not fit", Text.grouped(tooLarge) + ", which 'run' tries again");
    }
    if (schedule.untimed() > 0) {
      line("to time", Text.grouped(schedule.untimed()));
    }
    if (job.spectrum()) {
      line("spectra to do", Text.grouped(schedule.spectra()));
    }
    if (!schedule.isEmpty()) {
      estimateCost(schedule);
    }
    if (schedule.size() + schedule.untimed() > 0) {
      describeExtremeRuns(job, schedule);
    }
    return 0;
  }

  private RunIndex storedRuns(FolderSnapshot snapshot) throws IOException {
    Results.warnOfFaults(snapshot, console);
    return snapshot.runIndex();
  }

  private void listPicks(Job job) {
    Stream.concat(
            job.problems().stream().flatMap(problem -> problem.picks().stream()),
            job.guesses().stream().flatMap(guess -> guess.picks("guess").stream()))
        .distinct()
        .forEach(pick -> line("takes", Text.printable(pick)));
  }

  private void estimateCost(Schedule schedule) {
    double hours = schedule.seconds() / 3600;
    line(
        "estimated cost",
        "%s core-hours (%s on one core)"
            .formatted(
                String.format(Locale.ROOT, hours < 10 ? "%.2g" : "%,.0f", hours),
                Text.duration(schedule.seconds())));
  }

  private void describeExtremeRuns(Job job, Schedule schedule) {
    PlannedRun longest =
        schedule
            .runs()
            .max(Comparator.comparingDouble(run -> CostModel.seconds(run, job.repeats())))
            .orElseThrow();
    PlannedRun largest =
        schedule.runs().max(Comparator.comparingDouble(CostModel::bytes)).orElseThrow();
    line(
        "longest run",
        Text.duration(CostModel.seconds(longest, job.repeats())) + " (" + longest.title() + ")");
    line("memory a task", Text.bytes(CostModel.bytes(largest)) + " (" + largest.title() + ")");
  }
}
