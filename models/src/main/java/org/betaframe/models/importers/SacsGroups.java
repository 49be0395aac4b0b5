package org.betaframe.models.importers;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.fem.structure.Vec3;
import org.betaframe.models.document.Mistake;
import org.betaframe.models.document.Value;

/**
 * The sections and groups of a SACS deck. Only those that a member uses are converted, so an unused
 * library shape does no harm.
 */
final class SacsGroups {
  private static final int TAPER_SEGMENTS = 4;
  private static final int[][] OVERRIDES = {{19, 24}, {25, 32}, {33, 40}, {41, 48}};
  private static final List<String> OVERRIDE_KEYS = List.of("A", "J", "Iy", "Iz");

  /** One line of a group, with the E, G and Fy that held there. */
  record Segment(Card card, int number, List<String> moduli) {}

  private final Draft draft;
  private final SacsUnits units;
  private final boolean shear;
  private final Map<String, Card> sections = new HashMap<>();
  private final Map<String, List<Segment>> groups = new HashMap<>();
  private final List<String> moduli = new ArrayList<>(List.of("29000 ksi", "11200 ksi", "36 ksi"));

  private int firstCone;

  SacsGroups(Draft draft, SacsUnits units, boolean shear) {
    this.draft = draft;
    this.units = units;
    this.shear = shear;
  }

  void section(Card card) {
    if (sections.putIfAbsent(card.text(6, 12), card) != null) {
      throw card.mistake(6, "section " + card.text(6, 12) + " is repeated");
    }
  }

  void group(Card card) {
    for (int i = 0; i < 3; i++) {
      double value = card.number(31 + 5 * i, 35 + 5 * i);
      if (value != 0) {
        moduli.set(i, SacsUnits.with(value * (i < 2 ? 1000 : 1), units.stress));
      }
    }
    List<Segment> segments = groups.computeIfAbsent(card.text(6, 8), key -> new ArrayList<>());
    segments.add(new Segment(card, segments.size() + 1, List.copyOf(moduli)));
  }

  List<Segment> of(Card member) {
    List<Segment> segments = groups.get(member.text(17, 19));
    if (segments == null) {
      throw member.mistake(17, "no group named " + Mistake.quote(member.text(17, 19)));
    }
    return segments;
  }

  /** The keys that give a member its section and material, or its segments. */
  Map<String, Object> keys(Card member) {
    List<Segment> segments = of(member);
    if (segments.size() == 2
        && segments.get(0).card.text(9, 9).equals("B")
        && segments.get(1).card.text(9, 9).equals("E")) {
      return taper(segments.get(0), segments.get(1).card, member);
    }
    for (Segment segment : segments) {
      if (!segment.card.isBlank(9, 9)) {
        throw segment.card.mistake(
            9,
            "group "
                + segment.card.text(6, 8)
                + " has a taper among other segments, which is not supported");
      }
    }
    if (segments.size() == 1) {
      return part(segments.get(0), member, false);
    }
    double sum = segments.stream().mapToDouble(segment -> segment.card.number(77, 80)).sum();
    boolean fractions =
        segments.stream().allMatch(segment -> segment.card.number(77, 80) > 0)
            && abs(sum - 1) < 2e-3;
    return Value.pairs(
        "segments",
        segments.stream()
            .map(
                segment -> {
                  Map<String, Object> part = part(segment, member, true);
                  if (segment.card.number(77, 80) != 0) {
                    part.put(fractions ? "share" : "length", segment.card.number(77, 80));
                  }
                  return part;
                })
            .toList());
  }

  private Map<String, Object> part(Segment segment, Card member, boolean numbered) {
    Card card = segment.card;

    String name =
        card.isBlank(10, 16)
            ? card.text(6, 8) + (numbered ? "." + segment.number : "")
            : card.text(10, 16);
    name = card.isBlank(10, 16) && sections.containsKey(name) ? "group-" + name : name;
    if (!draft.has("sections", name)) {
      Card own = card.isBlank(10, 16) ? card : sections.get(name);
      if (own == null) {
        throw card.mistake(
            10,
            "section "
                + name
                + " is a library shape, whose size is not in the file; give it a SECT line");
      }
      draft.put(
          "sections",
          name,
          own.line(),
          card.isBlank(10, 16) ? tube(card.number(18, 23), card.number(24, 29), 0) : shape(own));
    }
    return Value.pairs("section", name, "material", material(segment, member));
  }

  private String material(Segment segment, Card member) {
    Card card = segment.card;
    double density = member.number(65, 70) != 0 ? member.number(65, 70) : card.number(71, 76);
    return draft.material(
        card.line(),
        Value.pairs(
            "E",
            segment.moduli.get(0),
            "G",
            segment.moduli.get(1),
            "fy",
            segment.moduli.get(2),
            "density",
            density == 0 ? "490 lb/ft3" : SacsUnits.with(density, units.density)));
  }

