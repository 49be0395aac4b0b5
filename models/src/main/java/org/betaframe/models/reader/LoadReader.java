package org.betaframe.models.reader;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.betaframe.coupling.definition.Load;
import org.betaframe.coupling.definition.MemberSpec;
import org.betaframe.coupling.definition.Names;
import org.betaframe.fem.structure.LoadCase;
import org.betaframe.fem.structure.Vec3;
import org.betaframe.models.document.Errors;
import org.betaframe.models.document.Mistake;
import org.betaframe.models.document.Value;
import org.betaframe.models.expression.Dimension;
import org.betaframe.models.sea.WaveLoad;
import org.betaframe.models.text.Numbers;
import org.betaframe.reliability.formula.Expression;

/** Reads loads and added masses. */
final class LoadReader {
  private static final double GRAVITY = 9.80665;
  private static final int MOST_COMBINED = 20;
  private static final List<String> KINDS =
      List.of("nodal", "line", "self_weight", "buoyancy", "wave", "combine");

  final Table<Load> loads;
  final Table<Double> masses;

  private final Value.Mapping block;
  private final NodeReader nodes;
  private final MemberReader members;
  private final VariableReader variables;
  private final SeaReader sea;
  private final Quantities quantities;
  private final List<String> open = new ArrayList<>();
  private final Map<String, Load> read = new HashMap<>();

  LoadReader(
      Value.Mapping block,
      Value.Mapping massBlock,
      NodeReader nodes,
      MemberReader members,
      VariableReader variables,
      SeaReader sea,
      Quantities quantities) {
    this.block = block;
    this.nodes = nodes;
    this.members = members;
    this.variables = variables;
    this.sea = sea;
    this.quantities = quantities;
    masses =
        new Table<>(
            "mass",
            massBlock,
            quantities.errors,
            entry -> {
              nodes.index(entry.name(), entry.key());
              return quantities.number(
                  entry.value(), Dimension.MASS, mass -> mass >= 0, "0 or more");
            });
    loads = new Table<>("load", block, quantities.errors, this::resolve);
  }

  /** The names of the nodes that nodal loads mention. */
  static Stream<String> nodesOf(Value.Mapping block) {
    return block.entries().values().stream()
        .flatMap(
            entry ->
                entry.value() instanceof Value.Mapping load
                        && load.get("nodal") instanceof Value.Mapping nodal
                    ? nodal.entries().keySet().stream()
                    : Stream.of());
  }

  private Load resolve(Value.Entry entry) {
    Load known = read.get(entry.name());
    if (known != null) {
      return known;
    }
    open.add(entry.name());
    try {
      Load load = load(entry.name(), entry.value().mapping());
      read.put(entry.name(), load);
      return load;
    } finally {
      open.remove(entry.name());
    }
  }

  private Load load(String name, Value.Mapping given) {
    if (KINDS.stream().noneMatch(given::has)) {
      given.need("nodal");
    }
    Expression factor = quantities.optional(given, "factor", 1, quantities::scale);
    boolean push = Quantities.flag(given, "push", false);
    boolean independent = Quantities.flag(given, "independent", false);
    if (independent
        && !(factor instanceof Expression.Slot)
        && !(factor.isConstant() && given.has("factor"))) {
      throw given
          .need("independent")
          .mistake("independent draws need a factor that is one variable");
    }
    Patterns patterns = new Patterns();
    Errors errors = quantities.errors;
    for (Value.Entry entry : given.block("nodal").entries().values()) {
      errors.check(
          "load " + name,
          () -> {
            int node = nodes.index(entry.name(), entry.key());
            List<Value> items = Quantities.components(entry.value(), 3, 6);
            Expression own =
                independent && factor instanceof Expression.Slot slot
                    ? variables.copy(
                        slot.index(), name + "." + entry.name(), given.need("independent"))
                    : factor;
            for (int i = 0; i < items.size(); i++) {
              patterns.addNodal(
                  node,
                  i,
                  quantities.formula(items.get(i), i < 3 ? Dimension.FORCE : Dimension.MOMENT),
                  own);
            }
          });
    }
    for (Value.Entry entry : given.block("line").entries().values()) {
      errors.check(
          "load " + name,
          () ->
              members.entries.matching(entry.name(), entry.key()).stream()
                  .filter(member -> !members.entries.removed.contains(member))
                  .forEach(
                      member ->
                          line(
                              members.index(member, entry.key()),
                              entry.value(),
                              patterns,
                              factor)));
    }
    if (Quantities.flag(given, "self_weight", false)) {
      selfWeight(given.need("self_weight"), patterns, factor);
    }
    if (Quantities.flag(given, "buoyancy", false)) {
      patterns.add(sea.morison(given.need("buoyancy")).buoyancy(), Expression.Constant.ONE, factor);
    }
    given.block("combine").entries().values().forEach(entry -> combine(entry, patterns, factor));
    List<Load.Part> parts = new ArrayList<>(patterns.parts());
    Load.Rising rising = null;
    if (given.has("wave")) {
      WaveLoad wave = sea.wave(name, given.block("wave"), factor);
      rising = wave.rising();
      if (rising != null && (!push || independent || !parts.isEmpty())) {
        throw given
            .need("wave")
            .mistake(
                "a wave of random height must be a load of its own, marked push, and not"
                    + " independent");
      }
      parts.addAll(wave.nominalParts());
    }
    return new Load(
        name,
        factor,
        push,
        push || Quantities.flag(given, "active", true),
        independent,
        parts,
        rising);
  }

