package org.betaframe.coupling.robustness;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.betaframe.reliability.Sampling;
import org.jspecify.annotations.Nullable;

/** What damage studies and comparisons do alike with their cases. */
final class Studies {
  private Studies() {}

  /** The results of all cases, in order. */
  static <R extends Serializable> List<R> runAll(
      CaseRunner.Cases<R> cases, @Nullable CaseRunner runner, Sampling sampling) {
    int count = cases.count();
    Map<Integer, R> results = new TreeMap<>();
    (runner == null ? CaseRunner.local(sampling.threads()) : runner)
        .run(
            cases,
            IntStream.range(0, count).toArray(),
            (index, result) -> {
              results.put(index, result);
              sampling.progress().report("cases", results.size(), count);
            });
    if (results.size() != count) {
      throw new IllegalStateException(
          "the runner finished " + results.size() + " of " + count + " cases");
    }
    return List.copyOf(results.values());
  }

  /**
   * Cases from a function, with a fingerprint of the sampling options and of whatever else decides
   * their digits.
   */
  static <R extends Serializable> CaseRunner.Cases<R> cases(
      Class<R> type, int count, Sampling sampling, List<?> options, IntFunction<R> compute) {
    return new CaseRunner.Cases<>() {
      @Override
      public String fingerprint() {
        return List.of(
                type.getSimpleName(),
                sampling.seed(),
                sampling.targetCov(),
                sampling.samples(),
                options)
            .toString();
      }

      @Override
      public int count() {
        return count;
      }

      @Override
      public Class<R> type() {
        return type;
      }

      @Override
      public R run(int index) {
        return compute.apply(index);
      }
    };
  }
}
