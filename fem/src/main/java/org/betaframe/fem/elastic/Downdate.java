package org.betaframe.fem.elastic;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The inverse of a stiffness that has lost elements, by one Sherman-Morrison step for each of their
 * basic forces.
 */
final class Downdate {
  /**
   * Losing a stiffness that leaves less than this share of it frees a motion; it then stays, to
   * hold that motion.
   */
  private static final double FREE = 1e-8;

  /** The stiffness g gᵀ of a removed element that was left in place. */
  private record Remnant(int node, double[] root) {}

  private final Factor factor;
  private final List<double[]> corrections = new ArrayList<>();
  private final List<Remnant> remnants = new ArrayList<>();

  Downdate(Factor factor) {
    this.factor = factor;
  }

  Downdate without(List<Element> elements, int freedoms) {
    Downdate result = new Downdate(factor);
    result.corrections.addAll(corrections);
    result.remnants.addAll(remnants);
    elements.forEach(element -> result.remove(element, freedoms));
    return result;
  }

  private void remove(Element element, int freedoms) {
    int size = element.size;
    double[] left = element.stiffness.clone();
    for (int pivot = 0; pivot < size; pivot++) {
      double diagonal = left[pivot * size + pivot];
      if (diagonal <= 1e-10 * element.stiffness[pivot * size + pivot]) {
        continue;
      }
      double[] basic = new double[size];
      for (int i = 0; i < size; i++) {
        basic[i] = left[pivot * size + i] / sqrt(diagonal);
      }
      for (int i = 0; i < size * size; i++) {
        left[i] -= basic[i / size] * basic[i % size];
      }
      double[] root = new double[freedoms];
      element.addNodalForces(basic, 0, 1, root);
      double[] shape = solve(root);
      double remaining = 1 - dot(root, shape);
      if (remaining < FREE) {
        remnants.add(new Remnant(element.node(1), root));
      } else {
        Arrays.setAll(shape, i -> shape[i] / sqrt(remaining));
        corrections.add(shape);
      }
    }
  }

  double[] solve(double[] forces) {
    double[] displacements = factor.solve(forces);
    for (double[] shape : corrections) {
      double amount = dot(shape, forces);
      for (int i = 0; i < shape.length; i++) {
        displacements[i] += amount * shape[i];
      }
    }
    return displacements;
  }

  /**
   * A node whose free motion the load drives, so that a removed element would have to carry it;
   * else -1.
   */
  int drivenNode(double[] forces, double[] displacements) {
    double energy = dot(forces, displacements);
    for (Remnant remnant : remnants) {
      if (pow(dot(remnant.root, displacements), 2) > 1e-7 * energy) {
        return remnant.node;
      }
    }
    return -1;
  }

  List<Factor.Tie> ties() {
    return factor.ties();
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
