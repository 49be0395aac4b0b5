package org.betaframe.fem.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The numeric phase: a left-looking sparse L D Lᵀ. Unlike a library's Cholesky it survives a
 * vanishing pivot, by tying that freedom to the ground and recording the tie, and one factor serves
 * many threads.
 */
final class Factor {
  /** A pivot below this share of its diagonal entry is a free motion. */
  private static final double SINGULAR = 1e-10;

  /** A spring that holds a free motion. */
  record Tie(int freedom, double stiffness) {}

  private final Equations equations;
  private final double[] values;
  private final List<Tie> ties = new ArrayList<>();

  /** Factors the matrix in place. */
  Factor(Equations equations, double[] matrix) {
    this.equations = equations;
    values = matrix;
    int[] start = equations.start;
    int[] rows = equations.rows;
    int size = equations.size;
    int[] freedoms = new int[size];
    for (int freedom = 0; freedom < equations.number.length; freedom++) {
      if (equations.number[freedom] >= 0) {
        freedoms[equations.number[freedom]] = freedom;
      }
    }
    double[] work = new double[size];
    // Columns that reach row j are chained from head[j]; cursor is their position of that row.
    int[] head = new int[size];
    int[] next = new int[size];
    int[] cursor = new int[size];
    Arrays.fill(head, -1);
    for (int j = 0; j < size; j++) {
      for (int p = start[j]; p < start[j + 1]; p++) {
        work[rows[p]] = values[p];
      }
      double diagonal = work[j];
      for (int k = head[j], following; k >= 0; k = following) {
        following = next[k];
        double multiple = values[cursor[k]] * values[start[k]];
        for (int p = cursor[k], end = start[k + 1]; p < end; p++) {
          work[rows[p]] -= multiple * values[p];
        }
        if (++cursor[k] < start[k + 1]) {
          next[k] = head[rows[cursor[k]]];
          head[rows[cursor[k]]] = k;
        }
      }
      double pivot = work[j];
      if (!(pivot > SINGULAR * diagonal)) {
        pivot = diagonal > 0 ? diagonal : 1;
        ties.add(new Tie(freedoms[j], pivot));
      }
      values[start[j]] = pivot;
      for (int p = start[j] + 1; p < start[j + 1]; p++) {
        values[p] = work[rows[p]] / pivot;
      }
      cursor[j] = start[j] + 1;
      if (cursor[j] < start[j + 1]) {
        next[j] = head[rows[cursor[j]]];
        head[rows[cursor[j]]] = j;
      }
    }
  }

  List<Tie> ties() {
    return ties;
  }

  /** Displacements from nodal forces, both six to a node. */
  double[] solve(double[] forces) {
    int[] number = equations.number;
    int[] start = equations.start;
    int[] rows = equations.rows;
    double[] work = new double[equations.size];
    for (int freedom = 0; freedom < number.length; freedom++) {
      if (number[freedom] >= 0) {
        work[number[freedom]] = forces[freedom];
      }
    }
    for (int j = 0; j < work.length; j++) {
      double value = work[j];
      if (value != 0) {
        for (int p = start[j] + 1, end = start[j + 1]; p < end; p++) {
          work[rows[p]] -= values[p] * value;
        }
      }
    }
    for (int j = work.length - 1; j >= 0; j--) {
      double value = work[j] / values[start[j]];
      for (int p = start[j] + 1, end = start[j + 1]; p < end; p++) {
        value -= values[p] * work[rows[p]];
      }
      work[j] = value;
    }
    double[] displacements = new double[number.length];
    for (int freedom = 0; freedom < number.length; freedom++) {
      if (number[freedom] >= 0) {
        displacements[freedom] = work[number[freedom]];
      }
    }
    return displacements;
  }
}
