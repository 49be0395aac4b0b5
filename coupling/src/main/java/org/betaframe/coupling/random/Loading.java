package org.betaframe.coupling.random;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.coupling.ModelException;
import org.betaframe.coupling.definition.Definition;
import org.betaframe.coupling.definition.Load;
import org.betaframe.fem.pushover.LoadPath;
import org.betaframe.fem.structure.LoadCase;
import org.betaframe.fem.structure.Vec3;
import org.betaframe.reliability.formula.Expression;
import org.jspecify.annotations.Nullable;

/**
 * A model's loads sorted into the held and the pushed. The pushed load grows with a level: its
 * factor, a wave's height, or, where no one value scales it, a multiple of the loads as drawn.
 */
public final class Loading {
  private record Terms(int[] patterns, Expression[] coefficients) {
    void fill(LoadPath.Blend blend, double[] x, double sign) {
      for (int i = 0; i < coefficients.length; i++) {
        blend.coefficients()[i] = sign * coefficients[i].value(x);
      }
    }
  }

  private final List<LoadCase> patterns = new ArrayList<>();
  private final IdentityHashMap<LoadCase, Integer> indices = new IdentityHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final @Nullable Load pushed;
  private final Load.@Nullable Heading heading;
  private final Terms held;
  private final Terms[] knots;
  private final double[] levels;
  private final Expression level;
  private final double reference;
  private final double highest;

  /** The size of the pushed load at each knot, over that of the load as written. */
  private final double[] factors;

  /**
   * One loading for each heading of the pushed load.
   *
   * @param name the load to push, where the model marks several or none
   */
  public static List<Loading> of(Definition model, @Nullable String name) {
    if (model.loads().isEmpty()) {
      throw new ModelException("the model has no loads");
    }
    if (name == null && model.loads().stream().noneMatch(Load::active)) {
      throw new ModelException(
          "no load is active; mark one push, or choose one of "
              + names(model.loads())
              + " with --load");
    }
    List<Load> marked =
        model.loads().stream()
            .filter(load -> name == null ? load.push() : load.name().equals(name))
            .toList();
    if (marked.size() > 1) {
      throw new ModelException(
          "several loads are marked push (" + names(marked) + "); choose one with --load");
    }
    if (name != null && marked.isEmpty()) {
      throw new ModelException(
          "no load is named \"" + name + "\"; the model has " + names(model.loads()));
    }
    Load pushed = marked.isEmpty() ? null : marked.get(0);
    Load.Rising rising = pushed == null ? null : pushed.rising();
    return rising == null
        ? List.of(new Loading(model, pushed, null))
        : rising.headings().stream().map(heading -> new Loading(model, pushed, heading)).toList();
  }

  private static String names(List<Load> loads) {
    return loads.stream().map(Load::name).collect(Collectors.joining(", "));
  }

  private Loading(Definition model, @Nullable Load pushed, Load.@Nullable Heading heading) {
    this.pushed = pushed;
    this.heading = heading;
    double[] means = model.variables().means();
    // Loads marked push are alternatives: those that were not chosen do not act.
    List<Load.Part> others =
        model.loads().stream()
            .filter(
                load ->
                    load.active()
                        && (pushed == null
                            || !(load.name().equals(pushed.name())
                                || (load.push() && pushed.push()))))
            .flatMap(load -> load.parts().stream())
            .toList();
    List<Load> idle =
        model.loads().stream()
            .filter(
                load ->
                    pushed != null
                        && pushed.push()
                        && load.push()
                        && !load.name().equals(pushed.name()))
            .toList();
    if (!idle.isEmpty()) {
      notes.add("the other loads marked push are alternatives, and do not act: " + names(idle));
    }
    if (pushed == null) {
      notes.add(
          "no load is marked push, so all grow together, and factors multiply the loads at their"
              + " means");
    }
    if (pushed != null
        && !pushed.push()
        && model.loads().stream().anyMatch(load -> load.rising() != null)) {
      throw new ModelException(
          "a wave of random height cannot be held while another load is pushed");
    }
    Terms none = terms(List.of(), true);
    held = pushed == null ? none : terms(others, true);
    if (pushed != null && heading != null) {
      Load.Ladder ladder = heading.ladder().get();
      int variable = requireNonNull(pushed.rising()).variable();
      level = new Expression.Slot(variable);
      levels = ladder.heights();
      knots = ladder.rungs().stream().map(rung -> terms(rung, true)).toArray(Terms[]::new);
      reference = model.variables().nominal()[variable];
      highest = ladder.highest();
      factors = new double[levels.length];
      for (int k = 1; k < levels.length; k++) {
        Vec3 resultant = Vec3.ZERO;
        for (Load.Part part : ladder.rungs().get(k)) {
          resultant =
              resultant.plus(
                  part.pattern()
                      .resultant(member -> model.members().get(member).length(model.nodes()))
                      .times(part.scaled().value(means)));
        }
        factors[k] =
            max(
                hypot(resultant.x(), resultant.y()),
                factors[k - 1] * (1 + 1e-9) + Double.MIN_NORMAL);
      }
      double written = interpolate(levels, factors, reference);
      Arrays.setAll(factors, k -> factors[k] / written);
    } else {
      boolean scaled = pushed != null && !pushed.independent();
      level = pushed != null && scaled ? pushed.factor() : Expression.Constant.ONE;
      levels = new double[] {0, 1};
      knots = new Terms[] {none, terms(pushed == null ? others : pushed.parts(), !scaled)};
      reference = abs(level.value(means));
      highest = Double.POSITIVE_INFINITY;
      factors = new double[] {0, pushed == null || scaled ? 1 : abs(pushed.factor().value(means))};
    }
  }

