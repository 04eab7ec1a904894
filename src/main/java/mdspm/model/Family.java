package mdspm.model;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The problems that differ only in size.
 *
 * @param name the job's name for them, or else their type or their file's name
 * @param traits what sets them apart from others of that name
 */
public record Family(String name, List<Trait> traits) {
  /**
   * One thing that sets a family apart. A word has no key.
   *
   * @param unseeded the value without its seed, or null if it is nothing but a seed
   */
  public record Trait(Kind kind, String key, String value, @Nullable String unseeded) {
    public enum Kind {
      WORD,
      FORMULA,
      NUMBER
    }

    public static Trait word(String word) {
      return new Trait(Kind.WORD, "", word, word);
    }

    public static Trait formula(String key, String text) {
      return new Trait(Kind.FORMULA, key, text, text);
    }

    public static Trait number(String key, String value) {
      return new Trait(Kind.NUMBER, key, value, value);
    }

    public static Trait seed(long seed) {
      return new Trait(Kind.NUMBER, "seed", String.valueOf(seed), null);
    }

    /** Takes a vector's label with its seed and without. */
    public static Trait vector(boolean isSolution, String label, String unseeded) {
      String role = isSolution ? "(solution " : "(b from ";
      return new Trait(Kind.WORD, "", role + label + ")", role + unseeded + ")");
    }
  }

  public String toJson() {
    return Json.write(this);
  }

  public static Family ofJson(String json) {
    return Json.read(json, new TypeReference<>() {});
  }

  /** Returns a name such as "pde (a=0, b=0, c=s/h^2) upwind s=1". */
  public String label() {
    return name + describe(trait -> trait.kind() == Trait.Kind.FORMULA, "=");
  }

  /** Returns the label without its seeds. */
  public String ensemble() {
    return new Family(
            name,
            traits.stream()
                .flatMap(
                    trait ->
                        Stream.ofNullable(trait.unseeded())
                            .map(value -> new Trait(trait.kind(), trait.key(), value, value)))
                .toList())
        .label();
  }

  /** Words the traits. Neighbours that go in brackets share one pair. */
  public String describe(Predicate<Trait> isBracketed, String equals) {
    StringBuilder text = new StringBuilder();
    boolean isOpen = false;
    for (Trait trait : traits) {
      boolean opens = isBracketed.test(trait);
      text.append(isOpen ? (opens ? ", " : ") ") : (opens ? " (" : " "));
      text.append(trait.kind() == Trait.Kind.WORD ? "" : trait.key() + equals)
          .append(trait.value());
      isOpen = opens;
    }
    return text + (isOpen ? ")" : "");
  }

  public Family keeping(Predicate<Trait> isShown) {
    return new Family(name, traits.stream().filter(isShown).toList());
  }

  public Family plus(Trait trait) {
    return new Family(name, Stream.concat(traits.stream(), Stream.of(trait)).toList());
  }
}
