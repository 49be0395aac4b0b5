package org.betaframe.models.document;

import static java.lang.Math.max;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.betaframe.models.text.CsvTable;
import org.betaframe.models.text.Numbers;

/** Nodes, members and nodal loads that a model keeps in CSV files. */
final class Tables {
  private static final List<String> NAME = List.of("name", "id", "label");
  private static final List<String> START =
      List.of("start", "from", "node1", "node_1", "i", "node_i", "start_node");
  private static final List<String> END =
      List.of("end", "to", "node2", "node_2", "j", "node_j", "end_node");
  private static final List<String> REMARKS =
      List.of("", "comment", "comments", "note", "notes", "remark", "remarks", "description");
  private static final List<String> WORDS =
      List.of("section", "material", "resistance", "type", "flooded");
  private static final List<String> NUMBERS = List.of("k", "strength_factor", "stiffness_factor");

  private final CsvTable table;
  private final Origin origin;
  private final BitSet used = new BitSet();

  private Tables(Value reference, Path file, Predicate<List<String>> isHeader, String wanted) {
    table = CsvTable.read(file, (keys, next) -> isHeader.test(keys), wanted);
    origin = reference.origin().beside(file.toString());
  }

  /** A model or scenario with each file name replaced by its table. */
  static Value.Mapping expand(Value.Mapping model, Function<Value, Path> files) {
    Value.Mapping result = model;
    if (model.get("nodes") instanceof Value.Scalar name) {
      result =
          result.with(
              "nodes",
              new Tables(
                      name,
                      files.apply(name),
                      keys -> keys.containsAll(List.of("x", "y", "z")),
                      "the columns name, x, y and z")
                  .nodes());
    }
    if (model.get("members") instanceof Value.Scalar name) {
      result =
          result.with(
              "members",
              new Tables(
                      name,
                      files.apply(name),
                      keys ->
                          keys.contains("nodes")
                              || (!Collections.disjoint(keys, START)
                                  && !Collections.disjoint(keys, END)),
                      "the columns name, start and end")
                  .members());
    }
    if (model.get("loads") instanceof Value.Mapping loads) {
      Value.Mapping expanded = loads;
      for (Value.Entry entry : loads.entries().values()) {
        if (entry.value() instanceof Value.Mapping load
            && load.get("nodal") instanceof Value.Scalar name) {
          expanded =
              expanded.with(
                  entry.name(),
                  load.with(
                      "nodal",
                      new Tables(
                              name,
                              files.apply(name),
                              keys ->
                                  !Collections.disjoint(
                                      keys, List.of("fx", "fy", "fz", "mx", "my", "mz")),
                              "the columns node, fx, fy and fz")
                          .nodal()));
        }
      }
      result = result.with("loads", expanded);
    }
    return result;
  }

  private int column(Collection<String> keys) {
    int column = table.column(keys);
    if (column >= 0) {
      used.set(column);
    }
    return column;
  }

  private Value.Scalar cell(CsvTable.Row row, int column, String text) {
    return new Value.Scalar(origin, row.line(), max(0, column) + 1, text, false);
  }

  private Value number(CsvTable.Row row, int column, boolean zeroIfEmpty) {
    String text = table.numeric(row, column);
    if (text.isEmpty() && !zeroIfEmpty) {
      throw table.error(row, column, "the cell under " + table.headers().get(column) + " is empty");
    }
    return cell(
        row,
        column,
        text.isEmpty()
            ? "0"
            : Double.isNaN(Numbers.parse(text)) || table.units().get(column).equals("-")
                ? text
                : (text + " " + table.units().get(column)).strip());
  }

  private Value byName(String alias, Function<CsvTable.Row, Object> content) {
    int name = column(Stream.concat(NAME.stream(), Stream.of(alias)).toList());
    if (name < 0) {
      throw new Value.Scalar(origin, table.headerLine(), 1, "", true)
          .mistake("the header needs a column \"" + alias + "\" or \"name\"");
    }
    for (int column = 0; column < table.headers().size(); column++) {
      if (!used.get(column) && !REMARKS.contains(CsvTable.key(table.headers().get(column)))) {
        throw new Value.Scalar(origin, table.headerLine(), column + 1, "", true)
            .mistake(
                "unknown column "
                    + Mistake.quote(table.headers().get(column))
                    + "; one for remarks is named \"comment\"");
      }
    }
    Map<String, Value.Entry> entries = new LinkedHashMap<>();
    for (CsvTable.Row row : table.rows()) {
      if (row.get(name).isEmpty()) {
        throw table.error(row, name, "this row has no name");
      }
      Value.Entry earlier =
          entries.putIfAbsent(
              row.get(name),
              new Value.Entry(
                  cell(row, name, row.get(name)),
                  Value.of(origin, row.line(), content.apply(row))));
      if (earlier != null) {
        throw table.error(
            row,
            name,
            Mistake.quote(row.get(name))
                + " is repeated; it is first on line "
                + earlier.key().line());
      }
    }
    return new Value.Mapping(origin, table.headerLine(), 1, entries);
  }

  private Value nodes() {
    List<Integer> axes = Stream.of("x", "y", "z").map(axis -> column(List.of(axis))).toList();
    return byName("node", row -> axes.stream().map(axis -> number(row, axis, false)).toList());
  }

  private Value nodal() {
    List<Integer> components =
        Stream.of("fx", "fy", "fz", "mx", "my", "mz").map(key -> column(List.of(key))).toList();
    return byName(
        "node", row -> components.stream().map(component -> number(row, component, true)).toList());
  }

  private Value members() {
    int chain = column(List.of("nodes"));
    List<Integer> ends = chain >= 0 ? List.of() : List.of(column(START), column(END));
    Map<String, Integer> others = new LinkedHashMap<>();
    Stream.concat(WORDS.stream(), NUMBERS.stream())
        .forEach(key -> others.put(key, column(List.of(key))));
    return byName(
        "member",
        row -> {
          Map<String, Object> member =
              Value.pairs(
                  "nodes",
                  chain >= 0
                      ? Arrays.stream(row.get(chain).split("[\\s,;]+", -1))
                          .map(node -> cell(row, chain, node))
                          .toList()
                      : ends.stream().map(end -> cell(row, end, row.get(end))).toList());
          others.forEach(
              (key, column) -> {
                if (!row.get(column).isEmpty()) {
                  member.put(
                      key,
                      NUMBERS.contains(key)
                          ? number(row, column, false)
                          : cell(row, column, row.get(column)));
                }
              });
          return member;
        });
  }
}
