package org.betaframe.models.expression;

import static java.lang.Math.PI;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.coupling.definition.Names;
import org.betaframe.coupling.definition.Units;
import org.betaframe.models.document.Mistake;
import org.betaframe.models.document.Value;
import org.betaframe.models.text.Numbers;
import org.betaframe.reliability.formula.Expression;
import org.betaframe.reliability.formula.Operator;
import org.jspecify.annotations.Nullable;

/** Parses a formula by recursive descent, and follows the dimensions of its parts. */
public final class ExpressionParser {
  private static final int MOST_DEPTH = 100;
  private static final int MOST_CHARACTERS = 200_000;
  private static final Map<String, Operator> FUNCTIONS =
      Map.of(
          "abs",
          Operator.ABS,
          "sqrt",
          Operator.SQRT,
          "exp",
          Operator.EXP,
          "log",
          Operator.LOG,
          "ln",
          Operator.LOG,
          "sin",
          Operator.SIN,
          "cos",
          Operator.COS,
          "tan",
          Operator.TAN,
          "min",
          Operator.MIN,
          "max",
          Operator.MAX);
  private static final List<String> RESPONSES =
      List.of("axial", "displacement", "reaction", "force");

  /** What names stand for. */
  public interface Scope {
    Set<String> variables();

    /** One of those variables, in the given units. */
    Quantity variable(String name, Units units, Value at);

    /**
     * A response of the structure, in the given units; null where the formula is not a limit state.
     */
    default @Nullable Quantity response(
        String function, List<String> arguments, Units units, Value at) {
      return null;
    }

    /** Whether adding unlike dimensions is an error. */
    default boolean checksDimensions() {
      return true;
    }
  }

  private final Cursor cursor;
  private final Units units;
  private final Scope scope;
  private int depth;

  private ExpressionParser(Value source, Units units, Scope scope) {
    cursor = new Cursor(source);
    this.units = units;
    this.scope = scope;
  }

  /** The formula of a value, with its quantities in the given units. */
  public static Quantity parse(Value source, Units units, Scope scope) {
    String text = source.text();
    double plain = text.length() < 40 ? Numbers.parse(text) : Double.NaN;
    if (!Double.isNaN(plain)) {
      return Quantity.plain(new Expression.Constant(plain));
    }
    if (text.length() > MOST_CHARACTERS) {
      throw source.mistake(
          "the formula is longer than the limit of " + MOST_CHARACTERS + " characters");
    }
    if (text.matches("(?i)[-+]?\\.?(nan|inf|infinity)") && !scope.variables().contains(text)) {
      throw source.mistake(Mistake.quote(text) + " is not a finite number");
    }
    ExpressionParser parser = new ExpressionParser(source, units, scope);
    Quantity result = parser.comparison();
    if (parser.cursor.peek() != 0) {
      throw parser.cursor.unexpected("an operator");
    }
    if (result.expression() instanceof Expression.Constant constant
        && !Double.isFinite(constant.number())) {
      throw source.mistake(Mistake.quote(text) + " is not a finite number");
    }
    return result;
  }

  private Quantity comparison() {
    Quantity left = sum();
    for (String sign : List.of("<=", ">=", "==", "!=", "<", ">")) {
      if (cursor.take(sign)) {
        Quantity right = sum();
        common(List.of(left, right), Expression.Constant.ZERO);
        Operator operator =
            sign.equals("==")
                ? Operator.EQUAL
                : sign.equals("!=")
                    ? Operator.UNEQUAL
                    : sign.length() == 2 ? Operator.AT_MOST : Operator.LESS;
        return new Quantity(
            new Expression.Call(
                    operator,
                    expressions(sign.startsWith(">") ? List.of(right, left) : List.of(left, right)))
                .folded(),
            null,
            false);
      }
    }
    return left;
  }

  private static List<Expression> expressions(List<Quantity> parts) {
    return parts.stream().map(Quantity::expression).toList();
  }

