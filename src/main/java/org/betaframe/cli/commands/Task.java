package org.betaframe.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.betaframe.cli.output.Json;
import org.betaframe.cli.output.Outcome;
import org.betaframe.cli.output.Terminal;
import org.betaframe.coupling.ModelException;
import org.betaframe.models.text.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * A command. The files that it is to write are checked before it starts, and written once it has
 * ended.
 */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExample:%n")
public abstract class Task {
  private static final Pattern MODEL_FILE = Pattern.compile("(?i).*\\.(ya?ml|json|dat|sacs|inp)");

  @Option(names = "--json", order = 90, description = "Print one JSON object in place of tables.")
  boolean json;

  @Option(
      names = {"-h", "--help"},
      order = 99,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** A file to write. */
  record Product(Path file, Function<Outcome, String> content) {}

  abstract Outcome run(Terminal terminal);

  /** Reads the inputs, and returns their paths. */
  List<Path> read(Terminal terminal) {
    return List.of();
  }

  /** The files that options ask for. */
  List<Product> products(Terminal terminal) {
    return new ArrayList<>();
  }

  static List<Product> with(
      List<Product> products, @Nullable Path file, Function<Outcome, String> content) {
    if (file != null) {
      products.add(new Product(file, content));
    }
    return products;
  }

  /** Returns the exit status. */
  public final int execute(Terminal terminal) {
    List<Path> taken = new ArrayList<>(read(terminal));
    List<Product> products = products(terminal);
    for (Product product : products) {
      if (taken.stream().anyMatch(other -> isSame(other, product.file))) {
        throw new ModelException(
            product.file + ": cannot be written: this run reads it, or writes it already");
      }
      TextFile.requireWritable(
          product.file, !MODEL_FILE.matcher(product.file.toString()).matches());
      taken.add(product.file);
    }
    Outcome outcome;
    try {
      outcome = run(terminal);
    } finally {
      terminal.clear();
    }
    outcome.print(terminal, json);
    products.forEach(product -> TextFile.write(product.file, product.content.apply(outcome), true));
    return outcome.status();
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }

  /** The constant that an option's word names. */
  static <E extends Enum<E>> E choice(String option, String word, E[] constants) {
    return Arrays.stream(constants)
        .filter(constant -> Json.word(constant).equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new ModelException(
                    option
                        + " must be one of "
                        + Arrays.stream(constants).map(Json::word).collect(Collectors.joining(", "))
                        + ", not \""
                        + word
                        + "\""));
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new ModelException(otherwise);
    }
  }

  /** A value from each of a map's, in the same order. */
  static <T> Map<String, Double> values(Map<String, T> byName, ToDoubleFunction<T> value) {
    Map<String, Double> values = new LinkedHashMap<>();
    byName.forEach((name, each) -> values.put(name, value.applyAsDouble(each)));
    return values;
  }
}
