package org.betaframe.fem.elastic;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.betaframe.fem.structure.Vec3;

/**
 * The loads along one element in its local axes, and the section forces that they cause in a simply
 * supported beam.
 */
final class SpanLoads {
  /** Three-point Gauss rule on [0, 1]: exact for a cubic moment times a linear shape. */
  static final double[] POINTS = {0.5 - sqrt(0.15), 0.5, 0.5 + sqrt(0.15)};

  static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  private record Piece(double from, double to, Vec3 start, Vec3 end) {}

  private final double length;
  private final List<Piece> pieces = new ArrayList<>(2);

  SpanLoads(double length) {
    this.length = length;
  }

  /** Adds a linear load between two shares of the length, or a force if they are equal. */
  void add(double from, double to, Vec3 start, Vec3 end) {
    pieces.add(new Piece(from, to, start, end));
  }

  /** The shares of the length at which a load starts or stops. */
  double[] breaks() {
    return pieces.stream()
        .flatMapToDouble(piece -> DoubleStream.of(piece.from, piece.to))
        .toArray();
  }

  DoubleStream points() {
    return pieces.stream().filter(piece -> piece.from == piece.to).mapToDouble(Piece::from);
  }

  /** Adds N, Vy, Vz, T, My and Mz at a share of the length. */
  void addSectionForces(double at, double[] forces) {
    for (Piece piece : pieces) {
      if (piece.from == piece.to) {
        addPoint(piece.from, piece.start, 1, at, forces);
      } else {
        addStretch(piece, piece.from, min(piece.to, at), at, forces);
        addStretch(piece, max(piece.from, at), piece.to, at, forces);
      }
    }
  }

  private void addStretch(Piece piece, double from, double to, double at, double[] forces) {
    for (int i = 0; i < POINTS.length && to > from; i++) {
      double where = from + (to - from) * POINTS[i];
      Vec3 intensity =
          piece.start.toward(piece.end, (where - piece.from) / (piece.to - piece.from));
      addPoint(where, intensity, WEIGHTS[i] * (to - from) * length, at, forces);
    }
  }

  private void addPoint(double where, Vec3 force, double weight, double at, double[] forces) {
    boolean ahead = at < where || at == 0;
    force.addTo(forces, 0, weight * (ahead ? 1 - where : -where));
    double lever = weight * length * (ahead ? at * (1 - where) : where * (1 - at));
    forces[4] += lever * force.z();
    forces[5] -= lever * force.y();
  }
}
