package org.betaframe.reliability.sampling;

import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * One run of subset simulation (Au and Beck, 2001), with the adaptive conditional sampling of
 * Papaioannou et al. (2015).
 */
public final class Subset {
  private static final int CHAIN = 10;
  private static final int MOST_LEVELS = 30;

  /** The estimate, which is 0 if the levels stalled, and some failing points of the last level. */
  public record Run(double pf, List<double[]> failures) {}

  private record Point(double[] at, double margin) {}

  private Subset() {}

  /** Runs with so many samples to a level. The margin must not be NaN. */
  public static Run run(
      ToDoubleFunction<double[]> margin, int dimension, int samples, UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < samples; i++) {
      double[] at = normal.samples(dimension).toArray();
      points.add(new Point(at, margin.applyAsDouble(at)));
    }
    double pf = 1;
    double stride = 0.8;
    for (int level = 0; level < MOST_LEVELS; level++) {
      double[] margins = points.stream().mapToDouble(Point::margin).sorted().toArray();
      int rank = max(0, samples / CHAIN - 1);
      // A plateau that holds all the rest cannot be a level; the next value below it is.
      while (rank > 0 && margins[rank] > 0 && margins[rank] == margins[samples - 1]) {
        rank--;
      }
      double threshold = max(0, margins[rank]);
      List<Point> seeds = points.stream().filter(point -> point.margin <= threshold).toList();
      pf *= (double) seeds.size() / samples;
      if (threshold == 0) {
        return new Run(
            pf,
            IntStream.range(0, min(100, seeds.size()))
                .mapToObj(
                    i -> seeds.get((int) ((long) i * seeds.size() / min(100, seeds.size()))).at)
                .toList());
      }
      points = new ArrayList<>();
      for (int chain = 0; chain < seeds.size(); chain++) {
        Point point = seeds.get(chain);
        int length = (samples - points.size()) / (seeds.size() - chain);
        int accepted = 0;
        for (int i = 0; i < length; i++) {
          double[] at = new double[dimension];
          for (int d = 0; d < dimension; d++) {
            at[d] = sqrt(1 - stride * stride) * point.at[d] + stride * normal.sample();
          }
          double value = margin.applyAsDouble(at);
          if (value <= threshold) {
            point = new Point(at, value);
            accepted++;
          }
          points.add(point);
        }
        stride = min(1, stride * exp(((double) accepted / length - 0.44) / (chain + 2)));
      }
    }
    return new Run(0, List.of());
  }
}
