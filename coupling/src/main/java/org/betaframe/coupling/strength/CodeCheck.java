package org.betaframe.coupling.strength;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.betaframe.coupling.definition.Profile;
import org.betaframe.coupling.definition.Resistance;
import org.betaframe.coupling.definition.Section;

/** The check of one prismatic member under one set of factored forces. */
public final class CodeCheck {
  /** API's and ISO's moment reduction factor for members of frames, whatever their end moments. */
  private static final double TUBULAR_CM = 0.85;

  /**
   * The clause that governs.
   *
   * @param demand the size of the axial force
   * @param capacity the factored axial strength in its sense
   * @param utilisation their ratio, or that of the interaction or shear where one governs
   */
  public record Verdict(
      double demand, double capacity, double utilisation, String clause, boolean compressed) {}

  private final Resistance.Rule code;
  private final Rules.Column column;
  private final Capacity factored;
  private final double compressionFactor;
  private final double scale;

  /**
   * Sets up the check.
   *
   * @param scale multiplies every strength, for damage and the system factor
   */
  public CodeCheck(
      Resistance.Rule code,
      Rules.Column column,
      Map<Resistance.Kind, Double> factors,
      double scale) {
    this.code = code;
    this.column = column;
    this.scale = scale;
    Capacity nominal = Rules.nominal(code, column);
    compressionFactor = scale * factor(code, Resistance.Kind.COMPRESSION, factors);
    double bending = scale * factor(code, Resistance.Kind.BENDING, factors);
    factored =
        new Capacity(
            scale * factor(code, Resistance.Kind.TENSION, factors) * nominal.tension(),
            compressionFactor * nominal.compression(),
            bending * nominal.bendingY(),
            bending * nominal.bendingZ());
  }

  /** The resistance factor, as a multiplier: the model's own, or else the code's. */
  public static double factor(
      Resistance.Rule code, Resistance.Kind kind, Map<Resistance.Kind, Double> given) {
    boolean compression = kind == Resistance.Kind.COMPRESSION;
    return given.getOrDefault(
        kind,
        code == Resistance.Rule.API
            ? (compression ? 0.85 : 0.95)
            : code == Resistance.Rule.ISO ? 1 / (compression ? 1.18 : 1.05) : 0.9);
  }

  /** What a code asks that is not checked here. */
  public static String unchecked(Resistance.Rule code) {
    return code.isTubular()
        ? "hydrostatic pressure, joints, conical transitions, fatigue and sway"
        : "rupture of net sections, connections, torsional and lateral-torsional buckling, web"
            + " buckling, shear, torsion and sway";
  }

  /**
   * Checks forces.
   *
   * @param stations N, Vy, Vz, T, My and Mz from the start to the end
   * @param loadedBetweenEnds whether the moments do not run straight from end to end
   */
  public Verdict check(List<double[]> stations, boolean loadedBetweenEnds) {
    double tension = max(0, stations.stream().mapToDouble(forces -> forces[0]).max().orElseThrow());
    double compression =
        max(0, stations.stream().mapToDouble(forces -> -forces[0]).max().orElseThrow());
    boolean compressed = compression / factored.compression() > tension / factored.tension();
    double demand = compressed ? compression : tension;
    double capacity = compressed ? factored.compression() : factored.tension();
    Map<String, Double> clauses = new LinkedHashMap<>();
    if (code.isTubular()) {
      clauses.put(compressed ? "column buckling" : "axial tension", demand / capacity);
    } else {
      clauses.put(
          !compressed
              ? "D2 yielding"
              : Aisc.wallSlenderness(column) > 1 ? "E7 slender wall" : "E3 flexural buckling",
          demand / capacity);
    }
    double[] moments =
        IntStream.of(4, 5)
            .mapToDouble(
                axis ->
                    stations.stream().mapToDouble(forces -> abs(forces[axis])).max().orElseThrow())
            .toArray();
    if (stations.stream().anyMatch(forces -> forces[3] != 0) || moments[0] + moments[1] > 0) {
      if (code.isTubular()) {
        stations.forEach(forces -> section(forces, clauses));
        clauses.put(
            "stability with bending", compression > 0 ? stability(compression, moments) : 0);
      } else {
        double bending = 0;
        for (int axis = 0; axis < 2; axis++) {
          double cm =
              loadedBetweenEnds
                  ? 1
                  : equivalentMoment(
                      stations.get(0)[4 + axis], stations.get(stations.size() - 1)[4 + axis]);
          bending +=
              moments[axis] == 0
                  ? 0
                  : max(1, cm * amplifier(compression / column.eulerLoad(axis)))
                      * moments[axis]
                      / (axis == 0 ? factored.bendingY() : factored.bendingZ());
        }
        double axial = demand / capacity;
        clauses.put(
            axial >= 0.2 ? "H1-1a interaction" : "H1-1b interaction",
            axial >= 0.2 ? axial + 8.0 / 9 * bending : axial / 2 + bending);
      }
    }
    Map.Entry<String, Double> worst =
        clauses.entrySet().stream()
            .reduce((one, other) -> other.getValue() > one.getValue() * (1 + 1e-9) ? other : one)
            .orElseThrow();
    return new Verdict(
        demand,
        capacity,
        worst.getValue(),
        worst.getKey(),
        compression > 1e-6 * factored.compression());
  }

