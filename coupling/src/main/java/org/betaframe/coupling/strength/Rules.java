package org.betaframe.coupling.strength;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.util.Objects.requireNonNull;

import org.betaframe.coupling.definition.MemberSpec;
import org.betaframe.coupling.definition.Profile;
import org.betaframe.coupling.definition.Resistance;

/** Nominal strengths by each rule. */
public final class Rules {
  /** A prismatic member, with its buckling lengths about local y and z. */
  public record Column(
      Profile profile, double modulus, double yieldStress, double lengthY, double lengthZ) {
    public static Column of(
        MemberSpec member, MemberSpec.Segment segment, double unbraced, double[] x) {
      return new Column(
          segment.section().at(x),
          segment.material().modulus().value(x),
          requireNonNull(segment.material().yieldStress()).value(x),
          member.ky() * unbraced,
          member.kz() * unbraced);
    }

    public double slenderness() {
      return profile.slenderness(lengthY, lengthZ);
    }

    /** Euler's stress about the weaker axis. */
    public double euler() {
      return PI * PI * modulus / pow(slenderness(), 2);
    }

    /** Euler's load about local y (0) or z (1). */
    public double eulerLoad(int axis) {
      return PI
          * PI
          * modulus
          * (axis == 0 ? profile.iy() / (lengthY * lengthY) : profile.iz() / (lengthZ * lengthZ));
    }
  }

  private Rules() {}

  public static Capacity nominal(Resistance.Rule rule, Column column) {
    Profile profile = column.profile;
    double fy = column.yieldStress;
    double squash = fy * profile.area();
    if (rule == Resistance.Rule.AISC) {
      return new Capacity(
          squash, Aisc.compression(column), Aisc.bending(column, 0), Aisc.bending(column, 1));
    }
    if (rule.isTubular()) {
      double moment = Tubular.bendingStress(column) * profile.wy();
      return new Capacity(
          squash, Tubular.columnStress(rule, column) * profile.area(), moment, moment);
    }
    double squared = fy / column.euler();
    double lambda = sqrt(squared);
    double share =
        rule == Resistance.Rule.CRC
            ? (squared < 2 ? 1 - squared / 4 : 1 / squared)
            : lambda < 1.41 ? 1 - 0.091 * lambda - 0.22 * squared : 1 / squared;
    return new Capacity(squash, share * squash, fy * profile.zy(), fy * profile.zz());
  }

  /** The weight of M/Mp beside N/Nc in the rule's straight-line stability check. */
  public static double momentWeight(Resistance.Rule rule) {
    return rule == Resistance.Rule.AISC || rule == Resistance.Rule.CRC ? 8.0 / 9 : 1;
  }
}
