package org.betaframe.reliability.variables;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Finds the correlation of two standard normals that gives two variables a Pearson correlation (Liu
 * and Der Kiureghian, 1986).
 */
final class Nataf {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().hermite(40);

  private Nataf() {}

  static double normalCorrelation(Distribution first, Distribution second, double pearson) {
    if (!Double.isFinite(first.sd() * second.sd())) {
      throw new IllegalArgumentException("needs variables with a finite standard deviation");
    }
    int count = RULE.getNumberOfPoints();
    double[] points =
        IntStream.range(0, count).mapToDouble(i -> sqrt(2) * RULE.getPoint(i)).toArray();
    double[] weights =
        IntStream.range(0, count).mapToDouble(i -> RULE.getWeight(i) / sqrt(PI)).toArray();
    DoubleUnaryOperator left = standardised(first, points, weights);
    DoubleUnaryOperator right = standardised(second, points, weights);
    DoubleUnaryOperator result =
        rho -> {
          double sum = 0;
          for (int i = 0; i < count; i++) {
            double inner = 0;
            for (int j = 0; j < count; j++) {
              // The corners of the grid lie beyond any table and weigh nothing.
              if (weights[i] * weights[j] > 1e-22) {
                inner +=
                    weights[j]
                        * right.applyAsDouble(rho * points[i] + sqrt(1 - rho * rho) * points[j]);
              }
            }
            sum += weights[i] * left.applyAsDouble(points[i]) * inner;
          }
          return sum;
        };
    double least = result.applyAsDouble(-1);
    double most = result.applyAsDouble(1);
    if (pearson < least - 1e-9 || pearson > most + 1e-9) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "cannot be reached: these distributions allow %.4f to %.4f",
              least,
              most));
    }
    return pearson >= most - 1e-12
        ? 1
        : pearson <= least + 1e-12
            ? -1
            : new BrentSolver(1e-13, 1e-13)
                .solve(
                    200,
                    rho -> result.applyAsDouble(rho) - pearson,
                    -1,
                    1,
                    max(-0.999999, min(0.999999, pearson)));
  }

  /** Takes the moments from the same rule, so that its errors cancel. */
  private static DoubleUnaryOperator standardised(
      Distribution distribution, double[] points, double[] weights) {
    double mean =
        IntStream.range(0, points.length)
            .mapToDouble(i -> weights[i] * distribution.fromStandard(points[i]))
            .sum();
    double sd =
        sqrt(
            IntStream.range(0, points.length)
                .mapToDouble(i -> weights[i] * pow(distribution.fromStandard(points[i]) - mean, 2))
                .sum());
    return z -> (distribution.fromStandard(z) - mean) / sd;
  }
}
