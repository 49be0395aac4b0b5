package org.betaframe.coupling.definition;

/**
 * The units of a model's plain numbers and results, by name and by their size in metres and
 * newtons.
 */
public record Units(String length, String force, double metres, double newtons) {
  public static final Units SI = new Units("m", "N", 1, 1);

  /** One pascal in these units. */
  public double pascal() {
    return metres * metres / newtons;
  }
}
