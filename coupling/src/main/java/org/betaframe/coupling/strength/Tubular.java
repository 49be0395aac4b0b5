package org.betaframe.coupling.strength;

import static java.lang.Math.min;
import static java.lang.Math.pow;

import org.betaframe.coupling.definition.Profile;
import org.betaframe.coupling.definition.Resistance;

/**
 * Nominal stresses of a tube by API RP 2A-LRFD (1993) and ISO 19902 (2007), without hydrostatic
 * pressure.
 */
public final class Tubular {
  private Tubular() {}

  /** The stress at which the wall yields or buckles locally. */
  public static double localStress(Resistance.Rule rule, Rules.Column column) {
    double fy = column.yieldStress();
    double ratio = column.profile().width() / column.profile().wall();
    double elastic = 0.6 * column.modulus() / ratio;
    if (rule == Resistance.Rule.ISO) {
      return fy / elastic <= 0.170 ? fy : (1.047 - 0.274 * fy / elastic) * fy;
    }
    return ratio <= 60 ? fy : min(elastic, (1.64 - 0.23 * pow(ratio, 0.25)) * fy);
  }

  static double columnStress(Resistance.Rule rule, Rules.Column column) {
    double local = localStress(rule, column);
    double squared = local / column.euler();
    if (rule == Resistance.Rule.ISO) {
      return local * (squared <= 1.34 * 1.34 ? 1 - 0.278 * squared : 0.9 / squared);
    }
    return local * (squared < 2 ? 1 - 0.25 * squared : 1 / squared);
  }

  static double bendingStress(Rules.Column column) {
    Profile profile = column.profile();
    double x = column.yieldStress() * profile.width() / (column.modulus() * profile.wall());
    return profile.zy()
        / profile.wy()
        * column.yieldStress()
        * (x <= 0.0517 ? 1 : x <= 0.1034 ? 1.13 - 2.58 * x : 0.94 - 0.76 * x);
  }
}
