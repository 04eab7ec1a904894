package mdspm.job.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.Field;
import mdspm.job.yaml.SweptValues;
import mdspm.matrix.StorageKind;
import mdspm.plugin.ProblemType;

/** Reads an entry of {@code problems}: the keys that every type has, and then its type's own. */
public final class ProblemReader {
  private static final Map<String, BiFunction<Entry, FileChecker, SweptValues<Source>>> TYPES =
      new LinkedHashMap<>();

  private static final List<String> STORAGES = List.of("auto", "sparse", "dense");
  private static final Map<String, StorageKind> ASKED =
      Map.of("sparse", StorageKind.SPARSE, "dense", StorageKind.DENSE);

  static {
    TYPES.put("example1", (entry, files) -> ExampleSource.read(entry, 1));
    TYPES.put("example2", (entry, files) -> ExampleSource.read(entry, 2));
    TYPES.put("pde", (entry, files) -> PdeReader.read(entry));
    TYPES.put("covariance", (entry, files) -> CovarianceSource.read(entry));
    TYPES.put(FileSource.TYPE, FileSource::read);
  }

  private ProblemReader() {}

  public static SweptValues<PlannedProblem> read(Entry entry, FileChecker files) {
    Map<String, BiFunction<Entry, FileChecker, SweptValues<Source>>> types =
        new LinkedHashMap<>(TYPES);
    ProblemRegistry.all()
        .forEach((name, plugIn) -> types.put(name, (own, any) -> PlugInSource.read(own, plugIn)));
    return entry.byParsedType(
        text -> PluginJars.find(text, types.keySet(), ProblemType.class, "problem"),
        type ->
            read(entry, type, Objects.requireNonNull(types.get(type)).apply(entry, files), files));
  }

  /**
   * Reads a value of the key {@code storage}, and returns nothing for {@code auto}.
   *
   * @throws IllegalArgumentException if there is no such value
   */
  public static Optional<StorageKind> storage(String text) {
    return Optional.ofNullable(ASKED.get(Field.word(text, STORAGES)));
  }

  static boolean isBuiltIn(String type) {
    return TYPES.containsKey(type);
  }

  private static SweptValues<PlannedProblem> read(
      Entry entry, String type, SweptValues<Source> sources, FileChecker files) {
    Field name = entry.field("name");
    Optional<String> label = name.isPresent() ? name.single(text -> text) : Optional.empty();
    SweptValues<Optional<StorageKind>> storages =
        entry.field("storage").or("auto").each(ProblemReader::storage);
    return storages
        .cross(Forcing.read(entry, type, files), Map::entry)
        .cross(
            sources,
            (pair, source) -> {
              Description description = source.description();
              Forcing forcing = description.hasOwnRhs() ? Forcing.ONES : pair.getValue();
              if (source.inputs().fault() == null) {
                forcing
                    .vector()
                    .obstacle(forcing.role(), source.shape().order())
                    .ifPresent(entry.field(forcing.key())::refuse);
              }
              return new PlannedProblem(
                  label.orElse(description.label()), source, forcing, pair.getKey().orElse(null));
            });
  }
}
