package org.betaframe.models.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.betaframe.coupling.ModelException;
import org.betaframe.coupling.definition.Names;
import org.betaframe.coupling.definition.Units;
import org.betaframe.models.expression.UnitTable;
import org.betaframe.models.text.Numbers;
import org.betaframe.models.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A model's files, read and merged.
 *
 * @param own the top file alone, with the same scenarios and changes applied
 * @param files all that were read
 * @param notes what importers left out
 */
public record Document(
    Value.Mapping merged, Value.Mapping own, Path file, List<Path> files, List<String> notes) {
  private static final int MOST_FILES = 200;

  /** Reads another program's file into a model, if it is one; notes say what was left out. */
  public interface Importer {
    Optional<Value.Mapping> read(Origin origin, String text, Errors errors, List<String> notes);
  }

  private static final class Loader {
    final Errors errors;
    final Importer importer;
    final List<Path> files = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final Deque<Path> open = new ArrayDeque<>();
    Value.@Nullable Mapping last;
    int rank;
    long characters;

    Loader(Errors errors, Importer importer) {
      this.errors = errors;
      this.importer = importer;
    }

    Value.Mapping load(Path file, String text) {
      Origin origin = new Origin(file.toString());
      files.add(file);
      open.push(identity(file));
      Value root =
          importer
              .read(origin, text, errors, notes)
              .map(Value.class::cast)
              .orElseGet(() -> YamlParser.parse(origin, text, errors));
      if (!(root instanceof Value.Mapping)) {
        throw root.mistake(
            root.isNull()
                ? "the file is empty"
                : "this is not a model, a SubDyn file or a SACS deck; a model starts with \"format:"
                    + " 1\"");
      }
      Value.Mapping own = Format.MODEL.respelt(root, errors).mapping();
      if (own.has("format") && Numbers.parse(own.need("format").text()) != 1) {
        throw own.need("format")
            .mistake(
                "format "
                    + Mistake.quote(own.need("format").text())
                    + " is not known; this version reads format 1");
      }
      Value.Mapping merged = null;
      for (Value include : own.list("include")) {
        Path path = locate(file, include);
        if (open.contains(identity(path))) {
          throw include.mistake("the includes form a cycle: " + path + " is already being read");
        }
        String included = TextFile.read(path);
        characters += included.length();
        if (characters > 2L * TextFile.MOST_BYTES) {
          throw include.mistake(
              "the included files together pass the limit of "
                  + (TextFile.MOST_BYTES >> 19)
                  + " MB");
        }
        Value.Mapping next = load(path, included);
        merged = merged == null ? next : Merge.models(merged, next);
      }
      requireNonNull(Format.MODEL.keys().get("units")).checkKeys(own.block("units"), errors);
      origin.settle(UnitTable.units(own.block("units")), ++rank);
      Value.Mapping expanded = Tables.expand(own, name -> table(file, name));
      Value.Mapping scenarios = expanded.block("scenarios");
      for (Value.Entry scenario : scenarios.entries().values()) {
        if (scenario.value() instanceof Value.Mapping patch) {
          scenarios =
              scenarios.with(scenario.name(), Tables.expand(patch, name -> table(file, name)));
        }
      }
      last = own.has("scenarios") ? expanded.with("scenarios", scenarios) : expanded;
      open.pop();
      Value.Mapping body = last.with("include", null).with("units", null);
      return merged == null ? body : Merge.models(merged, body);
    }

    Path table(Path file, Value name) {
      Path path = locate(file, name);
      files.add(path);
      return path;
    }

    Path locate(Path from, Value name) {
      if (files.size() >= MOST_FILES) {
        throw name.mistake("a model may read at most " + MOST_FILES + " files");
      }
      try {
        Path path = from.resolveSibling(name.text().replace('\\', '/'));
        if (!Files.isRegularFile(path)) {
          throw name.mistake("there is no file " + path);
        }
        return identity(path).equals(identity(path.normalize())) ? path.normalize() : path;
      } catch (InvalidPathException invalid) {
        throw name.mistake(
            Mistake.quote(name.text()) + " is not a file name here: " + invalid.getReason());
      }
    }
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException absent) {
      return file.toAbsolutePath().normalize();
    }
  }

  /**
   * Reads a file's text and all that it includes. Errors that do not stop the reading are
   * collected.
   *
   * @throws Mistake at one that does
   */
  public static Document load(Path file, String text, Importer importer, Errors errors) {
    Loader loader = new Loader(errors, importer);
    Value.Mapping merged = loader.load(file, text);
    return new Document(
        merged,
        requireNonNull(loader.last),
        file,
        List.copyOf(loader.files),
        loader.notes.stream().distinct().toList());
  }

  public Units units() {
    return own.origin().units();
  }

  public List<String> scenarios() {
    return List.copyOf(merged.block("scenarios").entries().keySet());
  }

  /** Reports unknown keys, except in scenarios that have not been applied. */
  public void checkKeys(Errors errors) {
    Format.MODEL.checkKeys(merged.with("scenarios", null), errors);
  }

  /** The document with one of its scenarios merged over it. */
  public Document scenario(String name, Errors errors) {
    if (!scenarios().contains(name)) {
      throw new ModelException(
          file
              + ": no scenario is named "
              + Mistake.quote(name)
              + (scenarios().isEmpty()
                  ? "; the model has none"
                  : Names.suggestion(name, scenarios())));
    }
    Value.Mapping patch = merged.block("scenarios").block(name);
    for (String key : List.of("format", "include", "units", "scenarios")) {
      if (patch.has(key)) {
        errors.add("scenario " + name, patch.need(key).mistake("a scenario cannot change " + key));
      }
    }
    return patched(patch);
  }

  /** The document with a patch merged over it. */
  public Document patched(Value.Mapping patch) {
    return new Document(
        Merge.models(merged, patch),
        Merge.models(own, patch, own.has("include")),
        file,
        files,
        notes);
  }

  /** The text of the top file as it now stands, for saving at another place. */
  public String text(Path destination, List<String> comments) {
    Path folder = requireNonNull(destination.toAbsolutePath().normalize().getParent());
    List<String> includes =
        own.list("include").stream()
            .map(
                name ->
                    file.toAbsolutePath()
                        .resolveSibling(name.text().replace('\\', '/'))
                        .normalize())
            .map(
                path ->
                    (Objects.equals(path.getRoot(), folder.getRoot())
                            ? folder.relativize(path)
                            : path)
                        .toString()
                        .replace('\\', '/'))
            .toList();
    return YamlWriter.write(
        includes.isEmpty() ? own : own.with("include", Value.of(own.origin(), 1, includes)),
        comments);
  }

  /** The document with one value set, in the top file's units. */
  public Document with(String path, String text, Errors errors) {
    Value value = YamlParser.parse(own.origin().beside(path + "=" + text), text, errors);
    Value.Mapping changed = Format.MODEL.respelt(Merge.set(merged, path, value), errors).mapping();
    return new Document(
        changed,
        own.has("include")
            ? Merge.models(own, Merge.set(own.withEntries(Map.of()), path, value).mapping(), true)
            : Merge.set(own, path, value).mapping(),
        file,
        files,
        notes);
  }

  /** A digest of all that decides a result. */
  public String fingerprint() {
    StringBuilder text = new StringBuilder(units().toString());
    describe(merged, text);
    return digest(text.toString());
  }

  /** SHA-256, in hexadecimal. */
  public static String digest(String text) {
    return digest(text.getBytes(UTF_8));
  }

  public static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException absent) {
      throw new IllegalStateException(absent);
    }
  }

  private static void describe(Value value, StringBuilder text) {
    text.append('(');
    if (value instanceof Value.Mapping mapping) {
      mapping
          .entries()
          .values()
          .forEach(
              entry ->
                  describe(
                      entry.value(),
                      text.append(entry.name().length()).append(':').append(entry.name())));
    } else if (value instanceof Value.Sequence sequence) {
      sequence.values().forEach(item -> describe(item, text));
    } else {
      text.append(YamlWriter.inline(value))
          .append(value.origin().units().length())
          .append(value.origin().units().force())
          .append(value.origin().rank());
    }
    text.append(')');
  }
}
