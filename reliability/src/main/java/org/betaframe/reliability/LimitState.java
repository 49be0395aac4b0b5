package org.betaframe.reliability;

/**
 * A function g of the variables' values, in their order, that is at or below 0 at failure and NaN
 * where undefined. Several threads call it at once.
 */
@FunctionalInterface
public interface LimitState {
  /** The value of g. The array belongs to the caller. */
  double value(double[] values);

  /**
   * Writes g for a batch, {@code columns[variable][0 .. out.length)}. Override this where a batch
   * is quicker.
   */
  default void values(double[][] columns, double[] out) {
    double[] point = new double[columns.length];
    for (int i = 0; i < out.length; i++) {
      for (int index = 0; index < point.length; index++) {
        point[index] = columns[index][i];
      }
      out[i] = value(point);
    }
  }

  /**
   * About how many random numbers could be drawn in the time of one call. It sets how many calls
   * the methods allow themselves.
   */
  default double cost() {
    return 10;
  }
}
