package mdspm.job.yaml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.text.Spelling;
import mdspm.text.Text;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * The value of one key: a scalar, a list or a range. Reading never throws. It records each fault
 * and leaves that value out.
 *
 * @param node the value, or the enclosing mapping if the key is not written
 * @param isPresent false also where the value is null or none, unless the key has a default
 */
public record Field(String key, Node node, boolean isPresent, Faults faults) {
  /**
   * Returns this field, or one that holds {@code fallback} if the key is not written. A null is
   * refused here: it may stand for "no limit" or "off" just as well as for the default.
   */
  public Field or(String fallback) {
    if (isPresent || (isNone(node) && !isNull(node))) {
      return new Field(key, node, true, faults);
    }
    if (isNone(node)) {
      refuse("null is no value here; give one, or leave the key out for " + Text.lower(fallback));
    }
    return new Field(key, scalar(fallback), true, faults);
  }

  /** Tells whether the user wrote that there is no value, rather than forgot to write one. */
  static boolean isNone(Node node) {
    return node instanceof ScalarNode scalar
        && scalar.isPlain()
        && List.of("null", "~", "none").contains(Text.lower(scalar.getValue()));
  }

  private static boolean isNull(Node node) {
    return node.getTag().equals(Tag.NULL);
  }

  private ScalarNode scalar(String text) {
    return scalarAt(node, text);
  }

  static ScalarNode scalarAt(Node node, String text) {
    return new ScalarNode(
        Tag.STR, true, text, ScalarStyle.PLAIN, node.getStartMark(), node.getEndMark());
  }

  /** Tells whether the value is this word, in any letter case. */
  public boolean says(String word) {
    return isPresent
        && node instanceof ScalarNode scalar
        && Text.lower(scalar.getValue()).strip().equals(word);
  }

  public boolean isRange() {
    return isPresent && node instanceof MappingNode;
  }

  public void refuse(String cause) {
    faults.add(node, key, cause);
  }

  public void warn(String cause) {
    faults.warn(node, key, cause);
  }

  /** Runs a step that may refuse this field's value. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (IllegalArgumentException | BadInputException e) {
      refuse(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** Reads a key that takes no list. */
  public <T> Optional<T> single(Function<String, T> parser) {
    if (!isPresent && !isNone(node)) {
      refuse("required, but not given");
    } else if (!(node instanceof ScalarNode scalar)) {
      refuse(
          "expected a single value, not a "
              + (node instanceof MappingNode ? "mapping" : "list")
              + (key.equals("type") ? "; give each type an entry of its own" : ""));
    } else if (scalar.getValue().isBlank() || isNull(scalar)) {
      refuse("the value is missing");
    } else {
      return attempt(() -> parser.apply(scalar.getValue()));
    }
    return Optional.empty();
  }

  /** Returns the items of a list, or else this field alone. */
  public List<Field> items() {
    if (!isPresent || !(node instanceof SequenceNode list)) {
      return List.of(this);
    }
    if (list.getValue().isEmpty()) {
      refuse("the list is empty");
    }
    return list.getValue().stream().map(item -> new Field(key, item, true, faults)).toList();
  }

  public <T> SweptValues<T> each(Function<String, T> parser) {
    Function<String, T> advised = withAdvice(parser, NotationAdvice::ofList);
    return SweptValues.of(items().stream().flatMap(item -> item.single(advised).stream()).toList());
  }

