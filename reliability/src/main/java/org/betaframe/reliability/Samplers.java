package org.betaframe.reliability;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.betaframe.reliability.sampling.Mixture;
import org.betaframe.reliability.sampling.Pilot;
import org.betaframe.reliability.sampling.Rounds;
import org.betaframe.reliability.sampling.Stream64;
import org.betaframe.reliability.sampling.Subset;
import org.betaframe.reliability.sampling.Tally;

/** The sampling methods on one problem. */
final class Samplers {
  private static final int BATCH = 512;
  private static final int SUBSET_LEVEL = 4000;
  private static final int LEAST_RUNS = 30;

  private Samplers() {}

  /** Crude Monte Carlo, in constant memory. */
  static Tally crude(Problem problem, Sampling sampling, long most) {
    int block = problem.cost() < 200 ? 16 * BATCH : BATCH;
    return Rounds.run(
        "Monte Carlo",
        sampling,
        new Rounds.Budget(block, 2L * block, most),
        new Tally(),
        () -> {
          double[][] columns = new double[problem.dimension()][BATCH];
          double[] full = new double[BATCH];
          return (first, count) -> {
            UniformRandomProvider random = Stream64.generator(sampling.seed(), first);
            long hits = 0;
            for (int done = 0; done < count; done += BATCH) {
              double[] margins = count - done >= BATCH ? full : new double[count - done];
              problem.variables.sample(random, columns, margins.length);
              problem.values(problem.event, columns, margins);
              for (double margin : margins) {
                if (!(margin > 0)) {
                  hits++;
                  problem.undefined.add(Double.isNaN(margin) ? 1 : 0);
                }
              }
            }
            Tally tally = new Tally();
            tally.add(count, hits);
            return tally;
          };
        });
  }

  /** Importance sampling from a mixture, once pilot runs have improved it. */
  static Tally importance(
      ToDoubleFunction<double[]> margin,
      int dimension,
      Mixture start,
      Sampling sampling,
      long most) {
    Mixture mixture =
        Pilot.improve(
            start,
            IntStream.range(0, dimension).toArray(),
            sampling,
            most,
            (density, block) -> {
              List<Mixture.Hit> hits = new ArrayList<>();
              draw(
                  margin,
                  dimension,
                  density,
                  Stream64.generator(Stream64.key(sampling.seed(), 4), block),
                  Pilot.BLOCK,
                  (point, value) -> {
                    if (value > 0) {
                      hits.add(new Mixture.Hit(point.clone(), value));
                    }
                  });
              return hits;
            });
    return Rounds.run(
        "importance sampling",
        sampling,
        new Rounds.Budget(BATCH, 8L * BATCH, most),
        new Tally(),
        () ->
            (first, count) -> {
              Tally tally = new Tally();
              draw(
                  margin,
                  dimension,
                  mixture,
                  Stream64.generator(Stream64.key(sampling.seed(), 1), first),
                  count,
                  (point, value) -> tally.add(value));
              return tally;
            });
  }

  private static void draw(
      ToDoubleFunction<double[]> margin,
      int dimension,
      Mixture mixture,
      UniformRandomProvider random,
      int count,
      java.util.function.ObjDoubleConsumer<double[]> sink) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] point = new double[dimension];
    for (int i = 0; i < count; i++) {
      Arrays.setAll(point, index -> normal.sample());
      mixture.pick(random.nextDouble()).move(point);
      sink.accept(point, margin.applyAsDouble(point) <= 0 ? mixture.weight(point) : 0);
    }
  }

  /**
   * Independent runs of subset simulation, whose scatter gives the COV. A fixed number of samples
   * is that of one level, over all runs.
   */
  static Tally subset(Problem problem, Sampling sampling, long mostCalls) {
    long runs =
        sampling.samples() == 0
            ? 0
            : max(min(10, (sampling.samples() + 99) / 100), sampling.samples() / SUBSET_LEVEL);
    Rounds.Budget budget = new Rounds.Budget(1, LEAST_RUNS, mostCalls / (8 * SUBSET_LEVEL));
    return Rounds.run(
        "subset simulation",
        sampling.withSamples(runs),
        budget,
        new Tally(),
        () ->
            (run, count) -> {
              int level = runs == 0 ? SUBSET_LEVEL : (int) ((sampling.samples() + run) / runs);
              Tally tally = new Tally();
              tally.add(
                  Subset.run(
                          problem::sampledMargin,
                          problem.dimension(),
                          level,
                          Stream64.generator(Stream64.key(sampling.seed(), 2), run))
                      .pf());
              return tally;
            });
  }
}
