package org.betaframe.models.document;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a record as one line of YAML, by the names of its components, and reads it back to the
 * last bit.
 */
public final class RecordText {
  private static final Origin NOWHERE = new Origin("checkpoint");

  private RecordText() {}

  /** A record's components by name, in order. */
  public static Map<String, @Nullable Object> components(Record record) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    try {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        values.put(component.getName(), component.getAccessor().invoke(record));
      }
    } catch (ReflectiveOperationException closed) {
      throw new IllegalStateException(closed);
    }
    return values;
  }

  public static String write(Object record) {
    return YamlWriter.inline(Value.of(NOWHERE, 1, plain(record)));
  }

  private static Object plain(Object value) {
    if (value instanceof Record record) {
      Map<String, Object> present = new LinkedHashMap<>();
      components(record)
          .forEach(
              (name, each) -> {
                if (each != null) {
                  present.put(name, plain(each));
                }
              });
      return present;
    }
    return value instanceof List<?> list
        ? list.stream().map(RecordText::plain).toList()
        : value.toString();
  }

  /** Reads a line back; one that does not fit throws a {@link RuntimeException}. */
  public static <R> R read(String line, Class<R> type) {
    return type.cast(typed(YamlParser.parse(NOWHERE, line, new Errors()), type));
  }

  private static Object typed(Value value, java.lang.reflect.Type type) {
    if (type instanceof java.lang.reflect.ParameterizedType list) {
      return value.items().stream()
          .map(item -> typed(item, list.getActualTypeArguments()[0]))
          .toList();
    }
    Class<?> kind = (Class<?>) type;
    if (!kind.isRecord()) {
      return kind == String.class
          ? value.text()
          : kind == boolean.class ? (Object) value.flag() : (Object) Double.valueOf(value.text());
    }
    RecordComponent[] components = kind.getRecordComponents();
    try {
      return kind.getConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(
              Arrays.stream(components)
                  .map(
                      component ->
                          value.mapping().has(component.getName())
                              ? typed(
                                  value.mapping().need(component.getName()),
                                  component.getGenericType())
                              : null)
                  .toArray());
    } catch (ReflectiveOperationException unfit) {
      throw new IllegalArgumentException(unfit);
    }
  }
}
