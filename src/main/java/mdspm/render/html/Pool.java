package mdspm.render.html;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import mdspm.model.Json;
import mdspm.report.charts.picture.Numerals;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Writes records, maps, lists and texts as the JSON that pool.js reads. Views share most of their
 * parts, so each distinct part is one node of an array, and is elsewhere a reference to that.
 *
 * <p>A node is a text, or an array that begins with a reference to the list of its fields' names,
 * or with null if it is a list. A reference is a position in base 36, as a text.
 */
final class Pool {
  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          RecordComponent[] components = type.getRecordComponents();
          Arrays.stream(components)
              .forEach(component -> component.getAccessor().setAccessible(true));
          return components;
        }
      };

  private final UnaryOperator<Object> substitute;
  private final Map<Object, String> references = new LinkedHashMap<>();
  private final IdentityHashMap<Object, String> seen = new IdentityHashMap<>();

  private Pool(UnaryOperator<Object> substitute) {
    this.substitute = substitute;
  }

  /**
   * {@code substitute} gives what is written in the place of each value. The root is the last node.
   */
  static String json(Record root, UnaryOperator<Object> substitute) {
    Pool pool = new Pool(substitute);
    Object unused = pool.encode(root);
    return Json.write(pool.references.keySet());
  }

  private @Nullable Object encode(@Nullable Object value) {
    if (value instanceof Double real) {
      double shortened = Numerals.shortened(real);
      return shortened == (long) shortened ? (Object) (long) shortened : (Object) shortened;
    }
    if (value == null || value instanceof Number || value instanceof Boolean) {
      return value;
    }
    String reference = seen.get(value);
    if (reference == null) {
      Object node = node(substitute.apply(value));
      reference =
          references.computeIfAbsent(
              node, any -> Integer.toString(references.size(), Character.MAX_RADIX));
      seen.put(value, reference);
    }
    return reference;
  }

  private Object node(Object value) {
    if (value instanceof Collection<?> items) {
      return array(null, items);
    }
    if (value instanceof Map<?, ?> fields) {
      return array(fields.keySet(), fields.values());
    }
    if (value instanceof Record record) {
      return node(fields(record));
    }
    return value instanceof Enum<?> constant ? Text.lower(constant.name()) : value.toString();
  }

  private List<@Nullable Object> array(@Nullable Collection<?> names, Collection<?> values) {
    List<@Nullable Object> array = new ArrayList<>();
    array.add(encode(names));
    values.forEach(value -> array.add(encode(value)));
    return array;
  }

  private static Map<String, @Nullable Object> fields(Record record) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (RecordComponent component : COMPONENTS.get(record.getClass())) {
      try {
        fields.put(component.getName(), component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot read " + component, e);
      }
    }
    return fields;
  }
}
