package org.betaframe.reliability.form;

import static java.lang.Math.sqrt;

/** Arithmetic on points of standard normal space. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  public static double length(double[] vector) {
    return sqrt(dot(vector, vector));
  }

  public static double[] scaled(double[] vector, double factor) {
    double[] result = new double[vector.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = factor * vector[i];
    }
    return result;
  }

  /** The point plus a multiple of the direction. */
  public static double[] moved(double[] point, double factor, double[] direction) {
    double[] result = new double[point.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = point[i] + factor * direction[i];
    }
    return result;
  }

  public static double distance(double[] left, double[] right) {
    return length(moved(left, -1, right));
  }
}
