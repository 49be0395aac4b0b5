package org.betaframe.reliability.sampling;

import static java.lang.Math.pow;

import java.util.List;
import org.betaframe.reliability.Sampling;

/**
 * Improves an importance density by short runs whose samples are then thrown away, so that the
 * estimate stays unbiased.
 */
public final class Pilot {
  public static final int BLOCK = 256;

  private static final int BLOCKS = 4;
  private static final int MOST_ROUNDS = 3;

  /**
   * Draws a numbered block from a density, and returns the samples that count. It may be called
   * from several threads.
   */
  public interface Run {
    List<Mixture.Hit> block(Mixture density, int number);
  }

  private Pilot() {}

  /**
   * Refits while the run to come would be far longer than a pilot.
   *
   * @param free the coordinates that may change
   * @param most the samples that the run to come may draw
   */
  public static Mixture improve(Mixture start, int[] free, Sampling sampling, long most, Run run) {
    Mixture density = start;
    for (int round = 0; round < MOST_ROUNDS && most > 8L * BLOCKS * BLOCK; round++) {
      Mixture now = density;
      int first = round * BLOCKS;
      List<Mixture.Hit> hits =
          new Parallel<>(sampling.threads(), () -> run)
              .map(BLOCKS, (own, block) -> own.block(now, first + block)).stream()
                  .flatMap(List::stream)
                  .toList();
      double sum = hits.stream().mapToDouble(Mixture.Hit::value).sum();
      double needed =
          (hits.stream().mapToDouble(hit -> pow(hit.value() / sum, 2)).sum() * BLOCKS * BLOCK - 1)
              / pow(sampling.targetCov(), 2);
      if (hits.isEmpty() || needed < 6.0 * BLOCKS * BLOCK) {
        break;
      }
      density = density.refitted(hits, free);
    }
    return density;
  }
}
