package mdspm.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import mdspm.BadInputException;
import mdspm.compare.tables.StoredContents;
import mdspm.compare.tables.Views;
import mdspm.render.html.Report;
import mdspm.report.study.Question;
import mdspm.report.study.Study;
import mdspm.report.study.StudyReader;
import mdspm.store.FolderSnapshot;
import mdspm.store.LostFiles;
import mdspm.store.OpenJobs;
import mdspm.store.ResultFolder;
import mdspm.store.RunIndex;
import mdspm.store.fs.FileSystems;
import mdspm.sweep.Spark;
import mdspm.text.Text;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.functional.FunctionRaisingIOE;

/**
 * A result folder that was checked and opened for reading.
 *
 * @param partial how far each unfinished job has got
 */
record Results(
    ResultFolder folder, FolderSnapshot snapshot, RunIndex runIndex, List<String> partial) {
  /**
   * Hands one whole version of a folder to a reader, which is called again if a sweep replaces that
   * version meanwhile. The warnings come last, so that they are of the version that was read.
   */
  static <T> T read(
      FileSystems fileSystems, String place, Console console, FunctionRaisingIOE<Results, T> reader)
      throws IOException {
    return find(fileSystems, place)
        .read(
            snapshot -> {
              Results results = open(snapshot);
              T answer = reader.apply(results);
              warnOfFaults(snapshot, console);
              results.warnIfPartial(console);
              return answer;
            });
  }

  static ResultFolder find(FileSystems fileSystems, String place) throws IOException {
    ResultFolder folder = new ResultFolder(fileSystems, fileSystems.qualify(place));
    if (!folder.exists()) {
      throw new BadInputException(folder + ": there is no result folder here");
    }
    return folder;
  }

  /** Refuses a folder with a file that is missing or damaged. */
  static Results open(FolderSnapshot snapshot) throws IOException {
    List<String> missing = snapshot.missing();
    if (!missing.isEmpty()) {
      String advice =
          "restore it from a copy, or run the job again (which cannot bring history back)";
      throw new BadInputException(
          missing.stream().map(name -> name + ": the file is missing; " + advice).toList());
    }
    RunIndex runIndex = snapshot.runIndex();
    List<String> partial = unfinished(snapshot.folder(), runIndex);
    if (partial.isEmpty() && !snapshot.isPublished()) {
      partial =
          List.of("the sweep has not written its tables yet, so they are read from its journal");
    }
    return new Results(snapshot.folder(), snapshot, runIndex, partial);
  }

  /** Names the strangers among the data files, and the files that are gone. */
  static void warnOfFaults(FolderSnapshot snapshot, Console console) throws IOException {
    snapshot.foreign().forEach(console::warn);
    for (String name : snapshot.missing()) {
      console.warn(
          name + " is missing; unless it is restored, 'run' rebuilds the tables without it");
    }
    new LostFiles(snapshot.folder()).describe().forEach(console::warn);
  }

  /** Closes the jobs that now have all their runs. Only the lock's holder may. */
  static Results ofSweep(FolderSnapshot snapshot, RunIndex runIndex) throws IOException {
    new OpenJobs(snapshot.folder()).closeFinished(runIndex);
    return new Results(
        snapshot.folder(), snapshot, runIndex, unfinished(snapshot.folder(), runIndex));
  }

  private static List<String> unfinished(ResultFolder folder, RunIndex runIndex)
      throws IOException {
    List<String> states = new ArrayList<>(new OpenJobs(folder).describe(runIndex));
    if (runIndex.untimed().length > 0) {
      states.add(
          "the timings of " + Text.count(runIndex.untimed().length, "run") + " are still to come");
    }
    return states;
  }

  StoredContents contents() {
    return new StoredContents(snapshot, runIndex);
  }

  Path report() {
    return folder.resolve(Report.DEFAULT_NAME);
  }

  Study study(Spark spark, Question question) throws IOException {
    return StudyReader.read(Views.of(spark, contents()), question);
  }

  void warnIfPartial(Console console) {
    partial.forEach(state -> console.warn("the results are partial: " + state));
  }
}
