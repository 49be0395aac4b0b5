package org.betaframe.models.importers;

import static java.lang.Math.min;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.betaframe.fem.structure.Vec3;
import org.betaframe.models.document.Mistake;
import org.betaframe.models.text.Numbers;

/**
 * A line of a SACS deck. Fields are cut by column, counting from 1 with both ends included, since
 * they may touch.
 */
record Card(Draft draft, int line, String content) {
  private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=[\\d.])(?=[-+]\\d+$)");

  String text(int first, int last) {
    return content.substring(min(first - 1, content.length()), min(last, content.length())).strip();
  }

  boolean isBlank(int first, int last) {
    return text(first, last).isEmpty();
  }

  Mistake mistake(int column, String cause) {
    return draft.at(line, column).mistake(cause);
  }

  /** A number, whose exponent may lack its E; a blank field gives the default. */
  double number(int first, int last, double otherwise) {
    String text = text(first, last);
    double value =
        text.isEmpty() ? otherwise : Numbers.parse(BARE_EXPONENT.matcher(text).replaceFirst("e"));
    if (Double.isNaN(value)) {
      throw mistake(
          first,
          "columns " + first + " to " + last + " must hold a number, not " + Mistake.quote(text));
    }
    return value;
  }

  double number(int first, int last) {
    return number(first, last, 0);
  }

  /** Three fields of one width. */
  Vec3 vector(int first, int width) {
    return Vec3.of(
        IntStream.range(0, 3)
            .mapToDouble(i -> number(first + i * width, first + (i + 1) * width - 1))
            .toArray(),
        0);
  }

  /** Those of six names whose column holds a 1. */
  List<String> flagged(int first, List<String> names) {
    return IntStream.range(0, 6)
        .filter(i -> text(first + i, first + i).equals("1"))
        .mapToObj(names::get)
        .toList();
  }
}
