package mdspm.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.compare.tables.MergedContents;
import mdspm.store.OpenJobs;
import mdspm.store.ResultFolder;
import mdspm.store.Submissions;
import mdspm.store.fs.FileSystems;
import mdspm.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Add the runs of other result folders to one.")
final class MergeCommand extends FileCommand {
  @Parameters(index = "0", paramLabel = "DIR", description = "The result folder. It may be new.")
  String place = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "OTHER",
      description = "The result folders to add. They are not changed.")
  List<String> otherPlaces = new ArrayList<>();

  MergeCommand(Console console) {
    super(console);
  }

  @Override
  int run(FileSystems fileSystems) throws IOException {
    ResultFolder folder = LockedFolder.placeToWrite(fileSystems, place);
    List<ResultFolder> others = findOthers(folder);
    return LockedFolder.change(
        folder,
        console,
        locked -> {
          MergedContents merged = openAndMerge(locked, others, List.of());
          Results results = locked.renew(spark("merge"));
          console.out.println(
              "%s new, and %s in both. %s now has %s."
                  .formatted(
                      Text.count(merged.newRuns(), "run"),
                      Text.grouped(merged.repeatedRuns()),
                      folder,
                      Text.count(results.runIndex().runs(), "run")));
          console.flush();
          results.warnIfPartial(console);
          return 0;
        });
  }

  /** Refuses a folder that is none, or is damaged, before anything is changed. */
  private List<ResultFolder> findOthers(ResultFolder folder) throws IOException {
    Set<ResultFolder> others = new LinkedHashSet<>();
    for (String otherPlace : otherPlaces) {
      if (isEmptyFolder(folder.fileSystems(), otherPlace)) {
        continue;
      }
      ResultFolder other = Results.find(folder.fileSystems(), otherPlace);
      if (FileSystems.areSame(other.root(), folder.root())) {
        throw new BadInputException(other + ": a folder cannot be merged into itself");
      }
      other.read(Results::open);
      others.add(other);
    }
    return List.copyOf(others);
  }

  /** A {@code remove} that is killed in its first moment leaves one. */
  private static boolean isEmptyFolder(FileSystems fileSystems, String place) throws IOException {
    ResultFolder folder = new ResultFolder(fileSystems, fileSystems.qualify(place));
    return !folder.exists() && fileSystems.find(folder.root()).isPresent();
  }

  /**
   * Opens one folder after another, and merges once all are open. They are not locked, so this
   * starts again from any whose tables a sweep replaces meanwhile.
   */
  private MergedContents openAndMerge(
      LockedFolder locked, List<ResultFolder> others, List<Results> opened) throws IOException {
    if (opened.size() == others.size()) {
      return merge(locked, opened);
    }
    return others
        .get(opened.size())
        .read(
            snapshot ->
                openAndMerge(
                    locked,
                    others,
                    Stream.concat(opened.stream(), Stream.of(Results.open(snapshot))).toList()));
  }

  private MergedContents merge(LockedFolder locked, List<Results> others) throws IOException {
    Results own = locked.recover();
    List<Results> all = Stream.concat(Stream.of(own), others.stream()).toList();
    for (Results results : all) {
      Results.warnOfFaults(results.snapshot(), console);
    }
    MergedContents merged = new MergedContents(all.stream().map(Results::contents).toList());
    merged.disagreement(spark("merge")).map(MergeCommand::describe).ifPresent(console::warn);
    for (Results other : others) {
      new Submissions(other.folder()).copyTo(locked.folder());
      new OpenJobs(other.folder()).copyTo(locked.folder(), name -> true);
    }
    locked.replace(spark("merge"), own.snapshot(), merged);
    return merged;
  }

  private static String describe(MergedContents.Disagreement found) {
    return "the folders have different counts for %s, such as %s, with %s and %s updates; the earlier folder's are kept"
        .formatted(
            Text.count(found.runs(), "run"),
            found.example(),
            Text.grouped(found.fewestUpdates()),
            Text.grouped(found.mostUpdates()));
  }
}
