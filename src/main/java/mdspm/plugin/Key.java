package mdspm.plugin;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mdspm.Internal;
import org.jspecify.annotations.Nullable;

/** A key of a method or a problem, with its limits. It is required unless it has a default. */
public final class Key {
  /** The values that a key takes. */
  @Internal
  public record Domain(boolean isWhole, double least, double most, List<String> words) {}

  /** The values that a search for {@code best} tries. */
  @Internal
  public record Span(double from, double to, boolean isWhole) implements Serializable {}

  private final String name;
  private final Domain domain;
  private final @Nullable String fallback;
  private final Map<String, List<String>> conditions;
  private final boolean isOptional;
  private final @Nullable Span span;

  private Key(
      String name,
      Domain domain,
      @Nullable String fallback,
      Map<String, List<String>> conditions,
      boolean isOptional,
      @Nullable Span span) {
    if (!name.matches("[a-z][a-z0-9_]*")
        || List.of("type", "name").contains(name)
        || !(domain.least <= domain.most)) {
      throw new IllegalArgumentException(
          "the key '"
              + name
              + "' needs a name in small letters other than 'type' and 'name', and limits in order");
    }
    this.name = name;
    this.domain = domain;
    this.fallback = fallback;
    this.conditions = conditions;
    this.isOptional = isOptional;
    this.span = span;
  }

  /** A whole number from {@code least} to {@code most}, and within ±2⁵³. */
  public static Key whole(String name, long least, long most) {
    return of(
        name,
        new Domain(
            true, Math.max(-0x1p53, (double) least), Math.min(0x1p53, (double) most), List.of()));
  }

  /** A finite number from {@code least} to {@code most}, which may be infinite. */
  public static Key real(String name, double least, double most) {
    return of(name, new Domain(false, least, most, List.of()));
  }

  /** A finite number above 0. */
  public static Key positive(String name) {
    return real(name, Double.MIN_VALUE, Double.POSITIVE_INFINITY);
  }

  /** One of some words in small letters, of which the first is the default. */
  public static Key word(String name, String first, String... others) {
    List<String> words = Stream.concat(Stream.of(first), Stream.of(others)).toList();
    if (!words.stream().allMatch(word -> word.matches("[a-z0-9_]+"))) {
      throw new IllegalArgumentException(
          "the words of the key '" + name + "' must be small letters, digits and underscores");
    }
    return new Key(name, new Domain(false, 0, 0, words), first, Map.of(), false, null);
  }

  private static Key of(String name, Domain domain) {
    return new Key(name, domain, null, Map.of(), false, null);
  }

  /** Returns this numeric key with a default. */
  public Key orElse(double value) {
    return new Key(name, domain, String.valueOf(value), conditions, isOptional, span);
  }

  /** Returns this {@link #searchable} key as one that is searched for unless a job gives it. */
  @Internal
  public Key orBest() {
    return new Key(name, domain, "best", conditions, isOptional, span);
  }

  /** Returns this key as one that exists only where an earlier {@link #word} key has a value. */
  public Key onlyWith(String key, String word) {
    return onlyWithAny(key, List.of(word));
  }

  @Internal
  public Key onlyWithAny(String key, List<String> words) {
    return new Key(name, domain, fallback, Map.of(key, words), isOptional, span);
  }

  /** Returns this key as one that a run may lack. */
  @Internal
  public Key optional() {
    return new Key(name, domain, fallback, conditions, true, span);
  }

  /**
   * Returns this numeric key as one for which a job may say {@code best}. The search tries whole
   * numbers from one end to the other, and real ones strictly between them. It counts updates, so
   * an update must cost the same at each value.
   */
  public Key searchable(double from, double to) {
    boolean isWithin = from >= Math.nextDown(domain.least) && to <= domain.most;
    if (!(domain.words.isEmpty() && isWithin && from < to && Double.isFinite(to - from))) {
      throw new IllegalArgumentException(
          "the key '" + name + "' is searchable only between two numbers within its limits");
    }
    return new Key(
        name, domain, fallback, conditions, isOptional, new Span(from, to, domain.isWhole));
  }

  @Internal
  public Optional<Span> span() {
    return Optional.ofNullable(span);
  }

  @Internal
  public boolean isOptional() {
    return isOptional;
  }

  @Internal
  public String name() {
    return name;
  }

  @Internal
  public Domain domain() {
    return domain;
  }

  /** Returns the default as a job would spell it. */
  @Internal
  public Optional<String> fallback() {
    return Optional.ofNullable(fallback);
  }

  @Internal
  public Map<String, List<String>> conditions() {
    return conditions;
  }

  @Internal
  public boolean appliesTo(Map<String, Object> earlier) {
    return conditions.entrySet().stream()
        .allMatch(
            condition ->
                earlier.get(condition.getKey()) instanceof String word
                    && condition.getValue().contains(word));
  }
}
