package mdspm.cli;

import java.io.IOException;
import java.util.Optional;
import mdspm.BadInputException;
import mdspm.job.Job;
import mdspm.render.text.ClosingSummary;
import mdspm.report.study.Question;
import mdspm.report.study.Study;
import mdspm.store.FolderSnapshot;
import mdspm.store.ResultFolder;
import mdspm.store.RunIndex;
import mdspm.store.SweepLock;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.JobFile;
import mdspm.sweep.Causes;
import mdspm.sweep.Schedule;
import mdspm.sweep.Spark;
import mdspm.sweep.Sweep;
import mdspm.sweep.timing.WarmUp;
import mdspm.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Solve and time the runs of a job that the result folder lacks.")
final class RunCommand extends FileCommand {
  @Mixin final JobArguments arguments = new JobArguments();

  @Option(
      names = "--retime",
      description = "Then time all the job's stored runs again, together. Only their times change.")
  boolean retime;

  RunCommand(Console console) {
    super(console);
  }

  @Override
  int run(FileSystems fileSystems) throws IOException {
    JobFile file = new JobFile(fileSystems, arguments.job);
    Job job = file.read();
    JobWarnings.of(job).forEach(console::warn);
    return LockedFolder.change(
        arguments.folder(fileSystems, job), console, locked -> sweep(file, job, locked));
  }

  @Override
  Spark startSpark(String title) {
    return Spark.forSweep(title, verbose, console::note);
  }

  private int sweep(JobFile file, Job job, LockedFolder locked) throws IOException {
    ResultFolder folder = locked.folder();
    SweepLock lock = locked.lock();
    FolderSnapshot before = folder.recover(lock);
    RunIndex known = before.runIndex();
    Results.warnOfFaults(before, console);
    JobWarnings.ofStoredRuns(job, known).ifPresent(console::warn);
    Schedule schedule = new Schedule(job, known);
    console.note(
        "%s: %s, %s done, %s to do%s"
            .formatted(
                Text.printable(job.name()),
                Text.count(job.size(), "run"),
                Text.grouped(job.size() - schedule.size()),
                Text.grouped(schedule.size()),
                schedule.untimed() == 0
                    ? ""
                    : ", " + Text.grouped(schedule.untimed()) + " to time"));
    if (!schedule.isEmpty()) {
      console.note("estimated cost: " + Text.duration(schedule.seconds()) + " on one core");
    }
    JobWarnings.ofLongRuns(schedule).ifPresent(console::warn);
    boolean hasWork = retime || !schedule.isEmpty();

    if (hasWork && !isGuest() && Spark.willBeLocal()) {
      WarmUp.begin(job);
    }
    Spark spark = spark(job.name());
    locked.interruption().cancels(spark);
    try {
      Sweep sweep = new Sweep(spark, file, job, folder, lock, console);
      FolderSnapshot stored = sweep.solve(schedule, before);
      RunIndex solved = stored.runIndex();
      if (retime || new Schedule(job, solved.acceptingErrors()).untimed() > 0) {
        // Only a rebuild decides which row stands for a run that was solved twice.
        FolderSnapshot once =
            solved.hasRepeats() ? locked.publish(spark, stored).snapshot() : stored;
        stored = sweep.time(once, retime);
      }
      stored = sweep.estimateSpectra(schedule, stored);
      if (hasWork) {
        console.note("writing the tables");
      }
      Results results = locked.publish(spark, stored);
      conclude(spark, job, results, locked);
      return status(job, results.runIndex());
    } catch (Exception e) {
      // Spark throws checked exceptions that it does not declare.
      if (Causes.include(e, BadInputException.class) || lock.isLost()) {
        throw e;
      }
      console.conclude(
          "The sweep stopped. Finished runs are kept, and the same command goes on from them.");
      Optional<String> ending = spark.whyEnded(e);
      if (ending.isEmpty()) {
        throw e;
      }
      console.error(ending.get());
      return Main.FAILED;
    }
  }

  private int status(Job job, RunIndex runIndex) {
    console.markFinished();
    Schedule left = new Schedule(job, runIndex.acceptingSkips());
    int undone = left.size();
    int lacking = undone == 0 ? 0 : new Schedule(job, runIndex.acceptingErrors()).size();
    if (lacking > 0) {
      console.error("the tables lack " + Text.count(lacking, "run") + "; the same command goes on");
    }
    if (undone > lacking) {
      console.error(
          Text.count(undone - lacking, "run") + " ended as error; the same command tries again");
    }
    if (left.untimed() > 0) {
      console.error(
          Text.count(left.untimed(), "run") + " could not be timed; the same command tries again");
    }
    if (left.spectra() > 0) {
      console.error(
          Text.count(left.spectra(), "problem") + " got no spectrum; the same command tries again");
    }
    return left.isEmpty() ? 0 : Main.FAILED;
  }

  /** In a folder that holds more than the job, the summary keeps to the job's problems. */
  private static String summary(Spark spark, Job job, Results results, Study whole)
      throws IOException {
    long stored = results.runIndex().runs();
    if (stored <= job.size()) {
      return ClosingSummary.of(whole);
    }
    return ClosingSummary.of(results.study(spark, Question.about(job)))
        + "That is this job. The report is about all "
        + Text.count(stored, "run")
        + " in the folder.\n";
  }

  private void conclude(Spark spark, Job job, Results results, LockedFolder locked)
      throws IOException {
    Study study = results.study(spark, Question.USUAL);
    console.out.print(summary(spark, job, results, study));
    console.out.println("Results: " + results.folder());
    if (locked.writeReport(results, study)) {
      console.out.println("Report:  " + FileSystems.show(results.report()));
    }
    console.flush();
    results.warnIfPartial(console);
  }
}
