package org.betaframe.models.document;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Builds a document from SnakeYAML's events. Its own composer accepts repeated keys, and has no
 * limit on depth.
 */
public final class YamlParser {
  private static final int MOST_DEPTH = 40;

  /** Keys and values, with each alias counted as all that it stands for. */
  private static final int MOST_VALUES = 1_200_000;

  private record Anchored(Value value, int size, int depth) {}

  private final Origin origin;
  private final Errors errors;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final Map<String, String> known = new HashMap<>();
  private int count;
  private int deepest;
  private int line = 1;

  private YamlParser(Origin origin, String text, Errors errors) {
    this.origin = origin;
    this.errors = errors;
    // A buffer that holds a long token whole keeps reading it linear.
    int longestLine = text.lines().mapToInt(String::length).max().orElse(0);
    events =
        new Parse(
                LoadSettings.builder()
                    .setCodePointLimit(Integer.MAX_VALUE)
                    .setBufferSize(max(1024, longestLine / 8))
                    .build())
            .parseString(text)
            .iterator();
  }

  /**
   * The one document of a text. Repeated keys go to the errors.
   *
   * @throws Mistake if it is not YAML, or passes a limit
   */
  public static Value parse(Origin origin, String text, Errors errors) {
    // JSON may be indented with tabs, which YAML forbids only outside braces.
    YamlParser parser =
        new YamlParser(
            origin, text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text, errors);
    try {
      return parser.document();
    } catch (MarkedYamlEngineException wrong) {
      int line = wrong.getProblemMark().map(mark -> mark.getLine() + 1).orElse(parser.line);
      int column = wrong.getProblemMark().map(mark -> mark.getColumn() + 1).orElse(1);
      String source = text.lines().skip(line - 1L).findFirst().orElse("");
      String opened =
          wrong
              .getContextMark()
              .filter(mark -> mark.getLine() + 1 < line)
              .map(
                  mark ->
                      " ("
                          + wrong.getContext()
                          + " that starts on line "
                          + (mark.getLine() + 1)
                          + ")")
              .orElse("");
      throw parser
          .at(line, column)
          .mistake(
              source.startsWith("\t", min(source.length(), column - 1))
                      || source.replace(" ", "").startsWith("\t")
                  ? "a tab is used as indentation or spacing, which YAML does not allow; use spaces"
                  : "this is not valid YAML: " + wrong.getProblem() + opened);
    } catch (ReaderException wrong) {
      int before = max(0, text.indexOf(wrong.getCodePoint()));
      throw parser
          .at(
              1 + (int) text.chars().limit(before).filter(c -> c == '\n').count(),
              before - text.lastIndexOf('\n', before))
          .mistake(
              String.format(
                  Locale.ROOT,
                  "the control character U+%04X is not allowed",
                  wrong.getCodePoint()));
    } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException wrong) {
      throw parser.at(parser.line, 1).mistake("this is not valid YAML: " + wrong.getMessage());
    }
  }

  private Value.Scalar at(int atLine, int column) {
    return new Value.Scalar(origin, atLine, column, "", true);
  }

  private Value.Scalar at(Event event) {
    return event
        .getStartMark()
        .map(mark -> at(mark.getLine() + 1, mark.getColumn() + 1))
        .orElseGet(() -> at(line, 1));
  }

  private Value document() {
    Value root = at(1, 1);
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof NodeEvent) {
        Value next = value(event, 0);
        if (!root.isNull() && !next.isNull()) {
          throw next.mistake("a second YAML document starts here, and a file may hold only one");
        }
        root = next.isNull() ? root : next;
      }
    }
    return root;
  }

  private Value value(Event event, int depth) {
    Value.Scalar place = at(event);
    line = place.line();
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw place.mistake(
            "no anchor &"
                + alias.getAlias().getValue()
                + " is complete before this alias; put a value that starts with * in quotes");
      }
      grow(place, anchored.size, depth + anchored.depth);
      return anchored.value;
    }
    int before = count;
    int outer = deepest;
    deepest = 0;
    grow(place, 1, depth);
    Value value;
    if (event instanceof ScalarEvent scalar) {
      String text = scalar.getValue();
      value =
          new Value.Scalar(
              origin,
              place.line(),
              place.column(),
              known.size() < 100_000
                  ? known.computeIfAbsent(text, key -> key)
                  : known.getOrDefault(text, text),
              scalar.isPlain());
    } else {
      value =
          event.getEventId() == Event.ID.SequenceStart
              ? sequence(place, depth)
              : mapping(place, depth);
    }
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(
            anchor ->
                anchors.put(
                    anchor.getValue(), new Anchored(value, count - before, deepest - depth)));
    deepest = max(deepest, outer);
    return value;
  }

  private void grow(Value place, int size, int depth) {
    count += size;
    deepest = max(deepest, depth);
    if (depth > MOST_DEPTH) {
      throw place.mistake("the nesting is deeper than the limit of " + MOST_DEPTH);
    }
    if (count > MOST_VALUES) {
      throw place.mistake(
          "the file holds more than the limit of "
              + MOST_VALUES
              + " keys and values, with aliases counted in full");
    }
  }

  private Value sequence(Value place, int depth) {
    List<Value> items = new ArrayList<>();
    for (Event event = events.next();
        event.getEventId() != Event.ID.SequenceEnd;
        event = events.next()) {
      items.add(value(event, depth + 1));
    }
    return new Value.Sequence(origin, place.line(), place.column(), List.copyOf(items));
  }

  private Value mapping(Value place, int depth) {
    Map<String, Value.Entry> entries = new LinkedHashMap<>(4);
    List<Value> merged = new ArrayList<>();
    Value last = place;
    for (Event event = events.next();
        event.getEventId() != Event.ID.MappingEnd;
        event = events.next()) {
      Value first = value(event, depth + 1);
      if (!(first instanceof Value.Scalar key)) {
        throw first.mistake("a key must be text");
      }
      Value value = value(events.next(), depth + 1);
      if (key.plain() && key.value().equals("<<")) {
        merged.addAll(value instanceof Value.Sequence several ? several.values() : List.of(value));
      } else if (value.isNull() && last instanceof Value.Scalar whole && splitsNumber(whole, key)) {
        errors.add(
            "",
            whole.mistake(
                Mistake.quote(whole.value() + "," + key.value())
                    + " has a decimal comma, which YAML reads as two values; write a decimal"
                    + " point"));
      } else {
        Value.Entry earlier = entries.putIfAbsent(key.value(), new Value.Entry(key, value));
        if (earlier != null) {
          errors.add(
              "",
              key.mistake(
                  "the key "
                      + Mistake.quote(key.value())
                      + " is repeated; it is first on line "
                      + earlier.key().line()));
        }
      }
      last = value;
    }
    merged.forEach(other -> other.mapping().entries().forEach(entries::putIfAbsent));
    return new Value.Mapping(origin, place.line(), place.column(), entries);
  }

  /** Whether only a comma parts the digits that end one value from those that start the next. */
  public static boolean splitsNumber(Value.Scalar whole, Value.Scalar fraction) {
    return whole.line() == fraction.line()
        && whole.column() + whole.value().length() + 1 == fraction.column()
        && whole.value().matches("[-+]?\\d+")
        && fraction.value().matches("\\d.*");
  }
}
