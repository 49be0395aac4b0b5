package org.betaframe.models.sea;

import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.betaframe.coupling.definition.Load;
import org.betaframe.fem.structure.LoadCase;
import org.betaframe.models.waves.RegularWave;
import org.betaframe.models.waves.WaveTheory;
import org.betaframe.reliability.NoAnswerException;
import org.betaframe.reliability.formula.Expression;
import org.jspecify.annotations.Nullable;

/** A load given as a wave. Heights are in the model's units. */
public final class WaveLoad {
  /** Straight lines between heights in this ratio follow a square law to 0.15%. */
  private static final double STEP = 1.08;

  private static final double EXTRAPOLATED_STEP = 1.12;
  private static final int EXTRAPOLATED = 12;

  /**
   * The ladder spans these multiples of the nominal height, up to this share of the breaking
   * height.
   */
  private static final double LOWEST = 0.35;

  private static final double HIGHEST = 4;
  private static final double STEEPEST = 0.9;

  private final Morison structure;
  private final WaveTheory theory;
  private final Expression height;
  private final Expression period;
  private final Map<Double, Double> headings;
  private final Expression factor;
  private final double[] nominal;
  private final Map<Double, Load.Ladder> ladders = new ConcurrentHashMap<>();
  private final Map<Double, RegularWave> waves = new ConcurrentHashMap<>();

  /** Makes one, with each heading's share of the storms. */
  public WaveLoad(
      Morison structure,
      WaveTheory theory,
      Expression height,
      Expression period,
      Map<Double, Double> headings,
      Expression factor,
      double[] nominal) {
    this.structure = structure;
    this.theory = theory;
    this.height = height;
    this.period = period;
    this.headings = headings;
    this.factor = factor;
    this.nominal = nominal;
  }

  public double nominalHeight() {
    return height.value(nominal);
  }

  public Set<Double> headings() {
    return headings.keySet();
  }

  public RegularWave nominalWave() {
    return wave(nominalHeight());
  }

  private double periodAt(double at) {
    double[] x = nominal.clone();
    if (height instanceof Expression.Slot slot) {
      x[slot.index()] = at;
    }
    return period.value(x);
  }

  public RegularWave wave(double at) {
    return waves.computeIfAbsent(
        at,
        key ->
            RegularWave.of(
                theory, at * structure.units.metres(), periodAt(at), structure.sea.depth()));
  }

  public Morison.Forces forces(double at, double heading) {
    return structure.forces(wave(at), heading);
  }

  private List<Load.Part> parts(double at, double heading) {
    Morison.Forces forces = forces(at, heading);
    Sea sea = structure.sea;
    Sea.Deck deck = sea.deck();
    List<Load.Part> parts =
        List.of(
            new Load.Part(forces.drag(), sea.cd(), factor),
            new Load.Part(forces.inertia(), sea.cm(), factor),
            new Load.Part(
                forces.deck(), deck == null ? Expression.Constant.ZERO : deck.cd(), factor));
    // Parts with fixed coefficients make one pattern, which saves solves.
    Map<Boolean, List<Load.Part>> fixed =
        parts.stream()
            .filter(part -> !part.pattern().equals(LoadCase.NONE))
            .collect(Collectors.partitioningBy(part -> part.coefficient().isConstant()));
    List<Load.Part> constant = requireNonNull(fixed.get(true));
    Load.Part joined =
        new Load.Part(
            LoadCase.sum(
                constant.stream().map(Load.Part::pattern).toList(),
                constant.stream().mapToDouble(part -> part.coefficient().value(nominal)).toArray()),
            Expression.Constant.ONE,
            factor);
    return Stream.concat(
            requireNonNull(fixed.get(false)).stream(),
            constant.isEmpty() ? Stream.of() : Stream.of(joined))
        .toList();
  }

  /** The load at the nominal height and the likeliest heading. */
  public List<Load.Part> nominalParts() {
    return parts(
        nominalHeight(),
        Collections.max(headings.entrySet(), Map.Entry.comparingByValue()).getKey());
  }

  /** Null unless the height is a variable. */
  public Load.@Nullable Rising rising() {
    return !(height instanceof Expression.Slot slot)
        ? null
        : new Load.Rising(
            slot.index(),
            headings.entrySet().stream()
                .map(
                    entry ->
                        new Load.Heading(
                            entry.getKey(),
                            entry.getValue(),
                            () -> ladders.computeIfAbsent(entry.getKey(), this::ladder)))
                .toList());
  }

  private boolean holds(double at) {
    try {
      return at * structure.units.metres()
              <= STEEPEST * RegularWave.breakingHeight(periodAt(at), structure.sea.depth())
          && !wave(at).diverges();
    } catch (IllegalArgumentException | NoAnswerException beyond) {
      return false;
    }
  }

  /**
   * Rising heights as far as the theory holds, with the nominal one among them, and that whose
   * crest touches the deck.
   */
  public List<Double> heights() {
    TreeSet<Double> heights = new TreeSet<>(List.of(nominalHeight()));
    for (double at = nominalHeight() / STEP;
        at > LOWEST * nominalHeight() && holds(at);
        at /= STEP) {
      heights.add(at);
    }
    for (double at = nominalHeight() * STEP;
        at < HIGHEST * nominalHeight() && holds(at);
        at *= STEP) {
      heights.add(at);
    }
    Sea.Deck deck = structure.sea.deck();
    if (deck != null
        && wave(heights.first()).crest() < deck.bottom()
        && wave(heights.last()).crest() > deck.bottom()) {
      double touching =
          new BrentSolver(1e-6 * nominalHeight())
              .solve(100, at -> wave(at).crest() - deck.bottom(), heights.first(), heights.last());
      if (heights.stream().allMatch(at -> abs(at / touching - 1) > 1e-3)) {
        heights.add(touching);
      }
    }
    return List.copyOf(heights);
  }

  private Load.Ladder ladder(double heading) {
    List<Double> heights = new ArrayList<>(heights());
    List<List<Load.Part>> rungs =
        new ArrayList<>(heights.stream().map(at -> parts(at, heading)).toList());
    double highest = heights.get(heights.size() - 1);
    List<Load.Part> top = rungs.get(rungs.size() - 1);
    for (int i = 1; i <= EXTRAPOLATED; i++) {
      double ratio = pow(EXTRAPOLATED_STEP, i);
      heights.add(highest * ratio);
      rungs.add(
          top.stream()
              .map(
                  part ->
                      new Load.Part(
                          part.pattern(), part.coefficient().times(ratio * ratio), factor))
              .toList());
    }
    heights.add(0, 0.0);
    rungs.add(0, List.of());
    return new Load.Ladder(
        heights.stream().mapToDouble(Double::doubleValue).toArray(), rungs, highest);
  }
}
