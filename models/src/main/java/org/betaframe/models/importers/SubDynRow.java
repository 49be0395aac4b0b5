package org.betaframe.models.importers;

import static java.lang.Math.min;

import java.util.List;
import org.betaframe.models.document.Mistake;
import org.betaframe.models.document.Value;
import org.betaframe.models.text.Numbers;

/** A line of a SubDyn file, cut at blanks and commas, with the column of each field. */
record SubDynRow(Draft draft, int line, List<String> fields, List<Integer> columns) {
  Value at(int index) {
    return draft.at(line, columns.isEmpty() ? 1 : columns.get(min(index, columns.size() - 1)));
  }

  String text(int index) {
    if (index >= fields.size()) {
      throw at(index).mistake("this row needs at least " + (index + 1) + " values");
    }
    return fields.get(index);
  }

  double number(int index) {
    double value = Numbers.parse(text(index));
    if (Double.isNaN(value)) {
      throw at(index).mistake("expected a number, but found " + Mistake.quote(text(index)));
    }
    return value;
  }

  /** Identifiers are whole numbers, so 07 is 7. */
  String id(int index) {
    if (number(index) != Math.rint(number(index))) {
      throw at(index).mistake("expected a whole number, but found " + Mistake.quote(text(index)));
    }
    return Long.toString((long) number(index));
  }
}