  private void combine(Value.Entry entry, Patterns patterns, Expression factor) {
    Value.Entry other = block.entries().get(entry.name());
    if (other == null) {
      throw entry
          .key()
          .mistake(
              "no load named "
                  + Mistake.quote(entry.name())
                  + Names.suggestion(entry.name(), block.entries().keySet()));
    }
    if (open.contains(entry.name())) {
      throw entry.key().mistake("the combinations form a cycle through load " + entry.name());
    }
    if (open.size() > MOST_COMBINED) {
      throw entry
          .key()
          .mistake("combinations are nested deeper than the limit of " + MOST_COMBINED);
    }
    Load load = resolve(other);
    if (load.rising() != null) {
      throw entry.key().mistake("a wave of random height cannot be combined");
    }
    if (load.parts().stream()
            .mapToLong(part -> part.pattern().nodal().size() + part.pattern().along().size())
            .sum()
        > 500_000) {
      throw entry
          .key()
          .mistake(
              "load "
                  + entry.name()
                  + " holds more than the limit of 500000 forces for a combination");
    }
    Expression multiple = quantities.formula(entry.value(), Dimension.NUMBER);
    load.parts()
        .forEach(part -> patterns.add(part.pattern(), part.coefficient().times(multiple), factor));
  }

  private void line(int member, Value value, Patterns patterns, Expression factor) {
    if (value instanceof Value.Sequence list
        && !list.values().isEmpty()
        && list.values().get(0) instanceof Value.Mapping) {
      list.values().forEach(each -> line(member, each.mapping(), patterns, factor));
      return;
    }
    if (!(value instanceof Value.Mapping given)) {
      along(
          value,
          Dimension.LINE_LOAD,
          axis -> new LoadCase.Along(member, 0, 1, axis, axis),
          patterns,
          factor);
      return;
    }
    double length = members.members.get(member).length(nodes.nodes);
    ToDoubleFunction<String> share =
        key ->
            min(
                1,
                quantities.number(
                        given.need(key),
                        Dimension.LENGTH,
                        at -> at >= 0 && at <= length * 1.001,
                        "from 0 to the member's length of " + Numbers.format(length, 6))
                    / length);
    if (given.has("at") || given.has("force")) {
      Quantities.allowOnly(
          given, List.of("from", "to", "start", "end"), List.of(), "to a concentrated force");
      double at = share.applyAsDouble("at");
      along(
          given.need("force"),
          Dimension.FORCE,
          axis -> new LoadCase.Along(member, at, at, axis, axis),
          patterns,
          factor);
      return;
    }
    double from = given.has("from") ? share.applyAsDouble("from") : 0;
    double to = given.has("to") ? share.applyAsDouble("to") : 1;
    if (from >= to) {
      throw given.mistake("the load must start before it ends");
    }
    along(
        given.need("start"),
        Dimension.LINE_LOAD,
        axis -> new LoadCase.Along(member, from, to, axis, given.has("end") ? Vec3.ZERO : axis),
        patterns,
        factor);
    if (given.has("end")) {
      along(
          given.need("end"),
          Dimension.LINE_LOAD,
          axis -> new LoadCase.Along(member, from, to, Vec3.ZERO, axis),
          patterns,
          factor);
    }
  }

  private void along(
      Value vector,
      Dimension dimension,
      Function<Vec3, LoadCase.Along> unit,
      Patterns patterns,
      Expression factor) {
    List<Value> items = Quantities.components(vector, 3);
    for (int axis = 0; axis < 3; axis++) {
      patterns.addAlong(
          unit.apply(Vec3.axis(axis)), quantities.formula(items.get(axis), dimension), factor);
    }
  }

  private void selfWeight(Value at, Patterns patterns, Expression factor) {
    double weight = -GRAVITY / quantities.units.newtons();
    for (int index = 0; index < members.members.size(); index++) {
      double from = 0;
      for (MemberSpec.Segment segment : members.members.get(index).segments()) {
        Expression mass = segment.massPerLength();
        if (mass == null) {
          throw at.mistake(
              "self-weight needs a density, which material "
                  + segment.material().name()
                  + " does not have");
        }
        patterns.addAlong(
            new LoadCase.Along(index, from, min(1, from + segment.share()), Vec3.Z, Vec3.Z),
            mass.times(weight),
            factor);
        from += segment.share();
      }
    }
    masses
        .all()
        .forEach(
            (node, mass) ->
                patterns.addNodal(
                    nodes.index(node, at), 2, new Expression.Constant(weight * mass), factor));
  }
}
