package org.betaframe.fem.failure;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.fem.structure.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A convex faceted surface in axial force n and moments y and z, each divided by its strength.
 * Facets are stored for one octant and mirrored; a facet's number is eight times its index plus its
 * three sign bits.
 */
public final class Surface {
  /** Facets cut at most this far inside the true surface... */
  private static final double INSIDE = 1.008;

  /** ...and are added until no point of it lies deeper than this within them. */
  private static final double OUTSIDE = 0.984;

  private static final int GRID = 40;

  /** The cone |n| + √(y² + z²) = 1, with sixteen sides. */
  public static final Surface CONE = cone(4, true);

  /** The half cone n + √(y² + z²) = 1, with eight sides. */
  public static final Surface HALF_CONE = cone(2, false);

  private final double[] facets;
  private final boolean mirrored;
  private final double reach;

  private Surface(List<double[]> facets, boolean mirrored) {
    this.facets = facets.stream().flatMapToDouble(Arrays::stream).toArray();
    this.mirrored = mirrored;
    reach =
        facets.stream().mapToDouble(facet -> hypot(facet[1], facet[2])).max().orElseThrow()
            * (1 + 1e-12);
  }

  private static Surface cone(int steps, boolean mirrored) {
    return new Surface(
        IntStream.rangeClosed(0, steps)
            .mapToObj(i -> new double[] {1, quarterSine(steps - i, steps), quarterSine(i, steps)})
            .toList(),
        mirrored);
  }

  private static double quarterSine(int step, int steps) {
    return step == steps ? 1 : sin(PI / 2 * step / steps);
  }

  /**
   * The fully plastic interaction of a doubly symmetric section, within 2% and exact on the axes.
   *
   * @param fibres y, z and area of each piece of the whole section
   */
  public static Surface plastic(List<double[]> fibres) {
    double[] full = new double[3];
    for (double[] fibre : fibres) {
      new Vec3(1, abs(fibre[1]), abs(fibre[0])).addTo(full, 0, fibre[2]);
    }
    double[][] levers =
        fibres.stream()
            .map(
                fibre ->
                    new double[] {
                      fibre[2] / full[0],
                      fibre[2] * fibre[1] / full[1],
                      fibre[2] * fibre[0] / full[2]
                    })
            .toArray(double[][]::new);
    List<Vec3> points = new ArrayList<>();
    List<Vec3> planes = new ArrayList<>();
    for (int i = 0; i < GRID; i++) {
      for (int j = 0; j <= GRID; j++) {
        double bent = quarterSine(GRID - i, GRID);
        Vec3 normal =
            new Vec3(
                quarterSine(i, GRID),
                bent * quarterSine(GRID - j, GRID),
                bent * quarterSine(j, GRID));
        double[] sum = new double[3];
        for (double[] lever : levers) {
          double sign =
              Math.signum(normal.x() * lever[0] + normal.y() * lever[1] + normal.z() * lever[2]);
          for (int axis = 0; axis < 3; axis++) {
            sum[axis] += sign * lever[axis];
          }
        }
        Vec3 point = Vec3.of(sum, 0);
        Vec3 plane = normal.times(1 / normal.dot(point));
        points.add(point);
        planes.add(plane.times(min(INSIDE, 1 / max(plane.x(), max(plane.y(), plane.z())))));
      }
    }
    // Thin plates give flat patches, whose inner points no normal picks out.
    for (int i = 0, count = points.size(); i + 1 < count; i++) {
      for (int other :
          new int[] {
            (i + 1) % (GRID + 1) == 0 ? i : i + 1, i + GRID + 1 < count ? i + GRID + 1 : i
          }) {
        if (points.get(i).minus(points.get(other)).length() > 0.1) {
          for (int step = 1; step < 8; step++) {
            points.add(points.get(i).toward(points.get(other), step / 8.0));
          }
        }
      }
    }
    return new Surface(cover(points, planes), true);
  }

  private static List<double[]> cover(List<Vec3> points, List<Vec3> planes) {
    List<double[]> chosen = new ArrayList<>();
    double[] value = new double[points.size()];
    boolean[] settled = new boolean[value.length];
    for (Vec3 plane = Vec3.X; plane != null; ) {
      chosen.add(new double[] {plane.x(), plane.y(), plane.z()});
      for (int i = 0; i < value.length; i++) {
        value[i] = max(value[i], plane.dot(points.get(i)));
      }
      plane =
          chosen.size() < 3 ? Vec3.axis(chosen.size()) : nextPlane(points, planes, value, settled);
    }
    return chosen;
  }

  private static @Nullable Vec3 nextPlane(
      List<Vec3> points, List<Vec3> planes, double[] value, boolean[] settled) {
    while (true) {
      int worst = -1;
      for (int i = 0; i < value.length; i++) {
        worst = !settled[i] && value[i] < (worst < 0 ? OUTSIDE : value[worst]) ? i : worst;
      }
      if (worst < 0) {
        return null;
      }
      settled[worst] = true;
      Vec3 point = points.get(worst);
      Vec3 best = Collections.max(planes, Comparator.comparingDouble(point::dot));
      if (best.dot(point) > OUTSIDE) {
        return best;
      }
    }
  }

  /** The facet on which the forces are greatest. */
  public int facet(double n, double y, double z) {
    double axial = mirrored ? abs(n) : n;
    double absY = abs(y);
    double absZ = abs(z);
    double greatest = Double.NEGATIVE_INFINITY;
    int best = 0;
    for (int i = 0; i < facets.length; i += 3) {
      double value = facets[i] * axial + facets[i + 1] * absY + facets[i + 2] * absZ;
      if (value > greatest) {
        greatest = value;
        best = i;
      }
    }
    return best / 3 * 8
        + (mirrored && n < 0 && facets[best] > 0 ? 1 : 0)
        + (y < 0 && facets[best + 1] > 0 ? 2 : 0)
        + (z < 0 && facets[best + 2] > 0 ? 4 : 0);
  }

  /** One of the three components of a facet's normal. */
  public double normal(int facet, int axis) {
    double size = facets[facet / 8 * 3 + axis];
    return (facet >> axis & 1) == 0 ? size : -size;
  }

  public double value(int facet, double n, double y, double z) {
    return normal(facet, 0) * n + normal(facet, 1) * y + normal(facet, 2) * z;
  }

  /** The utilisation: 1 on the surface, and proportional to the forces. */
  public double value(double n, double y, double z) {
    return value(facet(n, y, z), n, y, z);
  }

  /** A quick test that proves a utilisation below the limit; it may fail to. */
  public boolean surelyWithin(double n, double y, double z, double limit) {
    double room = limit - (mirrored ? abs(n) : n);
    return room > 0 && room * room > reach * reach * (y * y + z * z);
  }

  boolean isOneSided() {
    return !mirrored;
  }

  /** The number of facets, mirror images included. */
  public int size() {
    return facets.length / 3 * 8;
  }
}
