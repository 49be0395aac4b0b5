package org.betaframe.models.reader;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.betaframe.coupling.definition.Names;
import org.betaframe.coupling.definition.Units;
import org.betaframe.coupling.definition.Variables;
import org.betaframe.models.document.Errors;
import org.betaframe.models.document.Format;
import org.betaframe.models.document.Mistake;
import org.betaframe.models.document.Value;
import org.betaframe.models.expression.Dimension;
import org.betaframe.models.expression.ExpressionParser;
import org.betaframe.models.expression.Quantity;
import org.betaframe.reliability.formula.Expression;
import org.betaframe.reliability.variables.Distribution;
import org.betaframe.reliability.variables.RandomVector;
import org.jspecify.annotations.Nullable;

/**
 * Reads the variables, each after those that it depends on, and answers for their names in
 * formulas.
 */
final class VariableReader implements ExpressionParser.Scope {
  private static final int MOST_CHAINED = 20;
  private static final int MOST_VARIABLES = 20_000;
  private static final int MOST_CORRELATED = 2000;

  /** A variable in the top file's units; a constant has no distribution. */
  private record Entry(
      String name,
      Expression value,
      @Nullable Dimension dimension,
      @Nullable Function<double[], Distribution> given,
      boolean conditional,
      double mean,
      double nominal,
      double years) {}

  private final Value.Mapping block;
  private final Units units;
  private final Errors errors;
  private final Map<String, Optional<Entry>> known = new HashMap<>();
  private final List<Entry> random = new ArrayList<>();
  private final List<String> open = new ArrayList<>();
  private final RandomVector.Builder builder = RandomVector.builder();
  private final BitSet parents = new BitSet();
  private final BitSet correlated = new BitSet();
  private double[] means = new double[16];
  private @Nullable Value lastCorrelation;

  VariableReader(Value.Mapping block, Units units, Errors errors) {
    this.block = block;
    this.units = units;
    this.errors = errors;
    block.entries().keySet().forEach(this::resolve);
  }

  @Override
  public Set<String> variables() {
    return block.entries().keySet();
  }

  /** The means of the variables so far, and perhaps some zeros after them. */
  double[] means() {
    return means;
  }

  double[] nominal() {
    return random.stream().mapToDouble(Entry::nominal).toArray();
  }

  int size() {
    return random.size();
  }

  private Optional<Entry> resolve(String name) {
    if (!known.containsKey(name)) {
      open.add(name);
      known.put(
          name,
          Optional.ofNullable(
              errors.attempt(
                  "variable " + name, () -> read(requireNonNull(block.entries().get(name))))));
      open.remove(name);
    }
    return requireNonNull(known.get(name));
  }

  @Override
  public Quantity variable(String name, Units wanted, Value at) {
    if (open.contains(name)) {
      throw at.mistake(
          "the variables form a cycle: "
              + String.join(" needs ", open.subList(open.indexOf(name), open.size()))
              + " needs "
              + name);
    }
    if (open.size() >= MOST_CHAINED && !known.containsKey(name)) {
      throw at.mistake(
          "more than "
              + MOST_CHAINED
              + " variables wait on later ones; define each before it is used");
    }
    Entry entry = resolve(name).orElseThrow(Mistake::consequence);
    Dimension dimension = entry.dimension;
    return new Quantity(
        dimension == null
            ? entry.value
            : entry.value.times(dimension.size(units) / dimension.size(wanted)),
        dimension,
        dimension == null);
  }

