package mdspm.job.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mdspm.BadInputException;
import mdspm.Ids;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.Field;
import mdspm.job.yaml.KeyReader;
import mdspm.job.yaml.SweptValues;
import mdspm.matrix.io.MatrixHeader;
import mdspm.model.Family;
import mdspm.plugin.Parameters;
import mdspm.solver.method.PlugIns;
import mdspm.text.Text;

/**
 * A problem from a user's jar. It holds only what the plug-in has declared, so it can travel to an
 * executor.
 *
 * @param version a hash of the plug-in's code
 */
record PlugInSource(
    String type, String version, String sizeKey, Parameters parameters, int order, long entries)
    implements Source {
  static SweptValues<Source> read(Entry entry, ProblemRegistry.Registered plugIn) {
    return new KeyReader(entry, plugIn.name(), plugIn.keys(), (key, item) -> Optional.empty())
        .read()
        .map(values -> of(plugIn, new Parameters(values), entry.field("type")));
  }

  /** Without its size a problem can have no rows, so a fault here refuses the job. */
  private static Source of(ProblemRegistry.Registered plugIn, Parameters parameters, Field place) {
    int order = 1;
    long entries = 1;
    String which =
        new Family(
                "the plug-in " + plugIn.name() + " with",
                Description.assignments(parameters.asMap()))
            .label();
    try {
      order = plugIn.type().order(parameters);
      entries = plugIn.type().entries(parameters);
    } catch (Exception | Error e) {
      place.refuse(which + " failed to give its size: " + PlugIns.cause(e));
    }
    if (order < 1 || order > MatrixHeader.MAX_ORDER) {
      place.refuse(
          "%s has the order %s; expected 1 to %s"
              .formatted(which, order, Text.grouped(MatrixHeader.MAX_ORDER)));
    } else if (entries < 0) {
      place.refuse("%s declares %s entries".formatted(which, entries));
    }
    long places = (long) order * order;
    return new PlugInSource(
        plugIn.name(),
        plugIn.version(),
        plugIn.sizeKey(),
        parameters,
        order,
        Math.min(entries, places));
  }

  @Override
  public long id() {
    List<Object> parts = new ArrayList<>(List.of(type, version));
    parameters.asMap().forEach((key, value) -> parts.addAll(List.of(key, value)));
    return Ids.of(parts.toArray());
  }

  @Override
  public Description description() {
    Map<String, Object> ofFamily = new LinkedHashMap<>(parameters.asMap());
    ofFamily.remove(sizeKey);
    return new Description(
        type,
        type,
        Description.assignments(ofFamily),
        parameters.asMap(),
        Map.of("problem_version", version));
  }

  @Override
  public Shape shape() {
    return Shape.ofEntries(order, entries, CheckedAssembly.SLACK * Shape.GENERAL_ASSEMBLY_BYTES);
  }

  @Override
  public SourceData build(FileRef.Opener opener) {
    ProblemRegistry.Registered plugIn = ProblemRegistry.all().get(type);
    if (plugIn == null || !plugIn.version().equals(version)) {
      throw new BadInputException(
          "the plug-in "
              + type
              + " is missing here, or has other code than on the driver; send its jar with --jars");
    }
    CheckedAssembly assembly = new CheckedAssembly(type, order, entries);
    try {
      plugIn.type().assemble(parameters, assembly);
    } catch (OutOfMemoryError | BadInputException known) {
      throw known;
    } catch (Exception | Error e) {
      assembly.requireNoFault();
      throw new BadInputException("the plug-in " + type + " failed: " + PlugIns.cause(e));
    }
    return assembly.finish();
  }
}
