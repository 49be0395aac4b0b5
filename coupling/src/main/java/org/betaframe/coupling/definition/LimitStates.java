package org.betaframe.coupling.definition;

import java.util.List;
import java.util.Map;
import org.betaframe.reliability.formula.Expression;
import org.jspecify.annotations.Nullable;

/**
 * A model's limit states and their systems.
 *
 * @param responses the slots that follow the variables in the formulas
 */
public record LimitStates(
    Map<String, Expression> formulas, List<Response> responses, Map<String, Group> systems) {
  /** What a response measures. */
  public enum Measure {
    DISPLACEMENT,
    REACTION,
    AT_START,
    AT_END,
    GREATEST
  }

  /**
   * An elastic result at a node or in a member.
   *
   * @param component a direction, or one of N, Vy, Vz, T, My and Mz
   * @param load null for all loads
   */
  public record Response(Measure measure, int index, int component, @Nullable String load) {}

  /** A series or parallel system of limit states, by name, and of other systems. */
  public record Group(boolean series, List<String> limitStates, List<Group> groups) {}
}