  /** A result whose parts must share one dimension. */
  private Quantity common(List<Quantity> parts, Expression result) {
    List<Dimension> firm =
        parts.stream()
            .filter(part -> !part.loose())
            .map(Quantity::dimension)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (firm.size() > 1 && scope.checksDimensions()) {
      throw cursor.source.mistake(
          firm.get(0).describe()
              + " and "
              + firm.get(1).describe()
              + " cannot be added or compared");
    }
    Dimension dimension =
        firm.isEmpty()
            ? parts.stream()
                .map(Quantity::dimension)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null)
            : firm.get(0);
    return new Quantity(
        result.folded(), dimension, firm.isEmpty() && parts.stream().anyMatch(Quantity::loose));
  }

  private Quantity sum() {
    List<Quantity> terms = new ArrayList<>(List.of(product()));
    BitSet negated = new BitSet();
    while (cursor.peek() == '+' || cursor.peek() == '-') {
      negated.set(terms.size(), !cursor.take("+") && cursor.take("-"));
      terms.add(product());
    }
    return terms.size() == 1
        ? terms.get(0)
        : common(terms, new Expression.Sum(expressions(terms), negated));
  }

  private Quantity product() {
    List<Quantity> factors = new ArrayList<>(List.of(signed()));
    BitSet dividing = new BitSet();
    while (cursor.peek() == '*' || cursor.peek() == '/') {
      dividing.set(factors.size(), !cursor.take("*") && cursor.take("/"));
      factors.add(signed());
    }
    Dimension dimension = null;
    for (int i = 0; i < factors.size(); i++) {
      Dimension own = factors.get(i).dimension();
      dimension =
          own == null
              ? dimension
              : requireNonNullElse(dimension, Dimension.NUMBER)
                  .times(own, dividing.get(i) ? -1 : 1);
    }
    return factors.size() == 1
        ? factors.get(0)
        : new Quantity(
            new Expression.Product(expressions(factors), dividing).folded(),
            dimension,
            factors.stream().anyMatch(Quantity::loose));
  }

  private Quantity signed() {
    if (++depth > MOST_DEPTH) {
      throw cursor.mistake("the formula is nested deeper than the limit of " + MOST_DEPTH);
    }
    Quantity result;
    if (cursor.take("-")) {
      Quantity inner = signed();
      result = new Quantity(inner.expression().times(-1), inner.dimension(), inner.loose());
    } else {
      result = cursor.take("+") ? signed() : atom();
      result =
          cursor.take("^")
              ? power(result, signed().expression())
              : cursor.take("²") ? power(result, new Expression.Constant(2)) : result;
    }
    depth--;
    return result;
  }

  private static Quantity power(Quantity base, Expression exponent) {
    double value =
        exponent instanceof Expression.Constant constant ? constant.number() : Double.NaN;
    Expression result =
        value == 0.5
            ? new Expression.Call(Operator.SQRT, List.of(base.expression()))
            : value == Math.rint(value) && value >= 1 && value <= 8
                ? new Expression.WholePower(base.expression(), (int) value)
                : new Expression.Call(Operator.POWER, List.of(base.expression(), exponent));
    Dimension own = base.dimension();
    Dimension raised =
        own == null
            ? null
            : new Dimension(
                (int) (own.length() * value),
                (int) (own.force() * value),
                (int) (own.mass() * value),
                (int) (own.time() * value));
    boolean whole =
        own != null
            && IntStream.of(own.length(), own.force(), own.mass(), own.time())
                .allMatch(power -> power == 0 || power * value == Math.rint(power * value));
    return new Quantity(
        result.folded(), whole ? raised : null, base.loose() || (own != null && !whole));
  }

  private Quantity atom() {
    if (cursor.take("(")) {
      Quantity inner = comparison();
      cursor.expect(")");
      return inner;
    }
    String digits = cursor.number();
    if (digits != null) {
      double value = Numbers.parse(digits);
      if (Double.isNaN(value)) {
        throw cursor.source.mistake(Mistake.quote(digits) + " is not a finite number");
      }
      UnitTable.Unit unit = cursor.units(scope.variables()::contains);
      return unit == null
          ? Quantity.plain(new Expression.Constant(value))
          : new Quantity(
              new Expression.Constant(value * unit.size() / unit.dimension().size(units)),
              unit.name().equals("%") ? null : unit.dimension(),
              false);
    }
    String name = cursor.name();
    if (name == null) {
      throw cursor.unexpected("a number, a name or a bracket");
    }
    if (scope.variables().contains(name)) {
      if (cursor.peek() != '(') {
        return scope.variable(name, units, cursor.source);
      }
    } else if (name.equalsIgnoreCase("pi") || name.equals("π")) {
      return Quantity.plain(new Expression.Constant(PI));
    }
    if (cursor.take("(")) {
      return call(name.toLowerCase(Locale.ROOT));
    }
    throw cursor.source.mistake(
        "no variable is named " + Mistake.quote(name) + Names.suggestion(name, scope.variables()));
  }

  private <T> List<T> arguments(Supplier<T> each) {
    List<T> arguments = new ArrayList<>(List.of(each.get()));
    while (cursor.take(",")) {
      arguments.add(each.get());
    }
    cursor.expect(")");
    return arguments;
  }

  private Quantity call(String function) {
    if (RESPONSES.contains(function)) {
      Quantity response = scope.response(function, arguments(cursor::quoted), units, cursor.source);
      if (response == null) {
        throw cursor.source.mistake(function + "() can stand only in a limit state");
      }
      return response;
    }
    Operator operator = FUNCTIONS.get(function);
    if (operator == null && !function.equals("if")) {
      throw cursor.source.mistake(
          "no function is named "
              + Mistake.quote(function)
              + Names.suggestion(
                  function,
                  Stream.of(FUNCTIONS.keySet(), RESPONSES, List.of("if"))
                      .flatMap(Collection::stream)
                      .sorted()
                      .toList()));
    }
    List<Quantity> given = arguments(this::comparison);
    if (operator == null
        ? given.size() != 3
        : operator.isUnary() ? given.size() != 1 : given.size() < 2) {
      throw cursor.source.mistake(
          function
              + "() takes "
              + (operator == null
                  ? "a test and two values"
                  : operator.isUnary() ? "one value" : "two values or more"));
    }
    if (operator == null) {
      return common(
          given.subList(1, 3),
          new Expression.Choice(
              given.get(0).expression(), given.get(1).expression(), given.get(2).expression()));
    }
    if (operator == Operator.SQRT) {
      return power(given.get(0), new Expression.Constant(0.5));
    }
    Expression result = new Expression.Call(operator, expressions(given));
    return operator.isUnary() && operator != Operator.ABS
        ? Quantity.plain(result.folded())
        : common(given, result);
  }
}
