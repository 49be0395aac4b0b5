package org.betaframe.models.importers;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.models.document.Mistake;
import org.betaframe.models.document.Origin;
import org.betaframe.models.document.Value;

/** A model that an importer is building, each entry placed at its line of the foreign file. */
final class Draft {
  private static final List<String> ORDER =
      List.of("materials", "sections", "nodes", "supports", "masses", "members", "loads");

  private final Origin origin;
  private final List<String> notes;
  private final Map<String, Map<String, Value>> blocks = new HashMap<>();
  private final Map<Map<String, Object>, String> materials = new HashMap<>();

  Draft(Origin origin, List<String> notes) {
    this.origin = origin;
    this.notes = notes;
  }

  Value at(int line, int column) {
    return new Value.Scalar(origin, line, column, "", true);
  }

  /** Says what was left out or assumed. */
  void note(int line, String text) {
    notes.add(at(line, 1).place() + ": " + text.replaceAll("\\p{Cc}", " "));
  }

  boolean has(String block, String name) {
    return blocks.getOrDefault(block, Map.of()).containsKey(name);
  }

  void put(String block, String name, int line, Object content) {
    Value earlier =
        blocks
            .computeIfAbsent(block, key -> new LinkedHashMap<>())
            .putIfAbsent(name, Value.of(origin, line, content));
    if (earlier != null) {
      throw at(line, 1)
          .mistake(
              Mistake.quote(name)
                  + " is repeated among the "
                  + block
                  + "; it is first on line "
                  + earlier.line());
    }
  }

  /** The name of a material: steel, steel-2 and so on for each that differs. */
  String material(int line, Map<String, Object> properties) {
    return materials.computeIfAbsent(
        properties,
        key -> {
          String name = materials.isEmpty() ? "steel" : "steel-" + (materials.size() + 1);
          put("materials", name, line, properties);
          return name;
        });
  }

  Value.Mapping finish(String title, String length, String force) {
    Map<String, Object> model =
        Value.pairs(
            "format", 1, "title", title, "units", Value.pairs("length", length, "force", force));
    ORDER.stream()
        .filter(blocks::containsKey)
        .forEach(block -> model.put(block, blocks.get(block)));
    return Value.of(origin, 1, model).mapping();
  }
}
