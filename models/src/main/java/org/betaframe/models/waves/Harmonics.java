package org.betaframe.models.waves;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;

/**
 * A steady wave as η = Σ Eⱼ cos jθ and u = Σ Uⱼ cos jθ cosh jk(z + d) / cosh jkd, for j from 1.
 *
 * @param number k
 */
record Harmonics(double number, double[] elevations, double[] velocities) {
  static final double GRAVITY = 9.81;

  /** The k of linear theory, by Newton's method from Eckart's approximation. */
  static double linearNumber(double frequency, double depth) {
    double deep = frequency * frequency * depth / GRAVITY;
    double kd = deep / sqrt(tanh(deep));
    for (int i = 0; i < 8; i++) {
      kd -= (kd * tanh(kd) - deep) / (tanh(kd) + kd * (1 - pow(tanh(kd), 2)));
    }
    return kd / depth;
  }

  static Harmonics linear(double height, double frequency, double depth) {
    double k = linearNumber(frequency, depth);
    return new Harmonics(
        k, new double[] {height / 2}, new double[] {height / 2 * GRAVITY * k / frequency});
  }
}
