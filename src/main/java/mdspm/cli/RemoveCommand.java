package mdspm.cli;

import java.io.IOException;
import mdspm.cli.query.Picked;
import mdspm.compare.tables.PickedContents;
import mdspm.compare.tables.Views;
import mdspm.store.OpenJobs;
import mdspm.store.ResultFolder;
import mdspm.store.Submissions;
import mdspm.store.fs.FileSystems;
import mdspm.sweep.Spark;
import mdspm.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "remove", description = "Move some runs out of the tables, into DIR/removed/.")
final class RemoveCommand extends FileCommand {
  @Parameters(paramLabel = "DIR", description = "The result folder.")
  String place = "";

  @Option(
      names = "--where",
      required = true,
      paramLabel = "CONDITION",
      description = "SQL over the table runs, such as \"job_name = 'typo'\".")
  String condition = "";

  @Option(names = "--yes", description = "Move them. Without this, only say what would go.")
  boolean isConfirmed;

  RemoveCommand(Console console) {
    super(console);
  }

  @Override
  int run(FileSystems fileSystems) throws IOException {
    if (!isConfirmed) {
      return Results.read(fileSystems, place, console, this::preview);
    }
    // A bad condition is found before the lock is taken, which would already change the folder.
    Results.find(fileSystems, place).read(snapshot -> pick(Results.open(snapshot)));
    return LockedFolder.change(
        LockedFolder.placeToWrite(fileSystems, place), console, this::remove);
  }

  private Picked pick(Results results) throws IOException {
    return new Picked(Views.forUser(spark("remove"), results.contents()), "--where", condition);
  }

  private int preview(Results results) throws IOException {
    Picked picked = pick(results);
    describe(picked, results, "would go");
    if (picked.count() > 0) {
      console.out.println("Nothing was changed. Add --yes to remove them.");
    }
    return 0;
  }

  private void describe(Picked picked, Results results, String fate) {
    console.out.println(
        "%s of the %s in %s %s%s"
            .formatted(
                picked.count() == 0 ? "None" : Text.grouped(picked.count()),
                Text.count(results.runIndex().runs(), "run"),
                results.folder(),
                fate,
                picked.count() == 0 ? "." : ":"));
    picked.describe().forEach(line -> console.out.println("  " + line));
  }

  private int remove(LockedFolder locked) throws IOException {
    Spark spark = spark("remove");
    Results before = locked.recover();
    Results.warnOfFaults(before.snapshot(), console);
    Picked picked = pick(before);
    if (picked.count() == 0) {
      if (Views.areStored(before.snapshot())) {
        // The same command may have been killed between its commit and its report.
        locked.renew(spark);
      }
      describe(picked, before, "meets the condition");
      return 0;
    }
    // The runs are whole in their new place before they leave this one.
    PickedContents going = new PickedContents(before.contents(), picked.ids());
    ResultFolder removed = keepAside(spark, locked.folder(), going, picked);
    locked.lock().requireHeld();
    new OpenJobs(locked.folder()).close(picked::includeAllOf);
    locked.replace(spark, before.snapshot(), going.rest());
    Results after = locked.renew(spark);

    describe(picked, before, "went");
    console.out.println("They are now in " + removed);
    console.out.println("To undo this: merge " + locked.folder() + " " + removed);
    console.flush();
    after.warnIfPartial(console);
    return 0;
  }

  private ResultFolder keepAside(
      Spark spark, ResultFolder from, PickedContents going, Picked picked) throws IOException {
    return LockedFolder.change(
        from.createForRemoved(),
        console,
        aside -> {
          new Submissions(from).copyTo(aside.folder());
          new OpenJobs(from).copyTo(aside.folder(), picked::includeAllOf);
          aside.replace(spark, aside.folder().snapshot(), going);
          return aside.renew(spark).folder();
        });
  }
}
