package org.betaframe.models.waves;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.tanh;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.betaframe.reliability.NoAnswerException;

/**
 * A steady wave, in metres and seconds with g = 9.81. Heights z count up from still water, and the
 * phase θ = kx − ωt is 0 at the crest. Immutable.
 */
public final class RegularWave {
  /** The highest wave is about this much longer than a linear one of its period. */
  private static final double LENGTHENING = 1.193;

  /** The Ursell number H L² / d³ above which Stokes's series diverges. */
  private static final double LONG = 40;

  /** Horizontal and vertical velocity, and their rates of change at a fixed point. */
  public record Motion(double u, double w, double accelerationX, double accelerationZ) {}

  private final WaveTheory theory;
  private final double height;
  private final double period;
  private final double depth;
  private final Harmonics harmonics;

  private RegularWave(
      WaveTheory theory, double height, double period, double depth, Harmonics harmonics) {
    this.theory = theory;
    this.height = height;
    this.period = period;
    this.depth = depth;
    this.harmonics = harmonics;
  }

  /**
   * Computes a wave.
   *
   * @throws IllegalArgumentException if a size is not above 0, or the wave is past breaking
   * @throws NoAnswerException if the theory has no solution for it
   */
  public static RegularWave of(WaveTheory theory, double height, double period, double depth) {
    if (!(height > 0 && period > 0 && depth > 0 && Double.isFinite(height + period + depth))) {
      throw new IllegalArgumentException("a wave's height, period and depth must be above 0");
    }
    double breaking = breakingHeight(period, depth);
    if (!(height <= breaking)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "a wave %.3g m high is past breaking: with a period of %.3g s in %.3g m of water the"
                  + " limit is %.3g m",
              height,
              period,
              depth,
              breaking));
    }
    double frequency = 2 * PI / period;
    return new RegularWave(
        theory,
        height,
        period,
        depth,
        switch (theory) {
          case AIRY -> Harmonics.linear(height, frequency, depth);
          case STOKES5 -> Stokes.solve(height, frequency, depth);
          case STREAM -> StreamFunction.solve(height, frequency, depth, height / breaking);
        });
  }

  /** The height of the highest steady wave, by Fenton's (1990) fit to Williams's solutions. */
  public static double breakingHeight(double period, double depth) {
    double x = LENGTHENING * 2 * PI / (Harmonics.linearNumber(2 * PI / period, depth) * depth);
    return depth
        * x
        * (0.141063 + x * (0.0095721 + x * 0.0077829))
        / (1 + x * (0.0788340 + x * (0.0317567 + x * 0.0093407)));
  }

  public double height() {
    return height;
  }

  public double period() {
    return period;
  }

  public double depth() {
    return depth;
  }

  public double length() {
    return 2 * PI / harmonics.number();
  }

  /** The Ursell number H L² / d³. */
  public double ursell() {
    return height * pow(length(), 2) / pow(depth, 3);
  }

  /** The crest's height above still water. */
  public double crest() {
    return elevation(0);
  }

  /** The horizontal velocity of the water at the crest. */
  public double crestVelocity() {
    return motion(0, crest()).u;
  }

  /** Whether this is a Stokes wave too long for that theory. */
  public boolean diverges() {
    return theory == WaveTheory.STOKES5 && ursell() > LONG;
  }

  /** Why the theory may not suit this wave; empty if it does. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    double kd = harmonics.number() * depth;
    double second = harmonics.number() * height / 8 * (3 / pow(tanh(kd), 3) - 1 / tanh(kd));
    if (theory == WaveTheory.AIRY && second > 0.1) {
      warnings.add(
          "this wave is outside the range of Airy's theory: its true crest is more than 10% higher;"
              + " use stokes5 or stream");
    }
    if (diverges()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "this wave is outside the range of Stokes's theory: its Ursell number is %.0f, above"
                  + " %.0f; use stream",
              ursell(),
              LONG));
    }
    if (height > 0.9 * breakingHeight(period, depth)) {
      warnings.add(
          "this wave is within 10% of breaking, where no theory here is accurate at the crest");
    }
    return warnings;
  }

  /** The surface at a phase in radians. */
  public double elevation(double phase) {
    double first = cos(phase);
    double previous = 1;
    double current = first;
    double sum = 0;
    for (double amplitude : harmonics.elevations()) {
      sum += amplitude * current;
      double next = 2 * first * current - previous;
      previous = current;
      current = next;
    }
    return sum;
  }

  /** The water's motion at a phase, and a height between the sea bed and the surface. */
  public Motion motion(double phase, double z) {
    double k = harmonics.number();
    double level =
        theory == WaveTheory.AIRY ? depth * (depth + z) / (depth + elevation(phase)) - depth : z;
    double rise = exp(k * level);
    double mirror = exp(-k * (level + 2 * depth));
    double bed = rise * mirror;
    double stepCos = cos(phase);
    double stepSin = sin(phase);
    double cosine = 1;
    double sine = 0;
    double up = 1;
    double down = 1;
    double floor = 1;
    double[] sums = new double[4];
    for (int j = 1; j <= harmonics.velocities().length; j++) {
      double turned = cosine * stepCos - sine * stepSin;
      sine = sine * stepCos + cosine * stepSin;
      cosine = turned;
      up *= rise;
      down *= mirror;
      floor *= bed;
      double amplitude = harmonics.velocities()[j - 1] / (1 + floor);
      sums[0] += amplitude * (up + down) * cosine;
      sums[1] += amplitude * (up - down) * sine;
      sums[2] += j * amplitude * (up + down) * sine;
      sums[3] -= j * amplitude * (up - down) * cosine;
    }
    return new Motion(sums[0], sums[1], 2 * PI / period * sums[2], 2 * PI / period * sums[3]);
  }
}
