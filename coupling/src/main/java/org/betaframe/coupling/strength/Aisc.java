package org.betaframe.coupling.strength;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.betaframe.coupling.definition.Profile;

/**
 * Nominal strengths by AISC 360-16: flexural buckling (E3), slender walls (E7), and yielding or
 * local buckling in bending (F3, F6, F7, F8).
 */
public final class Aisc {
  private Aisc() {}

  private static double root(Rules.Column column) {
    return sqrt(column.modulus() / column.yieldStress());
  }

  /**
   * The greatest width-to-thickness ratio of a wall, over its limit in Table B4.1a; 0 for a general
   * section.
   */
  public static double wallSlenderness(Rules.Column column) {
    Profile p = column.profile();
    double root = root(column);
    return switch (p.shape()) {
      case TUBE -> p.width() / p.wall() / (0.11 * root * root);
      case BOX -> (max(p.width(), p.height()) / p.wall() - 3) / (1.40 * root);
      case I ->
          max(
              p.width() / 2 / p.wall() / (0.56 * root),
              (p.height() - 2 * p.wall()) / p.web() / (1.49 * root));
      case GENERAL -> 0;
    };
  }

  static double compression(Rules.Column column) {
    double ratio = column.yieldStress() / column.euler();
    double critical = column.yieldStress() * (ratio <= 2.25 ? pow(0.658, ratio) : 0.877 / ratio);
    return critical
        * (wallSlenderness(column) > 1 ? effectiveArea(column, critical) : column.profile().area());
  }

  private static double effectiveArea(Rules.Column column, double critical) {
    Profile p = column.profile();
    double root = root(column);
    double relief = sqrt(column.yieldStress() / critical);
    return switch (p.shape()) {
      case TUBE -> p.area() * min(1, 0.038 * root * root * p.wall() / p.width() + 2.0 / 3);
      case BOX ->
          p.area()
              - 2 * lost(p.width() - 3 * p.wall(), p.wall(), 1.40 * root * relief, 0.20, 1.38)
              - 2 * lost(p.height() - 3 * p.wall(), p.wall(), 1.40 * root * relief, 0.20, 1.38);
      default ->
          p.area()
              - 4 * lost(p.width() / 2, p.wall(), 0.56 * root * relief, 0.22, 1.49)
              - lost(p.height() - 2 * p.wall(), p.web(), 1.49 * root * relief, 0.18, 1.31);
    };
  }

  /** The area that a plate loses by E7-3, with the constants c₁ and c₂ of Table E7.1. */
  private static double lost(double width, double wall, double limit, double c1, double c2) {
    double stress = c2 * limit * wall / width;
    return width / wall <= limit ? 0 : wall * width * max(0, 1 - (1 - c1 * stress) * stress);
  }

  /** The nominal moment about local y (0) or z (1), without lateral-torsional or web buckling. */
  static double bending(Rules.Column column, int axis) {
    Profile p = column.profile();
    double fy = column.yieldStress();
    double root = root(column);
    double plastic = fy * (axis == 0 ? p.zy() : p.zz());
    double elastic = fy * (axis == 0 ? p.wy() : p.wz());
    return switch (p.shape()) {
      case GENERAL -> plastic;
      case TUBE -> {
        double ratio = p.width() / p.wall() / (root * root);
        yield ratio <= 0.07
            ? plastic
            : min(plastic, elastic * (ratio <= 0.31 ? 0.021 / ratio + 1 : 0.33 / ratio));
      }
      case BOX -> {
        double flat = (axis == 0 ? p.width() : p.height()) - 3 * p.wall();
        double ratio = flat / p.wall() / root;
        // Taking the ineffective width from both flanges keeps the neutral axis in place, and is
        // safe.
        double depth = axis == 0 ? p.height() : p.width();
        double idle = flat * max(0, 1 - 1.92 / ratio * (1 - 0.38 / ratio)) * p.wall();
        yield ratio <= 1.40
            ? min(plastic, plastic - (plastic - elastic) * (3.57 * ratio - 4))
            : elastic - fy * idle * pow(depth - p.wall(), 2) / depth;
      }
      case I -> {
        double ratio = p.width() / 2 / p.wall() / root;
        double full = axis == 0 ? plastic : min(plastic, 1.6 * elastic);
        double kc = max(0.35, min(0.76, 4 / sqrt((p.height() - 2 * p.wall()) / p.web())));
        yield ratio <= 1
            ? min(full, full - (full - 0.7 * elastic) * (ratio - 0.38) / 0.62)
            : elastic * (axis == 0 ? 0.9 * kc : 0.69) / (ratio * ratio);
      }
    };
  }
}
