package org.betaframe.coupling.random;

import static java.lang.Math.abs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.reliability.sampling.Mixture;
import org.betaframe.reliability.variables.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * The density that samples are drawn from.
 *
 * @param shifted the coordinates in which it differs from the standard normal
 * @param integrated the level's distribution, if that is integrated instead of drawn
 */
public record Proposal(
    List<Mixture.Centre> centres,
    Mixture mixture,
    int[] shifted,
    @Nullable Distribution integrated) {
  /** A density around points of standard space, each with its share. */
  public static Proposal of(
      RandomStructure structure, List<Mixture.Centre> points, boolean integrate) {
    Distribution integrated = integrate ? structure.integrable() : null;
    int dropped = integrated == null ? -1 : structure.levelVariable;
    List<Mixture.Centre> centres =
        points.stream()
            .filter(point -> point.share() > 0)
            .map(
                point -> {
                  int[] kept =
                      IntStream.range(0, point.indices().length)
                          .filter(
                              i -> point.indices()[i] != dropped && abs(point.values()[i]) > 0.02)
                          .toArray();
                  return new Mixture.Centre(
                      Arrays.stream(kept).map(i -> point.indices()[i]).toArray(),
                      Arrays.stream(kept).mapToDouble(i -> point.values()[i]).toArray(),
                      point.share());
                })
            .toList();
    Mixture mixture = new Mixture(centres);
    return new Proposal(centres, mixture, mixture.shifted(), integrated);
  }

  /** Plain Monte Carlo, with the level integrated where it can be. */
  public static Proposal plain(RandomStructure structure) {
    return of(structure, List.of(Mixture.Centre.origin(1)), true);
  }
}
