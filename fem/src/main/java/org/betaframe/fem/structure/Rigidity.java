package org.betaframe.fem.structure;

/**
 * The rigidities of a prismatic stretch of a member.
 *
 * @param share its share of the member's length
 * @param shearY G Ay; infinite for an Euler-Bernoulli beam
 * @param bendingY E Iy, which resists deflection along local z
 */
public record Rigidity(
    double share,
    double axial,
    double shearY,
    double shearZ,
    double torsion,
    double bendingY,
    double bendingZ) {
  /** The rigidity against one of N, Vy, Vz, T, My and Mz. */
  public double against(int component) {
    return switch (component) {
      case 0 -> axial;
      case 1 -> shearY;
      case 2 -> shearZ;
      case 3 -> torsion;
      case 4 -> bendingY;
      default -> bendingZ;
    };
  }
}
