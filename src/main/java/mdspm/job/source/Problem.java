package mdspm.job.source;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import mdspm.Ids;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.Field;
import mdspm.job.yaml.SweptValues;
import mdspm.matrix.StorageKind;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One linear system of a sweep.
 *
 * @param askedStorage the storage that the job asks for, or null for the source's own
 */
public record Problem(String label, Source source, @Nullable StorageKind askedStorage)
    implements Serializable {
  private static final Map<String, BiFunction<Entry, FileChecker, SweptValues<Source>>> TYPES =
      new LinkedHashMap<>();

  public static final String ZERO_LOAD =
      "b = 0, so the solution is 0 and the zero guess has nothing to solve";

  private static final List<String> STORAGES = List.of("auto", "sparse", "dense");
  private static final Map<String, StorageKind> ASKED =
      Map.of("sparse", StorageKind.SPARSE, "dense", StorageKind.DENSE);

  static {
    TYPES.put("example1", (entry, files) -> ExampleSource.read(entry, 1));
    TYPES.put("example2", (entry, files) -> ExampleSource.read(entry, 2));
    TYPES.put("pde", (entry, files) -> PdeReader.read(entry));
    TYPES.put("covariance", (entry, files) -> CovarianceSource.read(entry));
    TYPES.put("file", FileSource::read);
  }

  public static SweptValues<Problem> read(Entry entry, FileChecker files) {
    return entry.byType(
        TYPES,
        reader -> {
          Field name = entry.field("name");
          Optional<String> label = name.isPresent() ? name.single(text -> text) : Optional.empty();
          SweptValues<String> storages =
              entry.field("storage").or("auto").each(text -> Field.word(text, STORAGES));
          return storages.cross(
              reader.apply(entry, files),
              (storage, source) ->
                  new Problem(label.orElse(source.defaultLabel()), source, ASKED.get(storage)));
        });
  }

  public long id() {
    return Ids.of(label, source.id(), askedStorage == null ? null : askedStorage.name());
  }

  /** Names the problems that differ from this one only in size. */
  public String family() {
    String variant = source.variant();
    return label
        + (variant.isEmpty() ? "" : " " + variant)
        + (askedStorage == null ? "" : " stored " + Text.lower(askedStorage.name()));
  }

  /** Words a warning about this problem, or the reason why its runs are skipped. */
  public String describe(String warning, boolean isSkipped) {
    String name = source.files().stream().map(FileRef::fileName).findFirst().orElseGet(this::title);
    return name + ": " + warning + (isSkipped ? "; its runs are skipped" : "");
  }

  public String title() {
    return family() + " n=" + source.shape().order();
  }

  public StorageKind storage() {
    return askedStorage == null ? source.shape().storage() : askedStorage;
  }
}
