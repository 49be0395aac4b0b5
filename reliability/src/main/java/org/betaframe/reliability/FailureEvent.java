package org.betaframe.reliability;

import java.util.List;

/** The failure of one limit state, or of a series or parallel system of such events. */
public sealed interface FailureEvent {
  /** The event g ≤ 0. */
  static FailureEvent of(String name, LimitState limitState) {
    return new Component(name, limitState);
  }

  /** The event that any part fails. */
  static FailureEvent series(FailureEvent... parts) {
    return new Combination(true, List.of(parts));
  }

  /** The event that all parts fail. */
  static FailureEvent parallel(FailureEvent... parts) {
    return new Combination(false, List.of(parts));
  }

  /** One limit state. */
  record Component(String name, LimitState limitState) implements FailureEvent {}

  /** A system of at least one part. */
  record Combination(boolean series, List<FailureEvent> parts) implements FailureEvent {
    /** Checks that there are parts. */
    public Combination {
      parts = List.copyOf(parts);
      if (parts.isEmpty()) {
        throw new IllegalArgumentException("a system needs at least one part");
      }
    }
  }
}
