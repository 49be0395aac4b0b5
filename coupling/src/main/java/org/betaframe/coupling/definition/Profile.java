package org.betaframe.coupling.definition;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

/**
 * The sizes and properties of a section; NaN where unknown.
 *
 * @param wall that of a tube or box, or the flange of an I
 * @param web the thickness of the plates along local z
 * @param zy the plastic modulus about local y
 */
public record Profile(
    Section.Shape shape,
    double width,
    double height,
    double wall,
    double web,
    double area,
    double iy,
    double iz,
    double j,
    double zy,
    double zz) {
  static final Profile UNKNOWN =
      new Profile(
          Section.Shape.GENERAL,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN);

  /**
   * The area between a square corner and a quarter circle of radius 1, its centroid's depth, and
   * its own second moment.
   */
  private static final double SPANDREL = 1 - PI / 4;

  private static final double SPANDREL_DEPTH = (10 - 3 * PI) / (12 - 3 * PI);
  private static final double SPANDREL_MOMENT =
      1 - 5 * PI / 16 - SPANDREL * SPANDREL_DEPTH * SPANDREL_DEPTH;

  public static Profile tube(double diameter, double wall) {
    double bore = diameter - 2 * wall;
    double area = PI * wall * (diameter - wall);
    double moment = area * (diameter * diameter + bore * bore) / 16;
    double plastic = (diameter * diameter * diameter - bore * bore * bore) / 6;
    return new Profile(
        Section.Shape.TUBE,
        diameter,
        diameter,
        wall,
        wall,
        area,
        moment,
        moment,
        2 * moment,
        plastic,
        plastic);
  }

  /**
   * A box whose outer corner radius is a multiple of its wall. J is Bredt's, plus the open
   * section's.
   */
  static Profile box(double width, double height, double wall, double corner) {
    double outer = corner * wall;
    double inner = max(0, outer - wall);
    double middle = (outer + inner) / 2;
    double innerWidth = width - 2 * wall;
    double innerHeight = height - 2 * wall;
    double perimeter = 2 * (width + height - 2 * wall) - 8 * SPANDREL * middle;
    double enclosed = (width - wall) * (height - wall) - 4 * SPANDREL * middle * middle;
    return new Profile(
        Section.Shape.BOX,
        width,
        height,
        wall,
        wall,
        width * height - innerWidth * innerHeight - 4 * SPANDREL * (outer * outer - inner * inner),
        moment(width, height, outer) - moment(innerWidth, innerHeight, inner),
        moment(height, width, outer) - moment(innerHeight, innerWidth, inner),
        wall * wall * wall * perimeter / 3 + 4 * enclosed * enclosed * wall / perimeter,
        plastic(width, height, outer) - plastic(innerWidth, innerHeight, inner),
        plastic(height, width, outer) - plastic(innerHeight, innerWidth, inner));
  }

  static Profile flanged(double width, double height, double flange, double web) {
    double clear = height - 2 * flange;
    return new Profile(
        Section.Shape.I,
        width,
        height,
        flange,
        web,
        2 * width * flange + clear * web,
        moment(width, height, 0) - moment(width - web, clear, 0),
        moment(2 * flange, width, 0) + moment(clear, web, 0),
        (2 * width * pow(flange, 3) + (height - flange) * pow(web, 3)) / 3,
        plastic(width, height, 0) - plastic(width - web, clear, 0),
        plastic(2 * flange, width, 0) + plastic(clear, web, 0));
  }

  private static double moment(double width, double height, double radius) {
    double lever = height / 2 - SPANDREL_DEPTH * radius;
    double square = radius * radius;
    return width * height * height * height / 12
        - 4 * square * (SPANDREL_MOMENT * square + SPANDREL * lever * lever);
  }

  private static double plastic(double width, double height, double radius) {
    return width * height * height / 4
        - 4 * SPANDREL * radius * radius * (height / 2 - SPANDREL_DEPTH * radius);
  }

  /** The elastic modulus about local y. */
  public double wy() {
    return 2 * iy / height;
  }

  public double wz() {
    return 2 * iz / width;
  }

  /** The greater of kl/r about the two axes. */
  public double slenderness(double lengthY, double lengthZ) {
    return sqrt(area * max(lengthY * lengthY / iy, lengthZ * lengthZ / iz));
  }
}
