package org.betaframe.models.waves;

import static java.lang.Math.log;

import java.util.List;
import java.util.Map;
import org.betaframe.coupling.Model;
import org.betaframe.coupling.ModelException;
import org.betaframe.models.reader.Reading;
import org.betaframe.models.sea.Morison;
import org.betaframe.models.sea.WaveLoad;
import org.jspecify.annotations.Nullable;

/**
 * Base shear and overturning moment against wave height, in a model's units, with Cd and Cm at
 * their means and without the load's factor.
 *
 * @param height the nominal height
 */
public record WaveForces(String load, double height, List<Heading> headings) {
  /**
   * The forces of waves that travel toward one heading.
   *
   * @param exponent b of the least-squares line ln V = a + b ln H, over the heights below the deck;
   *     NaN if there are not two
   */
  public record Heading(double degrees, double exponent, List<Point> points) {}

  /** One wave; its period is in seconds. The moment is about the sea bed below the origin. */
  public record Point(
      double height,
      double period,
      double crest,
      double baseShear,
      double overturningMoment,
      boolean hitsDeck) {}

  private static Map.Entry<String, WaveLoad> find(Model model, @Nullable String load) {
    Map<String, WaveLoad> waves = Reading.of(model).waves();
    if (load == null ? waves.size() != 1 : !waves.containsKey(load)) {
      throw new ModelException(
          waves.isEmpty()
              ? "the model has no load given as a wave"
              : "choose one of the wave loads with --load: " + String.join(", ", waves.keySet()));
    }
    return waves.entrySet().stream()
        .filter(entry -> load == null || entry.getKey().equals(load))
        .findFirst()
        .orElseThrow();
  }

  /** The wave of a model's load at its nominal height; with a null name, of its only wave load. */
  public static RegularWave nominalWave(Model model, @Nullable String load) {
    return find(model, load).getValue().nominalWave();
  }

  /**
   * Computes the forces of that load, as far as its theory holds.
   *
   * @throws ModelException if the model has no such load
   */
  public static WaveForces of(Model model, @Nullable String load) {
    Map.Entry<String, WaveLoad> entry = find(model, load);
    WaveLoad wave = entry.getValue();
    return new WaveForces(
        entry.getKey(),
        wave.nominalHeight(),
        wave.headings().stream()
            .map(
                heading -> {
                  org.apache.commons.math3.stat.regression.SimpleRegression line =
                      new org.apache.commons.math3.stat.regression.SimpleRegression();
                  List<Point> points =
                      wave.heights().stream()
                          .map(
                              height -> {
                                Morison.Forces forces = wave.forces(height, heading);
                                return new Point(
                                    height,
                                    wave.wave(height).period(),
                                    wave.wave(height).crest() / model.definition().units().metres(),
                                    forces.shear(),
                                    forces.moment(),
                                    !forces.deck().nodal().isEmpty());
                              })
                          .toList();
                  points.stream()
                      .filter(point -> !point.hitsDeck && point.baseShear > 0)
                      .forEach(point -> line.addData(log(point.height), log(point.baseShear)));
                  return new Heading(heading, line.getSlope(), points);
                })
            .toList());
  }
}
