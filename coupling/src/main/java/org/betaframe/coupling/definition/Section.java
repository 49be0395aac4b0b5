package org.betaframe.coupling.definition;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.betaframe.reliability.formula.Expression;

/**
 * A cross-section whose sizes may be random.
 *
 * @param values by their keys in the model file; a property that is given overrides the shape's
 * @param corner a box's outer corner radius over its wall
 */
public record Section(String name, Shape shape, Map<String, Expression> values, double corner) {
  /** The shapes. A width B lies along local y, and a height H along local z. */
  public enum Shape {
    TUBE,
    BOX,
    I,
    GENERAL
  }

  /** The corner of a cold-formed box with this nominal wall. */
  public static double cornerOf(double millimetres) {
    return millimetres > 10 + 1e-9 ? 3 : millimetres > 6 + 1e-9 ? 2.5 : 2;
  }

  private Expression get(String key) {
    return requireNonNull(values.get(key));
  }

  /** The area as a formula, for weights that follow it. */
  public Expression area() {
    if (values.containsKey("A")) {
      return get("A");
    }
    if (shape == Shape.I) {
      return get("B")
          .times(get("tf"))
          .times(2)
          .plus(get("H").minus(get("tf").times(2)).times(get("tw")));
    }
    Expression wall = get("t");
    return shape == Shape.TUBE
        ? get("D").minus(wall).times(wall).times(PI)
        : get("B")
            .plus(get("H"))
            .times(2)
            .minus(wall.times(4 + (4 - PI) * (corner * corner - pow(max(0, corner - 1), 2))))
            .times(wall);
  }

  /** The properties at given values of the variables. */
  public Profile at(double[] x) {
    Profile own =
        switch (shape) {
          case TUBE -> Profile.tube(get("D").value(x), get("t").value(x));
          case BOX -> Profile.box(get("B").value(x), get("H").value(x), get("t").value(x), corner);
          case I ->
              Profile.flanged(
                  get("B").value(x), get("H").value(x), get("tf").value(x), get("tw").value(x));
          case GENERAL -> Profile.UNKNOWN;
        };
    return new Profile(
        shape,
        own.width(),
        own.height(),
        own.wall(),
        own.web(),
        given("A", x, own.area()),
        given("Iy", x, own.iy()),
        given("Iz", x, own.iz()),
        given("J", x, own.j()),
        given("Zy", x, own.zy()),
        given("Zz", x, own.zz()));
  }

  /** A value that the model gives, or else another. */
  public double given(String key, double[] x, double otherwise) {
    Expression value = values.get(key);
    return value == null ? otherwise : value.value(x);
  }
}
