package org.betaframe.reliability.sampling;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.betaframe.reliability.Sampling;

/**
 * Samples in blocks until a COV is met. Blocks are summed in their order, and stopping is decided
 * between rounds, so threads cannot change a digit.
 */
public final class Rounds {
  private static final int MOST_BLOCKS = 512;

  /** Draws numbered samples. Each thread has its own. */
  public interface Sampler<B> {
    B sample(long first, int count);
  }

  /**
   * How much to sample.
   *
   * @param block samples to a task
   * @param least samples before the COV is first looked at
   * @param most samples after which the run ends regardless
   */
  public record Budget(int block, long least, long most) {}

  private Rounds() {}

  public static <B extends Batch<B>> B run(
      String task, Sampling sampling, Budget budget, B total, Supplier<Sampler<B>> samplers) {
    Parallel<Sampler<B>> parallel = new Parallel<>(sampling.threads(), samplers);
    long most = sampling.samples() > 0 ? sampling.samples() : max(budget.most, budget.least);
    long wanted = sampling.samples() > 0 ? most : budget.least;
    long done = 0;
    while (done < wanted) {
      long first = done;
      int blocks = (int) min(MOST_BLOCKS, (wanted - done + budget.block - 1) / budget.block);
      long end = min(most, done + (long) blocks * budget.block);
      long expected = max(wanted, end);
      AtomicLong finished = new AtomicLong(done);
      parallel
          .map(
              blocks,
              (sampler, block) -> {
                long start = first + (long) block * budget.block;
                int count = (int) min(budget.block, end - start);
                B batch = sampler.sample(start, count);
                sampling.progress().report(task, finished.addAndGet(count), expected);
                return batch;
              })
          .forEach(total::add);
      done = end;
      if (sampling.samples() == 0 && done >= wanted) {
        double shortfall = total.shortfall(sampling.targetCov());
        wanted =
            shortfall <= 1 ? done : min(most, (long) Math.ceil(done * min(1.05 * shortfall, 4)));
      }
    }
    return total;
  }
}
