package org.betaframe.models.generators;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.fem.structure.Vec3;

/**
 * Lays out a jacket. Legs are lettered around its perimeter, and levels numbered from the sea bed.
 */
final class JacketSketch {
  private final Generators.Jacket jacket;
  private final Sketch sketch = new Sketch();
  private final double waveHeight;
  private final double top;

  JacketSketch(Generators.Jacket jacket) {
    Sketch.require(
        jacket.legs() == 3 || (jacket.legs() >= 4 && jacket.legs() % 2 == 0),
        "a jacket has 3 legs, or an even number from 4");
    Sketch.require(
        jacket.bays() >= 1
            && jacket.depth() >= 5
            && jacket.depth() <= 2000
            && jacket.width() >= 1
            && jacket.width() <= 200
            && jacket.batter() >= 0
            && jacket.batter() <= 0.5,
        "a jacket needs a bay, a depth of 5 to 2000 m, a width of 1 to 200 m, and a batter of 0 to"
            + " 0.5");
    this.jacket = jacket;
    waveHeight = Math.rint(min(16, 0.28 * jacket.depth()));
    top = Math.ceil(1.05 * waveHeight);
  }

  private static String letter(int leg) {
    return (leg < 26 ? "" : letter(leg / 26 - 1)) + (char) ('A' + leg % 26);
  }

  private String name(int leg, int level) {
    return letter(leg % jacket.legs()) + level;
  }

  private Vec3 position(int leg, int level) {
    double z = -jacket.depth() + (jacket.depth() + top) * level / jacket.bays();
    double spread = jacket.batter() * (top - z);
    if (jacket.legs() == 3) {
      return new Vec3(cos(2 * PI * leg / 3), sin(2 * PI * leg / 3), 0)
          .times(jacket.width() / sqrt(3) + spread)
          .plus(Vec3.Z.times(z));
    }
    int row = jacket.legs() / 2;
    int column = leg < row ? leg : jacket.legs() - 1 - leg;
    return new Vec3(
        (column - (row - 1) / 2.0) * jacket.width()
            + (column == 0 ? -spread : column == row - 1 ? spread : 0),
        (leg < row ? -1 : 1) * (jacket.width() / 2 + spread),
        z);
  }

  private void panel(int one, int other, int level) {
    boolean flipped = jacket.bracing() == Generators.Bracing.DIAGONAL && level % 2 == 0;
    int first = flipped ? other : one;
    int second = flipped ? one : other;
    sketch.brace(
        letter(one) + (jacket.legs() > 26 ? "-" : "") + name(other, level),
        jacket.bracing(),
        "brace",
        new String[] {name(first, level - 1), name(second, level - 1)},
        new String[] {name(first, level), name(second, level)});
  }

  private void level(int level) {
    int legs = jacket.legs();
    for (int leg = 0; leg < legs; leg++) {
      sketch.node(name(leg, level), position(leg, level));
    }
    for (int leg = 0; leg < legs && level > 0; leg++) {
      sketch.member(
          "leg-" + name(leg, level), "section: leg", name(leg, level - 1), name(leg, level));
      panel(leg, leg + 1, level);
    }
    for (int leg = 0; leg < legs / 2 - 1 && level > 0; leg++) {
      if (leg > 0) {
        panel(leg, legs - 1 - leg, level);
      }
      if (jacket.plan() != Generators.Plan.NONE) {
        sketch.member(
            "plan-" + name(leg, level) + "a",
            "section: brace, k: 0.8",
            name(leg, level),
            name(legs - 2 - leg, level));
      }
      if (jacket.plan() == Generators.Plan.X) {
        sketch.member(
            "plan-" + name(leg, level) + "b",
            "section: brace, k: 0.8",
            name(leg + 1, level),
            name(legs - 1 - leg, level));
      }
    }
  }

  String write() {
    IntStream.rangeClosed(0, jacket.bays()).forEach(this::level);
    IntStream.range(0, jacket.legs())
        .forEach(leg -> sketch.support(name(leg, 0), jacket.rigid() ? "fixed" : "pinned"));
    List<String> deck =
        IntStream.range(0, jacket.legs()).mapToObj(leg -> name(leg, jacket.bays())).toList();
    double leg = 0.75 + jacket.depth() / 150;
    double brace =
        max(
            0.3,
            hypot(
                    jacket.width() + jacket.batter() * jacket.depth(),
                    (jacket.depth() + top) / jacket.bays())
                / 52);
    String bracing =
        jacket.bracing() == Generators.Bracing.DIAGONAL ? "diagonal" : jacket.bracing().name();
    return sketch.write(
        "Jacket with "
            + jacket.legs()
            + " legs and "
            + bracing
            + " bracing in "
            + Sketch.number(jacket.depth())
            + " m of water",
        """
        variables:
          height: {distribution: gumbel, mean: %s, cov: 0.11, years: 100}
          drag: {distribution: lognormal, mean: 1.05, cov: 0.15}
          inertia: {distribution: lognormal, mean: 1.2, cov: 0.1}
          model: {distribution: lognormal, mean: 1, cov: 0.12}
          weight: {distribution: normal, mean: 1, cov: 0.06}

        sections:
          leg: %s
          brace: %s

        %s\
        """
            .formatted(
                Sketch.number(waveHeight),
                Sketch.tube(leg, leg / 45),
                Sketch.tube(brace, brace / 40),
                Generators.steel("iso-19902-2007", jacket.rigid())),
        """
        sea:
          depth: %s
          current: 1
          growth: [{from: -40, to: 2, thickness: 50 mm}]
          cd: drag
          cm: inertia
          appurtenances: 1.3
          deck: {bottom: %s, width: %s, nodes: [%s]}

        loads:
          gravity:
            factor: weight
            self_weight: true
            buoyancy: true
            %s
          storm:
            factor: model
            push: true
            wave: {height: height, period: 3.4 * sqrt(height), heading: 90}
        """
            .formatted(
                Sketch.number(jacket.depth()),
                Sketch.number(top),
                Sketch.number(jacket.width() * (jacket.legs() / 2.0 - 0.5)),
                String.join(", ", deck),
                Sketch.nodal(deck.stream(), node -> Vec3.Z.times(-4000))));
  }
}
