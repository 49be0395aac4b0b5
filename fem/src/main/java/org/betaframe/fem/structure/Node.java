package org.betaframe.fem.structure;

import java.util.Collections;
import java.util.List;

/**
 * A joint.
 *
 * @param support the stiffness to ground along x, y, z and about them: 0 where free, infinite where
 *     fixed
 */
public record Node(String name, Vec3 position, List<Double> support) {
  public static final List<String> DIRECTIONS = List.of("x", "y", "z", "rx", "ry", "rz");
  public static final List<Double> FREE = Collections.nCopies(6, 0.0);

  public boolean isFixed(int direction) {
    return support.get(direction) == Double.POSITIVE_INFINITY;
  }

  public boolean isSupported() {
    return support.stream().anyMatch(stiffness -> stiffness > 0);
  }
}
