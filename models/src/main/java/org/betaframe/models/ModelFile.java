package org.betaframe.models;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.coupling.Model;
import org.betaframe.coupling.ModelException;
import org.betaframe.models.document.Document;
import org.betaframe.models.document.Errors;
import org.betaframe.models.document.Origin;
import org.betaframe.models.document.Value;
import org.betaframe.models.document.YamlWriter;
import org.betaframe.models.importers.Sacs;
import org.betaframe.models.importers.SubDyn;
import org.betaframe.models.reader.Reading;
import org.betaframe.models.text.TextFile;

/**
 * Reads model files, SubDyn files and SACS decks, which it tells apart by their content.
 *
 * <pre>{@code
 * Model jacket = ModelFile.read(Path.of("jacket-x.yaml")).scenario("north-sea");
 * }</pre>
 */
public final class ModelFile {
  private ModelFile() {}

  /**
   * Reads a model, with some of its scenarios merged over it in order.
   *
   * @throws ModelException with every error, each at its file, line and column
   */
  public static Model read(Path file, String... scenarios) {
    return parse(TextFile.read(file), file, scenarios);
  }

  /**
   * Reads a model from text.
   *
   * @param file names it in errors, and is where includes start from; it need not exist
   * @throws ModelException with every error
   */
  public static Model parse(String text, Path file, String... scenarios) {
    String name =
        String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "")
            + Arrays.stream(scenarios)
                .map(scenario -> ":" + scenario)
                .collect(Collectors.joining());
    return Reading.model(
        name,
        errors -> {
          Document document = Document.load(file, text, ModelFile::foreign, errors);
          for (String scenario : scenarios) {
            document = document.scenario(scenario, errors);
          }
          return document;
        });
  }

  private static Optional<Value.Mapping> foreign(
      Origin origin, String text, Errors errors, List<String> notes) {
    return SubDyn.recognises(text)
        ? Optional.of(new SubDyn(origin, text, errors, notes).read())
        : Sacs.recognises(text)
            ? Optional.of(new Sacs(origin, text, errors, notes).read())
            : Optional.empty();
  }

  /**
   * A SubDyn file or SACS deck as the text of a model file, with comments on what was left out.
   *
   * @throws ModelException if it is neither, or cannot be imported
   */
  public static String imported(Path file) {
    String text = TextFile.read(file);
    if (!SubDyn.recognises(text) && !Sacs.recognises(text)) {
      throw new ModelException(file + ":1:1: this is neither a SubDyn file nor a SACS deck");
    }
    Document document = Reading.of(parse(text, file)).document();
    return YamlWriter.write(
        document.own(),
        Stream.concat(
                Stream.of("Imported from " + file.getFileName() + "."),
                document.notes().stream()
                    .map(note -> note.replace(file.toString(), String.valueOf(file.getFileName()))))
            .toList());
  }

  /** The files that a model was read from: its own first, then includes and tables. */
  public static List<Path> files(Model model) {
    return Reading.of(model).document().files();
  }
}
