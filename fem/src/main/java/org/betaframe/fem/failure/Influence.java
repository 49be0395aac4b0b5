package org.betaframe.fem.failure;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.betaframe.fem.elastic.Mesh;
import org.betaframe.fem.elastic.Solution;
import org.betaframe.fem.elastic.Stiffness;
import org.jspecify.annotations.Nullable;

/**
 * Gauge forces as s = Σ c f − G e: f from each load pattern, and e the inelastic deformations at
 * the gauges. A column of G costs one solve, and is found only when something fails there.
 */
public final class Influence {
  /**
   * Forces below this share of their scale, in the energy norm, are round-off. Clearing them keeps
   * idle members from ever failing.
   */
  private static final double ROUND_OFF = 1e-11;

  /**
   * Columns shorter than this stay in the processor's cache, where summing them always beats a
   * solve.
   */
  private static final int FEW_ROWS = 5000;

  private final double[] own;
  private final IntFunction<double[]> patternSource;
  private final UnaryOperator<double[]> effect;
  private final int manyColumns;
  private final AtomicReferenceArray<double @Nullable []> patterns;
  private final AtomicReferenceArray<double @Nullable []> columns;
  private final AtomicLong room = new AtomicLong(Runtime.getRuntime().maxMemory() / 4);

  private Influence(
      double[] own,
      int patternCount,
      IntFunction<double[]> patternSource,
      UnaryOperator<double[]> effect,
      int manyColumns) {
    this.own = own;
    this.patternSource = patternSource;
    this.effect = effect;
    this.manyColumns = manyColumns;
    patterns = new AtomicReferenceArray<>(patternCount);
    columns = new AtomicReferenceArray<>(own.length);
  }

  /** The influence of the patterns and of inelastic deformation on the gauges. */
  public static Influence of(
      Stiffness stiffness, List<Gauge> gauges, int patternCount, IntFunction<Solution> solutions) {
    Mesh mesh = stiffness.mesh();
    double[][] shares = gauges.stream().map(gauge -> gauge.shares(mesh)).toArray(double[][]::new);
    double[] own = new double[shares.length];
    Arrays.setAll(
        own, row -> mesh.element(gauges.get(row).element()).stiffnessAgainst(shares[row]));
    double[] root = Arrays.stream(own).map(value -> sqrt(max(value, 0))).toArray();
    IntFunction<double[]> pattern =
        index -> {
          double[] forces = read(solutions.apply(index), gauges, shares);
          double scale = 0;
          for (int row = 0; row < forces.length; row++) {
            scale = max(scale, root[row] > 0 ? abs(forces[row]) / root[row] : 0);
          }
          return cleaned(forces, root, scale, 1);
        };
    UnaryOperator<double[]> effect =
        atGauges -> {
          double scale = 0;
          for (int row = 0; row < root.length; row++) {
            scale = max(scale, abs(atGauges[row]) * root[row]);
          }
          return cleaned(
              read(impose(stiffness, gauges, atGauges), gauges, shares), root, scale, -1);
        };
    double solve = 6.0 * stiffness.entries() + 300.0 * mesh.size() + 30.0 * own.length;
    return new Influence(
        own,
        patternCount,
        pattern,
        effect,
        own.length < FEW_ROWS ? Integer.MAX_VALUE : (int) (solve / own.length));
  }

  private static double[] read(Solution solution, List<Gauge> gauges, double[][] shares) {
    double[] forces = new double[shares.length];
    for (int row = 0; row < forces.length; row++) {
      Gauge gauge = gauges.get(row);
      double force = gauge.freePart(solution);
      for (int i = 0; i < shares[row].length; i++) {
        force += shares[row][i] * solution.basicForce(gauge.element(), i);
      }
      forces[row] = force;
    }
    return forces;
  }

  private static double[] cleaned(double[] forces, double[] root, double scale, double sign) {
    for (int row = 0; row < forces.length; row++) {
      forces[row] = abs(forces[row]) > ROUND_OFF * scale * root[row] ? sign * forces[row] : 0;
    }
    return forces;
  }

  /** The displacements and forces that inelastic deformations at the gauges cause. */
  public static Solution impose(Stiffness stiffness, List<Gauge> gauges, double[] atGauges) {
    double[] deformations = new double[6 * stiffness.mesh().size()];
    for (int row = 0; row < atGauges.length; row++) {
      double[] shares =
          atGauges[row] == 0 ? new double[0] : gauges.get(row).shares(stiffness.mesh());
      for (int i = 0; i < shares.length; i++) {
        deformations[6 * gauges.get(row).element() + i] += shares[i] * atGauges[row];
      }
    }
    return stiffness.impose(deformations);
  }

  /** The same numbers for some of the rows only. */
  Influence restrictedTo(int[] rows) {
    return new Influence(
        pick(own, rows),
        patterns.length(),
        index -> pick(pattern(index), rows),
        some -> {
          double[] all = new double[own.length];
          IntStream.range(0, rows.length).forEach(row -> all[rows[row]] = some[row]);
          return pick(effect.apply(all), rows);
        },
        manyColumns);
  }

  private static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    Arrays.setAll(picked, i -> values[rows[i]]);
    return picked;
  }

  /** Whether one solve is cheaper than a sum of so many columns. */
  public boolean prefersSolve(int count) {
    return count > manyColumns;
  }

  /** G e, by one solve. */
  public double[] effect(double[] deformations) {
    return effect.apply(deformations);
  }

  public int rows() {
    return own.length;
  }

  /**
   * The element's own stiffness at a gauge: what the diagonal of G would be between fixed nodes.
   */
  public double ownStiffness(int row) {
    return own[row];
  }

  /** The gauge forces of a load pattern. The array is shared; do not change it. */
  public double[] pattern(int index) {
    double[] known = patterns.get(index);
    if (known == null) {
      known = patternSource.apply(index);
      patterns.set(index, known);
    }
    return known;
  }

  /**
   * A column of G. Columns are kept until they fill a quarter of the heap. The array is shared; do
   * not change it.
   */
  public double[] column(int row) {
    double[] known = columns.get(row);
    if (known == null) {
      double[] unit = new double[own.length];
      unit[row] = 1;
      known = effect.apply(unit);
      if (room.addAndGet(-8L * own.length) > 0) {
        columns.set(row, known);
      }
    }
    return known;
  }
}
