package org.betaframe.models.reader;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.betaframe.coupling.definition.Names;
import org.betaframe.models.document.Errors;
import org.betaframe.models.document.Mistake;
import org.betaframe.models.document.Value;

/**
 * Things of one kind by name. One that had an error stays known, so that its users raise no second
 * error.
 */
final class Table<T> {
  private final String kind;
  private final Set<String> names;
  private final Map<String, T> values = new LinkedHashMap<>();

  /** Reads each entry of a block. */
  Table(String kind, Value.Mapping block, Errors errors, Function<Value.Entry, T> reader) {
    this.kind = kind;
    names = block.entries().keySet();
    for (Value.Entry entry : block.entries().values()) {
      errors.check(
          kind + " " + entry.name(),
          () -> {
            if (entry.value().isNull()) {
              throw entry
                  .key()
                  .mistake(
                      "it has no value, and there is none of this name to delete"
                          + Names.suggestion(
                              entry.name(),
                              names.stream().filter(name -> !name.equals(entry.name())).toList()));
            }
            values.put(entry.name(), reader.apply(entry));
          });
    }
  }

  T get(Value reference) {
    return get(reference.text(), reference);
  }

  T get(String name, Value at) {
    T value = values.get(name);
    if (value == null) {
      throw names.contains(name)
          ? Mistake.consequence()
          : at.mistake(
              "no " + kind + " named " + Mistake.quote(name) + Names.suggestion(name, names));
    }
    return value;
  }

  Set<String> names() {
    return names;
  }

  /** Those that were read without error, in order. */
  Map<String, T> all() {
    return values;
  }
}
