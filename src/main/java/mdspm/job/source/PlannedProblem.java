package mdspm.job.source;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mdspm.Ids;
import mdspm.matrix.RowSums;
import mdspm.matrix.StorageKind;
import mdspm.model.Family;
import mdspm.model.Family.Trait;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One linear system of a sweep.
 *
 * @param forcing makes b, unless the source has its own
 * @param askedStorage the storage that the job asks for, or null for the source's own
 */
public record PlannedProblem(
    String label, Source source, Forcing forcing, @Nullable StorageKind askedStorage)
    implements Serializable {
  public static final String ZERO_LOAD =
      "b = 0, so the solution is 0 and the zero guess has nothing to solve";

  public long id() {
    long ofOnes = Ids.of(label, source.id(), askedStorage == null ? null : askedStorage.name());
    return hasChosenForcing() ? Ids.of(ofOnes, forcing.key(), forcing.vector().id()) : ofOnes;
  }

  /** Tells whether the job has given it a right-hand side, or a solution other than all ones. */
  private boolean hasChosenForcing() {
    return !forcing.equals(Forcing.ONES);
  }

  public Family family() {
    List<Trait> traits = new ArrayList<>(source.description().traits());
    if (hasChosenForcing()) {
      traits.add(forcing.trait());
    }
    if (askedStorage != null) {
      traits.add(Trait.word("stored " + Text.lower(askedStorage.name())));
    }
    return new Family(label, traits);
  }

  /** Returns its values for those columns of {@code runs} that not every problem fills. */
  public Map<String, Object> columns() {
    Description description = source.description();
    Map<String, Object> columns = new HashMap<>(description.columns());
    if (!description.hasOwnRhs()) {
      columns.put(forcing.key(), forcing.vector().label());
    }
    return columns;
  }

  /** Words a warning about this problem, or the reason why its runs are skipped. */
  public String describe(String warning, boolean isSkipped) {
    String name =
        source.inputs().files().stream().map(FileRef::fileName).findFirst().orElseGet(this::title);
    return name + ": " + warning + (isSkipped ? "; its runs are skipped" : "");
  }

  public String title() {
    return family().label() + " n=" + source.shape().order();
  }

  public StorageKind storage() {
    return askedStorage == null ? source.shape().storage() : askedStorage;
  }

  public List<FileRef> files() {
    return Stream.concat(
            source.inputs().files().stream(), Stream.ofNullable(forcing.vector().file()))
        .toList();
  }

  /** Says which parts were taken from files that have several. */
  public List<String> picks() {
    return Stream.concat(
            source.inputs().picks().stream(), forcing.vector().picks(forcing.role()).stream())
        .toList();
  }

  /** Tells whether b = 0, where that shows without building the matrix. It may take O(n). */
  public boolean hasZeroLoad() {
    return forcing.vector().type().equals("zero") || source.hasZeroLoad();
  }

  /** Says why no method can apply, if that shows without building the matrix. */
  public Optional<String> unsuitability() {
    Inputs inputs = source.inputs();
    if (inputs.fault() == null
        && inputs.rowsSumToZero()
        && !hasChosenForcing()
        && !source.description().hasOwnRhs()) {
      return Optional.of(RowSums.describe("rhs"));
    }
    return Optional.ofNullable(inputs.fault());
  }

  /** Says why it has no right-hand side, where only the built source shows that. */
  public Optional<String> objectionTo(SourceData.Usable built) {
    if (built.rhs() != null && hasChosenForcing()) {
      return Optional.of("it has a load of its own, so the job can give it no solution or rhs");
    }
    return built.rhs() == null && !hasChosenForcing() && RowSums.areZero(built.matrix())
        ? Optional.of(RowSums.describe("rhs"))
        : Optional.empty();
  }
}
