package org.betaframe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each command that the README and the manual show after a prompt, and holds the β shown below
 * it against the one printed.
 */
class ManualTest {
  private static final Pattern SHOWN =
      Pattern.compile("(?m)^\\$ (?:\\./)?betaframe (.*)\\n((?:(?!\\$ |```).*\\n)*)");
  private static final Pattern BETA = Pattern.compile("β = (\\d+\\.\\d+)");

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(
          Stream.of(Path.of("../README.md")),
          docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theCommandsRunAndTheLinksLeadSomewhere(Path page) throws IOException {
    String text = Files.readString(page);
    assertThat(text).startsWith("# ");
    Pattern.compile("]\\((?!http)([^)#]+)")
        .matcher(text)
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    SHOWN
        .matcher(text)
        .results()
        .forEach(
            shown -> {
              Call call = Call.in(folder, shown.group(1).replace("models/examples/", ""));
              assertThat(call.status()).as(shown.group(1) + "\n" + call.err()).isLessThan(2);
              Matcher expected = BETA.matcher(shown.group(2));
              Matcher found = BETA.matcher(call.out());
              while (expected.find()) {
                assertThat(found.find()).as(shown.group(1)).isTrue();
                assertThat(Double.parseDouble(found.group(1)))
                    .as(shown.group(1))
                    .isCloseTo(Double.parseDouble(expected.group(1)), within(0.025));
              }
            });
  }
}
