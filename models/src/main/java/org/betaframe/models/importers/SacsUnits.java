package org.betaframe.models.importers;

import org.betaframe.models.text.Numbers;

/**
 * The unit systems of SACS, and what turns each field into the model's feet and kips, or metres and
 * kilonewtons.
 */
enum SacsUnits {
  EN("ft", "kip", "in", "ksi", "lb/ft3", 1 / 12.0, 1, 1 / 12.0, 1e-3 * 12, 1e-3 / 12),
  MN("m", "kN", "cm", "kN/cm2", "t/m3", 0.01, 1, 1, 1, 1),
  ME("m", "kN", "cm", "kgf/cm2", "t/m3", 0.01, 9.80665e-3, 9.80665e-5, 9.80665e-1, 9.80665e-5);

  final String length;
  final String force;
  final String size;
  final String stress;
  final String density;
  final double perSize;
  final double perForce;
  final double perMoment;
  final double perSpring;
  final double perTurningSpring;

  SacsUnits(
      String length,
      String force,
      String size,
      String stress,
      String density,
      double perSize,
      double perForce,
      double perMoment,
      double perSpring,
      double perTurningSpring) {
    this.length = length;
    this.force = force;
    this.size = size;
    this.stress = stress;
    this.density = density;
    this.perSize = perSize;
    this.perForce = perForce;
    this.perMoment = perMoment;
    this.perSpring = perSpring;
    this.perTurningSpring = perTurningSpring;
  }

  static String with(double value, String unit) {
    return Numbers.format(value, 12) + " " + unit;
  }

  /** A section's size, or a power of one, with its unit. */
  String sized(double value, int power) {
    return with(value, size + (power == 1 ? "" : power));
  }
}
