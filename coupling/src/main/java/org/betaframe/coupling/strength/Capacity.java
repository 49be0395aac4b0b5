package org.betaframe.coupling.strength;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import org.betaframe.coupling.definition.MemberSpec;
import org.betaframe.coupling.definition.Resistance;
import org.betaframe.reliability.formula.Expression;

/** A member's strengths; infinite in a mode in which it does not fail. */
public record Capacity(double tension, double compression, double bendingY, double bendingZ) {
  public static final Capacity UNLIMITED =
      new Capacity(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY);

  /**
   * The mean strengths of a member that buckles over k times an unbraced length. Its weakest
   * segment decides.
   */
  public static Capacity of(MemberSpec member, double unbraced, double[] x) {
    Resistance resistance = member.resistance();
    if (resistance == null) {
      return UNLIMITED;
    }
    Resistance.Rule rule = resistance.rule();
    Capacity ruled = UNLIMITED;
    for (int i = 0; rule != null && i < member.segments().size(); i++) {
      MemberSpec.Segment segment = member.segments().get(i);
      Capacity own = Rules.nominal(rule, Rules.Column.of(member, segment, unbraced, x));
      ruled =
          new Capacity(
              min(ruled.tension, own.tension),
              min(ruled.compression, own.compression),
              min(ruled.bendingY, own.bendingY),
              min(ruled.bendingZ, own.bendingZ));
    }
    double factor = resistance.factor().value(x);
    double damage = member.strengthFactor();
    return new Capacity(
        damage * mean(resistance.tension(), 0, factor * ruled.tension, x),
        damage * mean(resistance.compression(), 0, factor * ruled.compression, x),
        damage * mean(resistance.bending(), 0, factor * ruled.bendingY, x),
        damage * mean(resistance.bending(), 1, factor * ruled.bendingZ, x));
  }

  private static double mean(Resistance.Strength strength, int axis, double ruled, double[] x) {
    List<Expression> given = strength.mean();
    double mean =
        given.isEmpty()
            ? ruled * strength.bias().value(x)
            : given.get(min(axis, given.size() - 1)).value(x);
    // A draw far in a normal's tail can leave no strength, or none that the rule can compute.
    return mean > 0 ? mean : 1e-100;
  }

  /** The strength that a mode's draws are measured against. */
  public double against(Resistance.Kind kind) {
    return kind == Resistance.Kind.TENSION
        ? tension
        : kind == Resistance.Kind.COMPRESSION ? compression : bendingY;
  }

  /** The axial force that leaves a hinge no moment. */
  public double squash() {
    return Double.isInfinite(tension)
        ? compression
        : Double.isInfinite(compression) ? tension : max(tension, compression);
  }
}
