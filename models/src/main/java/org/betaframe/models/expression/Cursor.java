package org.betaframe.models.expression;

import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betaframe.coupling.definition.Names;
import org.betaframe.models.document.Mistake;
import org.betaframe.models.document.Value;
import org.betaframe.models.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A position in the text of a formula, and the numbers, names and units that can be read there. */
final class Cursor {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+");
  private static final Pattern UNIT =
      Pattern.compile(
          "(\\p{L}++)(?:\\^?+(-?[1-9])|([²³⁴]))?+(?![\\p{L}\\d_(.])|(\\p{L}++)(?=\\.\\p{L})");

  final Value source;
  private final String text;
  private int at;

  Cursor(Value source) {
    this.source = source;
    text =
        source.text().replace('\u2212', '-').replace('×', '*').replace('·', '*').replace("**", "^");
  }

  Mistake mistake(String cause) {
    int offset =
        source instanceof Value.Scalar scalar && scalar.plain() ? min(at, text.length()) : 0;
    return new Value.Scalar(source.origin(), source.line(), source.column() + offset, "", true)
        .mistake(cause);
  }

  /** The next character that is not a space, or 0 at the end. */
  char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  boolean take(String token) {
    peek();
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  void expect(String token) {
    if (!take(token)) {
      throw unexpected("\"" + token + "\"");
    }
  }

  Mistake unexpected(String wanted) {
    if (peek() == ','
        && at > 0
        && at + 1 < text.length()
        && Character.isDigit(text.charAt(at - 1))
        && Character.isDigit(text.charAt(at + 1))) {
      return source.mistake(
          Mistake.quote(text)
              + " has a decimal comma or a thousands separator; write a decimal point, and no"
              + " separator");
    }
    return mistake(
        "expected "
            + wanted
            + (peek() == 0
                ? " at the end of " + Mistake.quote(text)
                : " before " + Mistake.quote(text.substring(at))));
  }

  private @Nullable String match(Pattern pattern) {
    peek();
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher.group();
  }

  @Nullable String number() {
    return match(Numbers.UNSIGNED);
  }

  @Nullable String name() {
    return match(NAME);
  }

  /** A name in quotes, or else a bare word. */
  String quoted() {
    int kind = "'\"‘“".indexOf(peek());
    if (kind < 0) {
      String bare = match(Pattern.compile("[\\p{L}\\d_-]++"));
      if (bare == null) {
        throw unexpected("a name in quotes");
      }
      return bare;
    }
    int end = text.indexOf("'\"’”".charAt(kind), at + 1);
    if (end < 0) {
      throw mistake("the quotation mark is not closed");
    }
    String name = text.substring(at + 1, end);
    at = end + 1;
    return name;
  }

  /**
   * The units after a number, multiplied out; null if there are none. After the first, a variable's
   * name is the variable, except a length right after a slash.
   */
  UnitTable.@Nullable Unit units(Predicate<String> isVariable) {
    if (take("%")) {
      return new UnitTable.Unit("%", 0.01, Dimension.NUMBER);
    }
    UnitTable.Unit total = null;
    while (true) {
      int before = at;
      int sign = total != null && take("/") ? -1 : 1;
      boolean tight = sign < 0 && at == before + 1 && at < text.length() && text.charAt(at) != ' ';
      boolean joined = total != null && (sign < 0 || take("*") || take("."));
      peek();
      Matcher matcher = UNIT.matcher(text).region(at, text.length());
      UnitTable.Unit unit = null;
      if (matcher.lookingAt()) {
        String name = matcher.group(1) != null ? matcher.group(1) : matcher.group(4);
        boolean variable = joined && (isVariable.test(name) || isVariable.test(matcher.group()));
        unit =
            variable && !(tight && UnitTable.names(Dimension.LENGTH).contains(name))
                ? null
                : UnitTable.find(name, source);
        if (unit == null && !joined) {
          throw mistake(
              isVariable.test(matcher.group())
                  ? "write * between the number and " + matcher.group()
                  : "unknown unit "
                      + Mistake.quote(matcher.group())
                      + Names.suggestion(name, UnitTable.names(null)));
        }
      }
      if (unit == null) {
        at = before;
        return total;
      }
      int power =
          sign
              * (matcher.group(2) != null
                  ? Integer.parseInt(matcher.group(2))
                  : matcher.group(3) != null ? "²³⁴".indexOf(matcher.group(3)) + 2 : 1);
      total =
          new UnitTable.Unit(
              "",
              (total == null ? 1 : total.size()) * pow(unit.size(), power),
              (total == null ? Dimension.NUMBER : total.dimension())
                  .times(unit.dimension(), power));
      at = matcher.end();
    }
  }
}
