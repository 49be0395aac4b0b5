package org.betaframe.coupling;

import java.util.List;
import java.util.function.Supplier;
import org.betaframe.fem.elastic.MechanismException;

/** A model or data file is wrong, or lacks what an analysis needs. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes one with a cause that belongs to no one line. */
  public ModelException(String error) {
    super(error);
  }

  /** Makes one with several errors. */
  public ModelException(List<String> errors) {
    super(String.join("\n", errors));
  }

  /**
   * Internal. Computes something of an intact structure, for which a mechanism is an error of the
   * model.
   */
  public static <T> T ifMechanism(Supplier<T> task) {
    try {
      return task.get();
    } catch (MechanismException mechanism) {
      throw new ModelException(String.valueOf(mechanism.getMessage()));
    }
  }

  /** The errors, each as {@code file:line:column: cause} where it has a place. */
  public List<String> errors() {
    return String.valueOf(getMessage()).lines().toList();
  }
}
