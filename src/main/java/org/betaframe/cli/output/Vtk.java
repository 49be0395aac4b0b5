package org.betaframe.cli.output;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.betaframe.coupling.response.Geometry;

/**
 * A structure and its results as a legacy VTK file, which ParaView opens. Members are lines, in the
 * model's order.
 */
public final class Vtk {
  /**
   * VTK has no infinity, so an infinite value is written as this many times the greatest finite
   * one.
   */
  private static final double BEYOND = 2;

  private Vtk() {}

  public static String write(Geometry geometry, Outcome outcome) {
    Map<String, Integer> points = new HashMap<>();
    StringBuilder text =
        new StringBuilder(
            "# vtk DataFile Version 3.0\nbetaframe\nASCII\nDATASET POLYDATA\nPOINTS "
                + geometry.nodes().size()
                + " double\n");
    geometry
        .nodes()
        .forEach(
            (name, position) -> {
              points.put(name, points.size());
              text.append(join(position));
            });
    int members = geometry.members().size();
    text.append(
        "LINES "
            + members
            + " "
            + geometry.members().values().stream().mapToInt(line -> line.nodes().size() + 1).sum()
            + "\n");
    geometry
        .members()
        .values()
        .forEach(
            line ->
                text.append(line.nodes().size())
                    .append(' ')
                    .append(join(line.nodes().stream().map(points::get).toList())));
    text.append(
        "CELL_DATA "
            + members
            + "\nFIELD members "
            + (outcome.colourings.size() + 1)
            + "\nmember 1 "
            + members
            + " string\n");
    geometry.members().keySet().forEach(name -> text.append(encode(name)).append('\n'));
    for (Outcome.Colouring colouring : outcome.colourings) {
      double most =
          BEYOND
              * colouring.values().values().stream()
                  .filter(Double::isFinite)
                  .mapToDouble(Math::abs)
                  .max()
                  .orElse(1);
      text.append(encode(colouring.label().replace("β", "beta")) + " 1 " + members + " double\n");
      geometry.members().keySet().stream()
          .map(name -> colouring.values().getOrDefault(name, Double.NaN))
          .forEach(
              value ->
                  text.append(value.isNaN() ? "nan" : String.valueOf(max(-most, min(most, value))))
                      .append('\n'));
    }
    text.append("POINT_DATA " + points.size() + "\nSCALARS supported int\nLOOKUP_TABLE default\n");
    Set<String> supports = Set.copyOf(geometry.supports());
    geometry.nodes().keySet().forEach(name -> text.append(supports.contains(name) ? "1\n" : "0\n"));
    outcome.displacements.forEach(
        (label, byNode) -> {
          text.append("VECTORS " + encode(label) + " double\n");
          geometry
              .nodes()
              .keySet()
              .forEach(name -> text.append(join(requireNonNull(byNode.get(name)).subList(0, 3))));
        });
    return text.toString();
  }

  private static String join(List<?> values) {
    return values.stream().map(String::valueOf).collect(Collectors.joining(" ", "", "\n"));
  }

  private static String encode(String name) {
    return java.net.URLEncoder.encode(name, UTF_8).replace("+", "%20");
  }
}
