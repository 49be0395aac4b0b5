package org.betaframe.reliability;

/** Hears how a long analysis is getting on. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress SILENT = (task, done, expected) -> {};

  /** Reports that so much of a task is done, out of an amount that may still be revised. */
  void report(String task, long done, long expected);
}
