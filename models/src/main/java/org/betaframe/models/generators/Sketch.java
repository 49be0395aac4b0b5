package org.betaframe.models.generators;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.fem.structure.Vec3;
import org.betaframe.models.text.Numbers;

/**
 * A generated model in metres and kilonewtons: a head of properties, then nodes, supports and
 * members, then a tail of loads.
 */
final class Sketch {
  private static final int MOST_MEMBERS = 60_000;

  private final Map<String, Vec3> nodes = new LinkedHashMap<>();
  private final StringBuilder supports = new StringBuilder();
  private final StringBuilder members = new StringBuilder();
  private int count;

  static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule);
    }
  }

  static String number(double value) {
    return Numbers.format(abs(value) < 1e-9 ? 0 : value, 9);
  }

  /** A size in metres, as whole millimetres. */
  static String size(double metres) {
    return max(1, Math.round(1000 * metres)) + " mm";
  }

  static String tube(double diameter, double wall) {
    return "{shape: tube, D: " + size(diameter) + ", t: " + size(wall) + "}";
  }

  /** The lines of a nodal load. */
  static String nodal(Stream<String> loaded, Function<String, Vec3> force) {
    return loaded
        .map(node -> "      " + node + ": " + list(force.apply(node)))
        .collect(Collectors.joining("\n", "nodal:\n", ""));
  }

  private static String list(Vec3 vector) {
    return vector.toList().stream().map(Sketch::number).collect(Collectors.joining(", ", "[", "]"));
  }

  String node(String name, Vec3 position) {
    require(
        nodes.size() < MOST_MEMBERS, "that is more than the limit of " + MOST_MEMBERS + " members");
    nodes.putIfAbsent(name, position);
    return name;
  }

  Vec3 at(String name) {
    return requireNonNull(nodes.get(name));
  }

  void support(String node, String kind) {
    supports.append("  ").append(node).append(": ").append(kind).append('\n');
  }

  /** Adds a member with its other keys, such as {@code section: leg}. */
  void member(String name, String keys, String... through) {
    require(++count <= MOST_MEMBERS, "that is more than the limit of " + MOST_MEMBERS + " members");
    members
        .append("  ")
        .append(name)
        .append(": {nodes: [")
        .append(String.join(", ", through))
        .append(']')
        .append(keys.isEmpty() ? "" : ", " + keys)
        .append("}\n");
  }

  /** Braces the panel between two lower and two upper nodes. */
  void brace(
      String name, Generators.Bracing bracing, String section, String[] lower, String[] upper) {
    String keys = "section: " + section + ", k: 0.8";
    if (bracing == Generators.Bracing.K) {
      String middle = node(name + "m", at(upper[0]).toward(at(upper[1]), 0.5));
      member("brace-" + name + "a", keys, lower[0], middle);
      member("brace-" + name + "b", keys, lower[1], middle);
      member("horizontal-" + name, keys, upper[0], middle, upper[1]);
      return;
    }
    if (bracing == Generators.Bracing.X) {
      double wide = at(lower[0]).minus(at(lower[1])).length();
      String crossing =
          node(
              name + "x",
              at(lower[0])
                  .toward(at(upper[1]), wide / (wide + at(upper[0]).minus(at(upper[1])).length())));
      member("brace-" + name + "a", keys, lower[0], crossing, upper[1]);
      member("brace-" + name + "b", keys, lower[1], crossing, upper[0]);
    } else {
      member("brace-" + name, keys, lower[0], upper[1]);
    }
    member("horizontal-" + name, keys, upper[0], upper[1]);
  }

  String write(String title, String head, String tail) {
    return "format: 1\ntitle: "
        + title
        + "\nunits: {length: m, force: kN}\n\n"
        + head
        + "\nnodes:\n"
        + nodes.entrySet().stream()
            .map(node -> "  " + node.getKey() + ": " + list(node.getValue()) + "\n")
            .collect(Collectors.joining())
        + "\nsupports:\n"
        + supports
        + "\nmembers:\n"
        + members
        + "\n"
        + tail;
  }
}