  private Entry read(Value.Entry entry) {
    String name = entry.name();
    Quantities quantities = new Quantities(units, errors, this, this::means);
    if (entry.value() instanceof Value.Scalar scalar) {
      Dimension dimension = ExpressionParser.parse(scalar, units, this).dimension();
      Expression value =
          quantities.formula(scalar, requireNonNullElse(dimension, Dimension.NUMBER));
      if (value.size() > 10_000) {
        throw scalar.mistake(
            "this formula has more than the limit of 10000 operations once its names are written"
                + " out");
      }
      return new Entry(name, value, dimension, null, false, 0, 0, 0);
    }
    Value.Mapping given = entry.value().mapping();
    String family = given.need("distribution").word(Format.DISTRIBUTIONS);
    Families.check(family, given);
    Dimension dimension =
        Families.SIZED.stream()
            .filter(given::has)
            .map(key -> ExpressionParser.parse(given.need(key), units, this).dimension())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    Dimension own = requireNonNullElse(dimension, Dimension.NUMBER);
    Map<String, Expression> formulas = new HashMap<>();
    Families.ALL.stream()
        .filter(given::has)
        .forEach(
            key ->
                formulas.put(
                    key,
                    quantities.formula(
                        given.need(key),
                        Families.SIZED.contains(key) ? own : Dimension.NUMBER,
                        value -> value >= 0 || !(key.equals("sd") || key.equals("cov")),
                        "0 or more")));
    Value.Mapping bounds = given.block("truncate");
    for (String side : List.of("lower", "upper")) {
      if (bounds.has(side)) {
        formulas.put("truncate " + side, quantities.formula(bounds.need(side), own));
      }
    }
    Function<double[], Map<String, Double>> values =
        x -> {
          Map<String, Double> at = new HashMap<>();
          formulas.forEach((key, formula) -> at.put(key, formula.value(x)));
          return at;
        };
    Map<String, Double> usual = values.apply(means);
    boolean conditional = !formulas.values().stream().allMatch(Expression::isConstant);
    if (Families.sd(usual) == 0 && !conditional) {
      if (usual.getOrDefault("cov", 0.0) > 0) {
        throw given.need("cov").mistake("a COV means nothing where the mean is 0; give sd");
      }
      if (usual.getOrDefault("nominal", Families.mean(usual)) != Families.mean(usual)) {
        throw given.mistake("a variable with a bias needs some scatter; give it a small cov");
      }
      return new Entry(
          name, new Expression.Constant(Families.mean(usual)), dimension, null, false, 0, 0, 0);
    }
    if (usual.getOrDefault("cov", 0.0) > 1.5) {
      errors.warn(
          "large COVs",
          given.need("cov"),
          "variable "
              + name
              + " has a COV of "
              + given.need("cov").text()
              + "; a COV is a fraction, so 13% is 0.13");
    }
    Function<double[], Distribution> distribution =
        x -> {
          Map<String, Double> at = values.apply(x);
          Distribution whole = Families.distribution(family, at);
          return bounds.entries().isEmpty()
              ? whole
              : whole.truncated(
                  at.getOrDefault("truncate lower", Double.NEGATIVE_INFINITY),
                  at.getOrDefault("truncate upper", Double.POSITIVE_INFINITY));
        };
    formulas.values().forEach(formula -> formula.addSlots(parents));
    double years = quantities.factor(given, "years", 0);
    return checked(
        given,
        () -> {
          double mean = distribution.apply(means).mean();
          if (!Double.isFinite(mean)) {
            throw new IllegalArgumentException("its mean is not finite");
          }
          return add(
              given,
              new Entry(
                  name,
                  new Expression.Slot(size()),
                  dimension,
                  distribution,
                  conditional,
                  mean,
                  usual.getOrDefault("nominal", mean),
                  years));
        });
  }

  /** Runs a step of the reliability library, whose refusals become errors at a place. */
  static <T> T checked(Value at, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException | IllegalStateException | ArithmeticException refusal) {
      throw at.mistake(String.valueOf(refusal.getMessage()));
    }
  }

  private Entry add(Value at, Entry entry) {
    if (size() >= MOST_VARIABLES) {
      throw at.mistake("a model may have at most " + MOST_VARIABLES + " variables");
    }
    Function<double[], Distribution> given = requireNonNull(entry.given);
    if (entry.conditional) {
      builder.addConditional(entry.name, given);
    } else {
      builder.add(entry.name, given.apply(means));
    }
    means = size() < means.length ? means : Arrays.copyOf(means, 2 * size());
    means[size()] = entry.mean;
    random.add(entry);
    return entry;
  }

  /** A variable like another, with draws of its own. */
  Expression copy(int index, String suffix, Value at) {
    Entry like = random.get(index);
    if (correlated.get(index)) {
      throw at.mistake(
          "variable "
              + like.name
              + " has a correlation, so nodes cannot have independent draws of it");
    }
    return checked(
            at,
            () ->
                add(
                    at,
                    new Entry(
                        like.name + "@" + suffix,
                        new Expression.Slot(size()),
                        like.dimension,
                        like.given,
                        like.conditional,
                        like.mean,
                        like.nominal,
                        like.years)))
        .value;
  }

  void correlate(Value triple, Quantities quantities) {
    List<Value> items = Quantities.components(triple, 3);
    for (Value name : items.subList(0, 2)) {
      if (!variables().contains(name.text())) {
        throw name.mistake(
            "no variable is named "
                + Mistake.quote(name.text())
                + Names.suggestion(name.text(), variables()));
      }
      if (!(resolve(name.text()).orElseThrow(Mistake::consequence).value
          instanceof Expression.Slot slot)) {
        throw name.mistake(
            name.text() + " has no distribution of its own, so it can have no correlation");
      }
      correlated.set(slot.index());
    }
    if (correlated.cardinality() > MOST_CORRELATED) {
      throw triple.mistake("at most " + MOST_CORRELATED + " variables may have correlations");
    }
    double pearson = quantities.number(items.get(2), Dimension.NUMBER);
    checked(triple, () -> builder.correlate(items.get(0).text(), items.get(1).text(), pearson));
    lastCorrelation = triple;
  }

  Variables build() {
    return new Variables(
        checked(requireNonNullElse(lastCorrelation, block), builder::build),
        Arrays.copyOf(means, size()),
        nominal(),
        random.stream().mapToDouble(Entry::years).toArray(),
        parents);
  }
}
