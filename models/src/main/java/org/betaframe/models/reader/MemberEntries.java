package org.betaframe.models.reader;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.coupling.definition.Names;
import org.betaframe.models.document.Errors;
import org.betaframe.models.document.Mistake;
import org.betaframe.models.document.Value;

/** Each member's keys, once defaults and bulk assignments are applied and removals are known. */
final class MemberEntries {
  private static final int MOST_MEMBERS = 60_000;

  /** Those that are not removed. */
  final Value.Mapping standing;

  final Set<String> removed = new HashSet<>();
  final List<String> names;

  private final Value.Mapping block;
  private final Set<String> known;

  MemberEntries(Value.Mapping model, Value.Mapping block, Errors errors) {
    this.block = block;
    known = block.entries().keySet();
    names = List.copyOf(known);
    if (names.size() > MOST_MEMBERS) {
      errors.add(
          "",
          block.mistake(
              "the model has "
                  + names.size()
                  + " members, more than the limit of "
                  + MOST_MEMBERS));
      errors.requireNone();
    }
    model
        .list("remove")
        .forEach(
            pattern ->
                errors.check("remove", () -> removed.addAll(matching(pattern.text(), pattern))));
    Value.Mapping defaults =
        requireNonNullElse(
            errors.attempt("defaults", () -> model.block("defaults")), block.withEntries(Map.of()));
    Map<String, Value.Entry> entries = new LinkedHashMap<>();
    block
        .entries()
        .forEach(
            (name, entry) -> {
              if (entry.value() instanceof Value.Mapping own) {
                Map<String, Value.Entry> keys = new HashMap<>(defaults.entries());
                keys.putAll(own.entries());
                entries.put(name, new Value.Entry(entry.key(), own.withEntries(keys)));
              } else {
                entries.put(name, entry);
              }
            });
    errors.check(
        "assign",
        () ->
            model
                .block("assign")
                .entries()
                .values()
                .forEach(
                    entry ->
                        errors.check(
                            "assign " + entry.name(),
                            () -> assign(entry.value().mapping(), entries))));
    entries.keySet().removeAll(removed);
    standing = block.withEntries(entries);
  }

  /** The members with a name, or matching it as a glob. */
  List<String> matching(String pattern, Value at) {
    List<String> found =
        known.contains(pattern)
            ? List.of(pattern)
            : Names.matching(pattern, names).stream().mapToObj(names::get).toList();
    if (found.isEmpty()) {
      throw at.mistake(
          "no member named " + Mistake.quote(pattern) + Names.suggestion(pattern, names));
    }
    return found;
  }

  /**
   * An assignment overrides defaults and what included files say, but not a member's own key in the
   * same file or a later one.
   */
  private void assign(Value.Mapping rule, Map<String, Value.Entry> entries) {
    Value.Mapping set = rule.need("set").mapping();
    Set<String> chosen = new LinkedHashSet<>(rule.has("members") ? List.of() : names);
    rule.list("members").forEach(pattern -> chosen.addAll(matching(pattern.text(), pattern)));
    if (rule.has("sections")) {
      List<String> inUse =
          entries.values().stream().flatMap(MemberEntries::sections).distinct().toList();
      Set<String> wanted = new HashSet<>();
      for (Value pattern : rule.list("sections")) {
        BitSet found = Names.matching(pattern.text(), inUse);
        if (found.isEmpty()) {
          throw pattern.mistake(
              "no member has a section named "
                  + Mistake.quote(pattern.text())
                  + Names.suggestion(pattern.text(), inUse));
        }
        found.stream().mapToObj(inUse::get).forEach(wanted::add);
      }
      chosen.removeIf(
          name -> sections(requireNonNull(entries.get(name))).noneMatch(wanted::contains));
    }
    for (String name : chosen) {
      if (block.get(name) instanceof Value.Mapping own) {
        set.entries()
            .forEach(
                (key, entry) -> {
                  Value.Entry before = own.entries().get(key);
                  if (before == null
                      || before.value().origin().rank() < entry.value().origin().rank()) {
                    requireNonNull(entries.get(name)).value().mapping().entries().put(key, entry);
                  }
                });
      }
    }
  }

  private static Stream<String> sections(Value.Entry member) {
    return !(member.value() instanceof Value.Mapping keys)
        ? Stream.of()
        : (keys.has("segments") ? keys.list("segments").stream() : Stream.<Value>of(keys))
            .flatMap(
                part ->
                    part instanceof Value.Mapping own
                            && own.get("section") instanceof Value.Scalar name
                        ? Stream.of(name.value())
                        : Stream.of());
  }

  /** The names of the nodes that the members of a block mention. */
  static Set<String> nodesOf(Value.Mapping members) {
    return members.entries().values().stream()
        .flatMap(
            entry ->
                entry.value() instanceof Value.Mapping keys
                    ? keys.list("nodes").stream()
                    : Stream.of())
        .flatMap(node -> node instanceof Value.Scalar name ? Stream.of(name.value()) : Stream.of())
        .collect(Collectors.toCollection(HashSet::new));
  }
}