  private Terms terms(List<Load.Part> parts, boolean scaled) {
    int[] used =
        parts.stream()
            .mapToInt(
                part ->
                    indices.computeIfAbsent(
                        part.pattern(),
                        pattern -> {
                          patterns.add(pattern);
                          return patterns.size() - 1;
                        }))
            .toArray();
    return new Terms(
        used,
        parts.stream()
            .map(part -> scaled ? part.scaled() : part.coefficient())
            .toArray(Expression[]::new));
  }

  private static double interpolate(double[] from, double[] to, double at) {
    int leg = 1;
    while (leg < from.length - 1 && from[leg] < at) {
      leg++;
    }
    return to[leg - 1]
        + (at - from[leg - 1]) / (from[leg] - from[leg - 1]) * (to[leg] - to[leg - 1]);
  }

  public List<LoadCase> patterns() {
    return patterns;
  }

  /** How the loads were sorted, where that is not plain. */
  public List<String> notes() {
    return notes;
  }

  /** The pushed load's name; null if all loads grow together. */
  public @Nullable String pushedName() {
    return pushed == null ? null : pushed.name();
  }

  /** Null unless the level is a wave's height. */
  public Load.@Nullable Heading heading() {
    return heading;
  }

  int legs() {
    return knots.length;
  }

  /** This loading's share of the storms. */
  public double share() {
    return heading == null ? 1 : heading.share();
  }

  /** The level that the load reaches in a sample. */
  public Expression level() {
    return level;
  }

  /** An everyday level: the mean factor, or the nominal height. */
  public double reference() {
    return reference;
  }

  /** The level above which the load is extrapolated. */
  public double highest() {
    return highest;
  }

  /**
   * The multiple of the load as written at a level; for a wave, that of its base shear at the
   * nominal height.
   */
  public double factorAt(double at) {
    return interpolate(levels, factors, at);
  }

  public double levelAt(double factor) {
    return interpolate(factors, levels, factor);
  }

  /**
   * Whether the pushed load's own scatter is in its pattern, so that the level is a multiple of a
   * draw.
   */
  boolean isDrawn() {
    return pushed == null || pushed.independent();
  }

  /** Marks the variables that the patterns' coefficients read. */
  void addSlots(BitSet slots) {
    Stream.concat(Stream.of(held), Arrays.stream(knots))
        .flatMap(terms -> Arrays.stream(terms.coefficients))
        .forEach(coefficient -> coefficient.addSlots(slots));
  }

  /** A path at given values of the variables. */
  public LoadPath path(double[] x) {
    LoadPath path =
        new LoadPath(
            LoadPath.Blend.of(held.patterns),
            levels,
            Arrays.stream(knots)
                .map(knot -> LoadPath.Blend.of(knot.patterns))
                .toArray(LoadPath.Blend[]::new));
    fill(path, x, x, 1);
    return path;
  }

  /** Sets a path's coefficients; a sign of −1 reverses the pushed load. */
  void fill(LoadPath path, double[] forHeld, double[] forPushed, double sign) {
    held.fill(path.held(), forHeld, 1);
    for (int k = 1; k < knots.length; k++) {
      knots[k].fill(path.knot(k), forPushed, sign);
    }
  }

  /**
   * The coefficient of each pattern under a share of the held loads and the pushed load at a level.
   */
  public double[] coefficients(LoadPath path, double heldShare, double at) {
    double[] coefficients = new double[patterns.size()];
    path.addCoefficients(heldShare, at, coefficients);
    return coefficients;
  }

  /** That same load as one case. */
  public LoadCase caseAt(LoadPath path, double heldShare, double at) {
    return LoadCase.sum(patterns, coefficients(path, heldShare, at));
  }
}
