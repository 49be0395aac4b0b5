package org.betaframe.models.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.betaframe.coupling.ModelException;
import org.jspecify.annotations.Nullable;

/** Collects a model's errors, so that all are reported at once, and its warnings. */
public final class Errors {
  private static final int MOST = 50;
  private static final int MOST_OF_A_KIND = 5;

  private final Map<String, Value> errors = new LinkedHashMap<>();
  private final Set<String> misspelt = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Integer> kinds = new LinkedHashMap<>();

  /**
   * Runs a step, and notes its mistake, if any, as one of the subject. Returns whether it had none.
   */
  public boolean check(String subject, Runnable step) {
    try {
      step.run();
      return true;
    } catch (Mistake mistake) {
      add(subject, mistake);
      return false;
    }
  }

  /** The result of a step, or null after a mistake. */
  public <T> @Nullable T attempt(String subject, Supplier<T> step) {
    List<T> result = new ArrayList<>(1);
    return check(subject, () -> result.add(step.get())) ? result.get(0) : null;
  }

  public void add(String subject, Mistake mistake) {
    Value at = mistake.at;
    if (at != null && !(mistake.missingKey && misspelt.contains(at.place()))) {
      errors.putIfAbsent(line(at, subject, String.valueOf(mistake.getMessage())), at);
      if (errors.size() > MOST) {
        requireNone();
      }
    }
  }

  private static String line(Value at, String subject, String message) {
    return (at.place() + ": " + (subject.isEmpty() ? "" : subject + ": ") + message)
        .replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
  }

  /** Notes that a mapping has an unknown key, which may be the one that it lacks. */
  void hasUnknownKey(Value.Mapping mapping) {
    misspelt.add(mapping.place());
  }

  public boolean isEmpty() {
    return errors.isEmpty();
  }

  /** Throws all errors, in the order of their places, if there are any. */
  public void requireNone() {
    if (!errors.isEmpty()) {
      Stream<String> lines =
          errors.entrySet().stream()
              .sorted(
                  Map.Entry.comparingByValue(
                      Comparator.comparingInt((Value at) -> at.origin().rank())
                          .thenComparing(at -> at.origin().name())
                          .thenComparingInt(Value::line)
                          .thenComparingInt(Value::column)))
              .map(Map.Entry::getKey);
      throw new ModelException(
          Stream.concat(
                  lines,
                  errors.size() > MOST
                      ? Stream.of("reading stopped after " + errors.size() + " errors")
                      : Stream.of())
              .toList());
    }
  }

  /** Notes something legal but unlikely. Only the first few of a kind are spelt out. */
  public void warn(String kind, Value at, String message) {
    if (kinds.merge(kind, 1, Integer::sum) <= MOST_OF_A_KIND) {
      warnings.add(line(at, "", message));
    }
  }

  public List<String> warnings() {
    return Stream.concat(
            warnings.stream(),
            kinds.entrySet().stream()
                .filter(kind -> kind.getValue() > MOST_OF_A_KIND)
                .map(
                    kind -> "and " + (kind.getValue() - MOST_OF_A_KIND) + " more " + kind.getKey()))
        .toList();
  }
}
