package org.betaframe.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.betaframe.fem.structure.Vec3;
import org.betaframe.reliability.sampling.Stream64;

/** A redundant space truss, each free node tied to four or five earlier ones. */
final class RandomTruss {
  private static final int SUPPORTS = 5;

  private record Bar(int from, int to, double area, double tension, double compression) {}

  private final List<Vec3> nodes = new ArrayList<>();
  private final List<Vec3> held = new ArrayList<>();
  private final List<Vec3> pushed = new ArrayList<>();
  private final List<Bar> bars = new ArrayList<>();

  RandomTruss(long seed) {
    Random random = new Random(Stream64.key(seed, 0));
    Supplier<Vec3> vector = () -> Vec3.of(random.doubles(3, -1, 1).toArray(), 0);
    for (int node = 0; node < SUPPORTS + 4; node++) {
      nodes.add(vector.get().times(3));
      held.add(vector.get().times(0.05));
      pushed.add(vector.get());
      List<Integer> earlier = new ArrayList<>(IntStream.range(0, node).boxed().toList());
      Collections.shuffle(earlier, random);
      for (int other :
          node < SUPPORTS ? List.<Integer>of() : earlier.subList(0, 4 + random.nextInt(2))) {
        bars.add(
            new Bar(
                other,
                node,
                1 + random.nextDouble(),
                1 + random.nextDouble(),
                0.5 + random.nextDouble()));
      }
    }
  }

  String text(double eta) {
    return text(eta, UnaryOperator.identity(), 1, false);
  }

  /**
   * The model turned, with lengths and forces in units that are a thousandth or 1 of m and kN, and
   * perhaps written backward.
   */
  String text(double eta, UnaryOperator<Vec3> turn, double scale, boolean backward) {
    BiFunction<Integer, IntFunction<String>, String> lines =
        (count, line) ->
            IntStream.range(0, count)
                .map(i -> backward ? count - 1 - i : i)
                .mapToObj(line)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", ", "{", "}"));
    Function<List<Vec3>, String> load =
        forces ->
            lines.apply(
                nodes.size(),
                i ->
                    i < SUPPORTS
                        ? ""
                        : "n" + i + ": " + turn.apply(forces.get(i)).times(scale).toList());
    return String.join(
        "\n",
        scale == 1 ? "units: {length: m, force: kN}" : "units: {length: mm, force: N}",
        "variables: {L: {distribution: gumbel, mean: 0.1, cov: 0.3}}",
        "materials: {m: {E: 200 GPa}}",
        "sections: "
            + lines.apply(
                bars.size(), i -> "s" + i + ": {shape: general, A: " + bars.get(i).area + " cm2}"),
        "resistances: "
            + lines.apply(
                bars.size(),
                i ->
                    "r"
                        + i
                        + ": {tension: {mean: "
                        + bars.get(i).tension
                        + " kN, distribution: lognormal, cov: 0.1}, compression: {mean: "
                        + bars.get(i).compression
                        + " kN, distribution: lognormal, cov: 0.15, eta: "
                        + eta
                        + "}}"),
        "nodes: "
            + lines.apply(
                nodes.size(), i -> "n" + i + ": " + turn.apply(nodes.get(i)).times(scale).toList()),
        "supports: " + lines.apply(SUPPORTS, i -> "n" + i + ": pinned"),
        "members: "
            + lines.apply(
                bars.size(),
                i ->
                    "b"
                        + i
                        + ": {nodes: [n"
                        + bars.get(i).from
                        + ", n"
                        + bars.get(i).to
                        + "], material: m, section: s"
                        + i
                        + ", resistance: r"
                        + i
                        + "}"),
        "loads: {held: {nodal: "
            + load.apply(held)
            + "}, pushed: {push: true, factor: L, nodal: "
            + load.apply(pushed)
            + "}}");
  }

  /** The plastic limit load, by the static theorem. */
  double limitLoad() {
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int row = 3 * SUPPORTS; row < 3 * nodes.size(); row++) {
      double[] equilibrium = new double[bars.size() + 1];
      for (int i = 0; i < bars.size(); i++) {
        Bar bar = bars.get(i);
        equilibrium[i] =
            nodes.get(bar.to).minus(nodes.get(bar.from)).unit().get(row % 3)
                * (bar.to == row / 3 ? 1 : bar.from == row / 3 ? -1 : 0);
      }
      equilibrium[bars.size()] = -pushed.get(row / 3).get(row % 3);
      constraints.add(
          new LinearConstraint(equilibrium, Relationship.EQ, held.get(row / 3).get(row % 3)));
    }
    for (int i = 0; i < bars.size(); i++) {
      double[] force = new double[bars.size() + 1];
      force[i] = 1;
      constraints.add(new LinearConstraint(force, Relationship.LEQ, bars.get(i).tension));
      constraints.add(new LinearConstraint(force, Relationship.GEQ, -bars.get(i).compression));
    }
    return Samples.maximise(constraints, bars.size() + 1);
  }
}