  private static double equivalentMoment(double start, double end) {
    return 0.6 + 0.4 * (abs(start) > abs(end) ? end / start : start / end);
  }

  private static double amplifier(double shareOfEuler) {
    return shareOfEuler < 1 ? 1 / (1 - shareOfEuler) : Double.POSITIVE_INFINITY;
  }

  private void section(double[] forces, Map<String, Double> clauses) {
    Profile profile = column.profile();
    double axial =
        forces[0] >= 0
            ? forces[0] / factored.tension()
            : -forces[0] / (compressionFactor * Tubular.localStress(code, column) * profile.area());
    double used = code == Resistance.Rule.API && axial < 1 ? 1 - cos(PI / 2 * axial) : axial;
    clauses.merge(
        forces[0] >= 0 ? "tension with bending" : "section with bending",
        used + hypot(forces[4], forces[5]) / factored.bendingY(),
        Math::max);
    double shear =
        scale * (code == Resistance.Rule.API ? 0.95 : 1 / 1.05) * column.yieldStress() / sqrt(3);
    clauses.merge("shear", 2 * hypot(forces[1], forces[2]) / profile.area() / shear, Math::max);
    clauses.merge(
        "torsion", abs(forces[3]) * profile.width() / (2 * profile.j()) / shear, Math::max);
  }

  private double stability(double compression, double[] moments) {
    double euler = code == Resistance.Rule.API ? compressionFactor : 1;
    double[] amplified =
        IntStream.of(0, 1)
            .mapToDouble(
                axis ->
                    moments[axis] == 0
                        ? 0
                        : moments[axis] * amplifier(compression / (euler * column.eulerLoad(axis))))
            .toArray();
    return compression / factored.compression()
        + TUBULAR_CM * hypot(amplified[0], amplified[1]) / factored.bendingY();
  }

  /** Whether a wall is slender by AISC's Table B4.1a. */
  public boolean hasSlenderWall() {
    return !code.isTubular() && Aisc.wallSlenderness(column) > 1;
  }

  /** The code's limits of proportion that the member breaks. */
  public List<String> brokenLimits(boolean compressed, double unbraced, double metres) {
    Profile profile = column.profile();
    List<String> broken = new ArrayList<>();
    if (code.isTubular()) {
      int most = code == Resistance.Rule.ISO ? 120 : 300;
      if (profile.width() / profile.wall() > most) {
        broken.add("D/t is above the code's " + most);
      }
      if (profile.wall() * metres < 0.006 - 1e-9) {
        broken.add("the wall is under the code's 6 mm");
      }
    } else {
      double slenderness =
          compressed ? column.slenderness() : profile.slenderness(unbraced, unbraced);
      int most = compressed ? 200 : 300;
      if (slenderness > most) {
        broken.add(String.format(Locale.ROOT, "slenderness %.0f is above %d", slenderness, most));
      }
      if (profile.shape() == Section.Shape.TUBE && Aisc.wallSlenderness(column) > 0.45 / 0.11) {
        broken.add("D/t is above the code's 0.45 E/Fy");
      }
    }
    return broken;
  }
}
