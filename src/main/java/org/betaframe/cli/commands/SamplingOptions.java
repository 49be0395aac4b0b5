package org.betaframe.cli.commands;

import static java.util.Objects.requireNonNullElse;

import org.betaframe.reliability.Progress;
import org.betaframe.reliability.SampledAnalysis;
import org.betaframe.reliability.Sampling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of whatever samples. */
final class SamplingOptions {
  @Option(
      names = "--cov",
      order = 60,
      paramLabel = "COV",
      description =
          "Stop once pf has this coefficient of variation. Default: 0.01 for system, robustness and"
              + " compare, else 0.02.")
  @Nullable Double cov;

  @Option(
      names = "--samples",
      order = 61,
      paramLabel = "N",
      description = "Draw exactly so many samples instead.")
  @Nullable Double samples;

  @Option(
      names = "--seed",
      order = 62,
      paramLabel = "N",
      description = "The same seed gives the same digits on any number of threads. Default: 1.")
  long seed = 1;

  @Option(names = "--threads", order = 63, paramLabel = "N", description = "Default: all cores.")
  @Nullable Integer threads;

  /** What the last analysis was given. */
  @Nullable Sampling used;

  <A extends SampledAnalysis<A>> A apply(A analysis, Progress progress) {
    Task.require(
        samples == null || (samples >= 2 && samples <= 1e15 && samples == Math.rint(samples)),
        "--samples must be a whole number from 2");
    Task.require(
        threads == null || (threads >= 1 && threads <= 4096), "--threads must lie from 1 to 4096");
    Sampling given = analysis.sampling();
    used =
        new Sampling(
            seed,
            requireNonNullElse(cov, given.targetCov()),
            samples == null ? 0 : samples.longValue(),
            requireNonNullElse(threads, given.threads()),
            progress);
    return analysis.withSampling(used);
  }
}
