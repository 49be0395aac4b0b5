package org.betaframe.models.expression;

import static java.lang.Math.pow;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.coupling.definition.Units;

/** The powers of length, force, mass and time in a quantity. */
public record Dimension(int length, int force, int mass, int time) {
  public static final Dimension NUMBER = new Dimension(0, 0, 0, 0);
  public static final Dimension LENGTH = new Dimension(1, 0, 0, 0);
  public static final Dimension FORCE = new Dimension(0, 1, 0, 0);
  public static final Dimension MASS = new Dimension(0, 0, 1, 0);
  public static final Dimension TIME = new Dimension(0, 0, 0, 1);
  public static final Dimension MOMENT = new Dimension(1, 1, 0, 0);
  public static final Dimension LINE_LOAD = new Dimension(-1, 1, 0, 0);
  public static final Dimension STRESS = new Dimension(-2, 1, 0, 0);
  public static final Dimension DENSITY = new Dimension(-3, 0, 1, 0);
  public static final Dimension SPEED = new Dimension(1, 0, 0, -1);

  /** This times a power of another. */
  public Dimension times(Dimension other, int power) {
    return new Dimension(
        length + power * other.length,
        force + power * other.force,
        mass + power * other.mass,
        time + power * other.time);
  }

  public Dimension power(int power) {
    return NUMBER.times(this, power);
  }

  /** The size in SI of one of these in a model's units. */
  public double size(Units units) {
    return pow(units.metres(), length) * pow(units.newtons(), force);
  }

  /** Its name with an article. */
  String describe() {
    String known =
        Map.of(
                NUMBER,
                "a plain number",
                LENGTH,
                "a length",
                FORCE,
                "a force",
                MASS,
                "a mass",
                TIME,
                "a time",
                MOMENT,
                "a moment",
                LINE_LOAD,
                "a force per length",
                STRESS,
                "a stress",
                DENSITY,
                "a density",
                SPEED,
                "a speed")
            .get(this);
    if (known != null || equals(LENGTH.power(2))) {
      return known != null ? known : "an area";
    }
    int[] powers = {force, mass, length, time};
    return IntStream.range(0, 4)
        .filter(i -> powers[i] != 0)
        .mapToObj(
            i ->
                List.of("force", "mass", "length", "time").get(i)
                    + (powers[i] == 1 ? "" : "^" + powers[i]))
        .collect(Collectors.joining(" × ", "a quantity of ", ""));
  }
}
