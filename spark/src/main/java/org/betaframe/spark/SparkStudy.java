package org.betaframe.spark;

import static java.lang.Math.min;

import java.io.File;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.betaframe.cli.Betaframe;
import org.betaframe.coupling.robustness.CaseRunner;

/**
 * The entry point for {@code spark-submit}; its arguments are those of {@code betaframe}. The
 * driver runs the command, and each executor reads the same model files to compute its share of the
 * cases.
 */
public final class SparkStudy implements CaseRunner {
  /**
   * Cases to a task at most, and tasks to a core in one job. Results reach the checkpoint job by
   * job.
   */
  private static final int MOST_IN_TASK = 50;

  private static final int TASKS_PER_CORE = 16;

  /** Each executor analyses the intact structure once. */
  private static final Map<String, Cases<?>> KNOWN = new ConcurrentHashMap<>();

  private final String[] arguments;

  private SparkStudy(String[] arguments) {
    this.arguments = arguments;
  }

  public static void main(String[] args) {
    System.exit(
        Betaframe.run(
            args,
            new SparkStudy(
                IntStream.range(0, args.length)
                    .mapToObj(
                        i ->
                            i == 0 || args[i - 1].matches("--(scenario|members|load)")
                                ? args[i]
                                : absolute(args[i]))
                    .toArray(String[]::new))));
  }

  /**
   * Executors start in another folder, so a model's path, which scenarios may follow, is made
   * absolute.
   */
  private static String absolute(String argument) {
    return new File(argument.replaceFirst("(?<=..):.*", "")).isFile()
        ? new File(argument).getAbsolutePath()
        : argument;
  }

  @Override
  public <R extends Serializable> void run(
      Cases<R> cases, int[] indices, BiConsumer<Integer, R> finished) {
    String[] command = arguments;
    String fingerprint = cases.fingerprint();
    Class<R> type = cases.type();
    try (org.apache.spark.api.java.JavaSparkContext spark =
        new org.apache.spark.api.java.JavaSparkContext(
            new org.apache.spark.SparkConf()
                .setIfMissing("spark.app.name", "betaframe " + command[0]))) {
      for (int from = 0; from < indices.length; ) {
        int tasks = TASKS_PER_CORE * spark.defaultParallelism();
        List<Integer> job =
            Arrays.stream(indices, from, min(indices.length, from + tasks * MOST_IN_TASK))
                .boxed()
                .toList();
        List<R> results =
            spark
                .parallelize(job, min(tasks, job.size()))
                .map(index -> type.cast(workerCases(command, fingerprint).run(index)))
                .collect();
        IntStream.range(0, job.size()).forEach(i -> finished.accept(job.get(i), results.get(i)));
        from += job.size();
      }
    }
  }

  private static Cases<?> workerCases(String[] command, String fingerprint) {
    Cases<?> cases = KNOWN.computeIfAbsent(fingerprint, key -> Betaframe.cases(command));
    if (!cases.fingerprint().equals(fingerprint)) {
      throw new IllegalStateException("this executor reads other model files than the driver does");
    }
    return cases;
  }
}
