package org.betaframe.models.reader;

import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.betaframe.coupling.definition.Units;
import org.betaframe.fem.structure.Vec3;
import org.betaframe.models.document.Errors;
import org.betaframe.models.document.Mistake;
import org.betaframe.models.document.Value;
import org.betaframe.models.document.YamlParser;
import org.betaframe.models.expression.Dimension;
import org.betaframe.models.expression.ExpressionParser;
import org.betaframe.models.expression.Quantity;
import org.betaframe.reliability.formula.Expression;

/**
 * Reads values as formulas or numbers in the top file's units, and checks their dimension and
 * range.
 */
final class Quantities {
  final Units units;
  final Errors errors;
  private final ExpressionParser.Scope scope;
  private final Supplier<double[]> means;

  Quantities(Units units, Errors errors, ExpressionParser.Scope scope, Supplier<double[]> means) {
    this.units = units;
    this.errors = errors;
    this.scope = scope;
    this.means = means;
  }

  /** A formula is evaluated in its own file's units, except that a plain density is in kg/m³. */
  Expression formula(Value value, Dimension wanted) {
    Units own = wanted.equals(Dimension.DENSITY) ? Units.SI : value.origin().units();
    Quantity quantity = ExpressionParser.parse(value, own, scope);
    quantity.require(wanted, value);
    Expression formula = quantity.expression().times(wanted.size(own) / wanted.size(units));
    if (!Double.isFinite(mean(formula))) {
      throw value.mistake(
          Mistake.quote(value.text())
              + " is not a finite number"
              + (formula.isConstant() ? "" : " at the variables' means"));
    }
    return formula;
  }

  /** A formula of whatever dimension it has. */
  Expression scale(Value value) {
    return formula(
        value,
        requireNonNullElse(
            ExpressionParser.parse(value, units, scope).dimension(), Dimension.NUMBER));
  }

  double mean(Expression formula) {
    return formula.value(formula.isConstant() ? new double[0] : means.get());
  }

  /** A formula whose value at the means must pass a test. */
  Expression formula(Value value, Dimension wanted, DoublePredicate valid, String range) {
    Expression formula = formula(value, wanted);
    if (!valid.test(mean(formula))) {
      throw value.mistake(Mistake.quote(value.text()) + " must be " + range);
    }
    return formula;
  }

  Expression positive(Value value, Dimension wanted) {
    return formula(value, wanted, number -> number > 0, "above 0");
  }

  /** The formula of a key that has a default. */
  Expression optional(
      Value.Mapping in, String key, double otherwise, Function<Value, Expression> reader) {
    Value value = in.get(key);
    return value == null ? new Expression.Constant(otherwise) : reader.apply(value);
  }

  double fixed(Value value, Expression formula) {
    if (!formula.isConstant()) {
      throw value.mistake("this value cannot depend on a random variable");
    }
    return mean(formula);
  }

  double number(Value value, Dimension wanted) {
    return fixed(value, formula(value, wanted));
  }

  double number(Value value, Dimension wanted, DoublePredicate valid, String range) {
    return fixed(value, formula(value, wanted, valid, range));
  }

  double size(Value value, Dimension wanted) {
    return fixed(value, positive(value, wanted));
  }

  /** A plain positive number that has a default. */
  double factor(Value.Mapping in, String key, double otherwise) {
    return in.has(key) ? size(in.need(key), Dimension.NUMBER) : otherwise;
  }

  static boolean flag(Value.Mapping in, String key, boolean otherwise) {
    return in.has(key) ? in.need(key).flag() : otherwise;
  }

  /** The items of a list of numbers, of one of some lengths. */
  static List<Value> components(Value list, Integer... lengths) {
    List<Value> items = list.items();
    BitSet tight = new BitSet();
    for (int i = 1; i < min(items.size(), 12); i++) {
      tight.set(
          i,
          items.get(i - 1) instanceof Value.Scalar whole
              && items.get(i) instanceof Value.Scalar fraction
              && YamlParser.splitsNumber(whole, fraction));
    }
    boolean fits = Arrays.asList(lengths).contains(items.size());
    if (fits
        ? items.size() == 6
            && tight.toString().equals("{1, 3, 5}")
            && items.get(2).column() > items.get(1).column() + items.get(1).text().length() + 1
        : !tight.isEmpty() && items.size() > lengths[0]) {
      throw list.mistake(
          "this list has "
              + items.size()
              + " values, perhaps from decimal commas; write decimal points, and a space after each"
              + " comma");
    }
    if (!fits) {
      throw list.mistake(
          "expected "
              + Arrays.stream(lengths).map(String::valueOf).collect(Collectors.joining(" or "))
              + " values, but found "
              + items.size());
    }
    return items;
  }

  Vec3 vector(Value list, Dimension wanted) {
    return Vec3.of(
        components(list, 3).stream().mapToDouble(item -> number(item, wanted)).toArray(), 0);
  }

  /** Refuses keys that are known, but have no meaning beside the others. */
  static void allowOnly(
      Value.Mapping in, Collection<String> candidates, Collection<String> allowed, String why) {
    for (String key : candidates) {
      if (in.has(key) && !allowed.contains(key)) {
        throw requireNonNull(in.entries().get(key))
            .key()
            .mistake(
                key + " does not apply " + why + "; leave it out, or set it to null in a patch");
      }
    }
  }
}