  /** A tube that tapers from one line's section to the next's, as prismatic segments. */
  private Map<String, Object> taper(Segment begin, Card end, Card member) {
    List<Vec3> sizes =
        Stream.of(begin.card, end)
            .map(
                card -> {
                  Card own = sections.get(card.text(10, 16));
                  if (card.isBlank(10, 16)) {
                    return new Vec3(card.number(18, 23), card.number(24, 29), 0);
                  }
                  if (own == null
                      || !own.text(16, 18).equals("TUB")
                      || !own.isBlank(19, 48)
                      || own.number(61, 66) > 0) {
                    throw card.mistake(
                        9,
                        "group "
                            + card.text(6, 8)
                            + " is tapered, which is supported only between two plain tubes");
                  }
                  return new Vec3(own.number(50, 55), own.number(56, 60), 0);
                })
            .toList();
    return Value.pairs(
        "segments",
        IntStream.range(0, TAPER_SEGMENTS)
            .mapToObj(
                i -> {
                  String name = end.text(6, 8) + "." + (i + 1);
                  Vec3 size = sizes.get(0).toward(sizes.get(1), (i + 0.5) / TAPER_SEGMENTS);
                  if (!draft.has("sections", name)) {
                    draft.put("sections", name, end.line(), tube(size.x(), size.y(), 0));
                  }
                  return Value.pairs(
                      "section",
                      name,
                      "material",
                      material(begin, member),
                      "share",
                      1.0 / TAPER_SEGMENTS);
                })
            .toList());
  }

  private Map<String, Object> tube(double diameter, double wall, double givenArea) {
    double half = (givenArea > 0 ? givenArea : PI * wall * (diameter - wall)) / 2;
    return withShear(
        Value.pairs("shape", "tube", "D", units.sized(diameter, 1), "t", units.sized(wall, 1)),
        half,
        half);
  }

  private Map<String, Object> withShear(Map<String, Object> section, double alongY, double alongZ) {
    if (shear && alongY > 0 && alongZ > 0) {
      section.putAll(Value.pairs("Ay", units.sized(alongY, 2), "Az", units.sized(alongZ, 2)));
    }
    return section;
  }

  private Map<String, Object> general(
      double area, double torsion, double iy, double iz, double width) {
    return Value.pairs(
        "shape",
        "general",
        "A",
        units.sized(area, 2),
        "J",
        units.sized(torsion, 4),
        "Iy",
        units.sized(iy, 4),
        "Iz",
        units.sized(iz, 4),
        "D",
        units.sized(width, 1));
  }

  private Map<String, Object> shape(Card card) {
    double a = card.number(50, 55);
    double b = card.number(56, 60);
    double c = card.number(61, 66);
    double d = card.number(67, 71);
    String type = card.text(16, 18);
    boolean overridden =
        Arrays.stream(OVERRIDES).allMatch(field -> card.number(field[0], field[1]) > 0);
    Map<String, Object> section =
        switch (type.equals("TUB") && c > 0 && !overridden ? "grouted" : type) {
          case "TUB" -> tube(a, b, card.number(19, 24));
          case "CON" -> {
            firstCone = firstCone == 0 ? card.line() : firstCone;
            draft.note(firstCone, "assumed: each cone is a tube of its mean diameter");
            yield tube((a + c) / 2, b, card.number(19, 24));
          }
          case "WF", "WFC", "PLG" ->
              withShear(
                  Value.pairs(
                      "shape",
                      "i",
                      "B",
                      units.sized(a, 1),
                      "tf",
                      units.sized(b, 1),
                      "H",
                      units.sized(c, 1),
                      "tw",
                      units.sized(d, 1)),
                  2 * a * b * 5 / 6,
                  c * d);
          // The walls along z are b thick, and those along y are d thick.
          case "BOX" ->
              withShear(
                  b == d
                      ? Value.pairs(
                          "shape",
                          "box",
                          "B",
                          units.sized(c, 1),
                          "H",
                          units.sized(a, 1),
                          "t",
                          units.sized(b, 1),
                          "corner",
                          0)
                      : general(
                          a * c - (a - 2 * d) * (c - 2 * b),
                          2 * b * d * pow((a - d) * (c - b), 2) / (d * (a - d) + b * (c - b)),
                          (c * pow(a, 3) - (c - 2 * b) * pow(a - 2 * d, 3)) / 12,
                          (a * pow(c, 3) - (a - 2 * d) * pow(c - 2 * b, 3)) / 12,
                          max(a, c)),
                  2 * c * d,
                  2 * a * b);
          case "PRI" ->
              withShear(
                  general(
                      a * c,
                      max(a, c)
                          * pow(min(a, c), 3)
                          * (1.0 / 3
                              - 0.21
                                  * min(a, c)
                                  / max(a, c)
                                  * (1 - pow(min(a, c) / max(a, c), 4) / 12)),
                      c * pow(a, 3) / 12,
                      a * pow(c, 3) / 12,
                      max(a, c)),
                  card.number(67, 71, a * c / 1.2),
                  card.number(72, 76, a * c / 1.2));
          default -> {
            if (!overridden) {
              throw card.mistake(
                  16,
                  "section "
                      + card.text(6, 12)
                      + " is "
                      + (type.equals("TUB")
                          ? "a grouted tube"
                          : "of the type " + Mistake.quote(type))
                      + ", which is not supported unless its A, J, Iy and Iz are given");
            }
            yield Value.pairs("shape", "general");
          }
        };
    for (int i = 0; i < OVERRIDES.length; i++) {
      double value = card.number(OVERRIDES[i][0], OVERRIDES[i][1]);
      if (value > 0) {
        section.put(OVERRIDE_KEYS.get(i), units.sized(value, i == 0 ? 2 : 4));
      }
    }
    return section;
  }
}
