package org.betaframe.models.sea;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.betaframe.reliability.formula.Expression;
import org.jspecify.annotations.Nullable;

/**
 * The water around a structure, in SI. Heights other than {@code level} count up from still water.
 *
 * @param level the model's z at still water
 * @param current its speed by height, in the direction of the waves
 * @param appurtenances multiplies the force on every member
 * @param kinematics multiplies the wave's velocity and acceleration
 */
public record Sea(
    double depth,
    double level,
    double density,
    NavigableMap<Double, Double> current,
    List<Growth> growth,
    Expression cd,
    Expression cm,
    double appurtenances,
    double kinematics,
    @Nullable Deck deck) {
  /** A band of marine growth. */
  public record Growth(double from, double to, double thickness) {}

  /** A deck that a crest can strike, and the nodes that share its force. */
  public record Deck(double bottom, double top, double width, Expression cd, List<Integer> nodes) {}

  /** The current at a height, its profile stretched from the bed to the surface. */
  double currentAt(double z, double surface) {
    double still = depth * (depth + z) / (depth + surface) - depth;
    Map.Entry<Double, Double> below = current.floorEntry(still);
    Map.Entry<Double, Double> above = current.higherEntry(still);
    if (below == null || above == null) {
      return below != null ? below.getValue() : above != null ? above.getValue() : 0;
    }
    return below.getValue()
        + (above.getValue() - below.getValue())
            * (still - below.getKey())
            / (above.getKey() - below.getKey());
  }

  double growthAt(double z) {
    return growth.stream()
        .filter(band -> band.from <= z && z <= band.to)
        .mapToDouble(Growth::thickness)
        .max()
        .orElse(0);
  }
}