  /** An option takes one value, so advice on lists and ranges would not work there. */
  private <T> Function<String, T> withAdvice(
      Function<String, T> parser, UnaryOperator<String> advice) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (IllegalArgumentException e) {
        throw faults.areOptions()
            ? e
            : new IllegalArgumentException(e.getMessage() + advice.apply(text), e);
      }
    };
  }

  public SweptValues<BigDecimal> numbers(Numbers kind) {
    List<SweptValues<BigDecimal>> parts = new ArrayList<>();
    for (Field item : items()) {
      if (item.isPresent && item.node instanceof MappingNode range) {
        item.range(new Entry(range, faults), kind).ifPresent(parts::add);
      } else {
        item.single(withAdvice(kind::parse, text -> NotationAdvice.ofNumber(text, kind)))
            .map(SweptValues::only)
            .ifPresent(parts::add);
      }
    }
    return SweptValues.concat(parts);
  }

  public SweptValues<Integer> integers(Numbers kind) {
    return numbers(kind).map(BigDecimal::intValueExact);
  }

  public SweptValues<Long> longs(Numbers kind) {
    return numbers(kind).map(BigDecimal::longValueExact);
  }

  public SweptValues<Double> doubles(Numbers kind) {
    return numbers(kind).map(BigDecimal::doubleValue);
  }

  private Optional<SweptValues<BigDecimal>> range(Entry range, Numbers kind) {
    Optional<BigDecimal> from = part(range.field("from")).single(kind::parse);
    Optional<BigDecimal> to = part(range.field("to")).single(kind::parse);
    Field step = range.field("step");
    Field times = range.field("times");
    range.refuseOtherKeys();
    if (step.isPresent && times.isPresent) {
      refuse("a range takes 'step' or 'times', not both");
      return Optional.empty();
    }
    Optional<BigDecimal> stride =
        part(times.isPresent ? times : step.or("1")).single(Numbers.ANY::parse);
    if (from.isEmpty() || to.isEmpty() || stride.isEmpty()) {
      return Optional.empty();
    }
    if (!step.isPresent && !times.isPresent) {
      return attempt(() -> stepByOne(kind, from.get(), to.get()));
    }
    return attempt(
        () ->
            times.isPresent
                ? kind.geometric(from.get(), to.get(), stride.get())
                : kind.arithmetic(from.get(), to.get(), stride.get()));
  }

  /** The default step suits counts. Between real numbers it is seldom what was meant. */
  private SweptValues<BigDecimal> stepByOne(Numbers kind, BigDecimal from, BigDecimal to) {
    String advice = "; add 'step' to count by another amount, or 'times' to multiply";
    if (to.compareTo(from) < 0) {
      throw new IllegalArgumentException(Numbers.neverEnds(from, to, "step 1") + advice);
    }
    SweptValues<BigDecimal> values = kind.arithmetic(from, to, BigDecimal.ONE);
    boolean isCount =
        kind.whole() || (Numbers.isWhole(from) && Numbers.isWhole(to) && values.size() > 2);
    if (!isCount && from.compareTo(to) != 0) {
      warn(
          "with the default step of 1, the range from %s to %s has only %s%s"
              .formatted(from, to, Text.count(values.size(), "value"), advice));
    }
    return values;
  }

  private Field part(Field inner) {
    return new Field(key + "." + inner.key, inner.node, inner.isPresent, faults);
  }

  /** Reads a mapping. A bare word is short for {@code {shortKey: word}}. */
  public Optional<Entry> entry(String shortKey) {
    if (isPresent && node instanceof MappingNode mapping) {
      return Optional.of(new Entry(mapping, faults));
    }
    return single(
        word -> {
          String advice =
              NotationAdvice.joinedPair(word)
                  .map(pair -> "; " + pair.advice())
                  .orElse(NotationAdvice.ofList(word));
          if (!advice.isEmpty()) {
            throw new IllegalArgumentException(
                "expected a word or a mapping, not " + Text.quote(word) + advice);
          }
          return new Entry(scalar(""), List.of(new NodeTuple(scalar(shortKey), node)), faults);
        });
  }

  /** Matches a word in any letter case, with hyphens for underscores. */
  public static String word(String text, Collection<String> known) {
    String word = Text.lower(text).strip().replace('-', '_');
    if (!known.contains(word)) {
      throw new IllegalArgumentException(
          "unknown value " + Text.quote(text) + "; " + Spelling.suggestion(word, known));
    }
    return word;
  }

  public <E extends Enum<E>> SweptValues<E> constants(Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> names = constants.stream().map(constant -> Text.lower(constant.name())).toList();
    return each(text -> constants.get(names.indexOf(word(text, names))));
  }

  public static boolean truth(String text) {
    String word = Text.lower(text).strip();
    if (Stream.of("true", "yes", "on", "false", "no", "off").noneMatch(word::equals)) {
      throw new IllegalArgumentException("expected true or false, not " + Text.quote(text));
    }
    return List.of("true", "yes", "on").contains(word);
  }
}
