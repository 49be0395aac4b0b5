package org.betaframe.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.betaframe.coupling.ModelException;
import org.betaframe.coupling.robustness.CaseRunner;
import org.betaframe.models.document.Document;
import org.betaframe.models.document.RecordText;
import org.betaframe.models.text.TextFile;

/**
 * Runs a study's cases through another runner, and appends each to a file as it ends, so that a
 * study that was killed goes on where it stopped.
 *
 * <p>The file's first line is {@code betaframe checkpoint 1} and a digest of the models and
 * options. Each other line has a case's number, a checksum and its result in YAML. A line that a
 * kill cut short is computed again.
 */
public final class Checkpoint implements CaseRunner {
  private static final String HEADER = "betaframe checkpoint 1 ";

  private final Path place;
  private final boolean temporary;
  private final CaseRunner runner;
  private final Consumer<String> notes;

  private Checkpoint(Path place, boolean temporary, CaseRunner runner, Consumer<String> notes) {
    this.place = place;
    this.temporary = temporary;
    this.runner = runner;
    this.notes = notes;
  }

  /**
   * A checkpoint in a file, which is kept. A file of any other study or kind is refused with a
   * {@link ModelException}, and left as it is.
   */
  public static Checkpoint at(Path file, CaseRunner runner, Consumer<String> notes) {
    return new Checkpoint(file, false, runner, notes);
  }

  /**
   * One in a folder, named for its study and deleted once that ends. If it cannot be written, the
   * study runs without it, and says so.
   */
  public static Checkpoint in(Path folder, CaseRunner runner, Consumer<String> notes) {
    return new Checkpoint(folder, true, runner, notes);
  }

  @Override
  public <R extends Serializable> void run(
      Cases<R> cases, int[] indices, BiConsumer<Integer, R> finished) {
    String digest = Document.digest(cases.fingerprint());
    Path file = temporary ? place.resolve(digest.substring(0, 32) + ".checkpoint") : place;
    BitSet left = new BitSet();
    Arrays.stream(indices).forEach(left::set);
    BiConsumer<Integer, R> once =
        (index, result) -> {
          if (left.get(index)) {
            left.clear(index);
            finished.accept(index, result);
          }
        };
    try {
      if (temporary) {
        Files.createDirectories(place);
      }
      resume(file, HEADER + digest + "\n", cases, left, once);
      if (temporary) {
        Files.deleteIfExists(file);
      }
    } catch (IOException
        | UncheckedIOException
        | java.nio.channels.OverlappingFileLockException failure) {
      String reason =
          failure instanceof IOException plain
              ? TextFile.reason(plain)
              : failure instanceof UncheckedIOException wrapped
                  ? TextFile.reason(requireNonNull(wrapped.getCause()))
                  : "another run is using it";
      if (!temporary) {
        throw new ModelException(file + ": cannot serve as a checkpoint: " + reason);
      }
      notes.accept("running without a checkpoint, since " + file + " cannot be used: " + reason);
      runner.run(cases, left.stream().toArray(), once);
    }
  }

  private <R extends Serializable> void resume(
      Path file, String header, Cases<R> cases, BitSet left, BiConsumer<Integer, R> once)
      throws IOException {
    try (FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      if (channel.tryLock() == null) {
        throw new IOException("another run is using it");
      }
      InputStream in = java.nio.channels.Channels.newInputStream(channel);
      String found = new String(in.readNBytes(header.length()), UTF_8);
      if (!header.startsWith(found)) {
        throw new IOException(
            (found.startsWith(HEADER)
                    ? "it belongs to another model or other options"
                    : "it is not a checkpoint of this version")
                + ", and was left as it is");
      }
      int wanted = left.cardinality();
      new BufferedReader(new java.io.InputStreamReader(in, UTF_8))
          .lines()
          .map(line -> line.split(" ", 3))
          .filter(fields -> fields.length == 3 && fields[1].equals(checksum(fields[0], fields[2])))
          .forEach(
              fields ->
                  once.accept(
                      Integer.parseInt(fields[0]), RecordText.read(fields[2], cases.type())));
      if (left.cardinality() < wanted) {
        notes.accept(
            "resuming: "
                + (wanted - left.cardinality())
                + " of "
                + wanted
                + " cases were read from "
                + file);
      }
      if (!left.isEmpty()) {
        append(channel, found.equals(header) ? "\n" : header.substring(found.length()));
      }
      runner.run(
          cases,
          left.stream().toArray(),
          (index, result) -> {
            String text = RecordText.write(result);
            append(channel, index + " " + checksum(index.toString(), text) + " " + text + "\n");
            once.accept(index, result);
          });
    }
  }

  private static String checksum(String index, String text) {
    return Document.digest(index + text).substring(0, 8);
  }

  private static void append(FileChannel channel, String text) {
    try {
      for (ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(UTF_8)); bytes.hasRemaining(); ) {
        channel.write(bytes, channel.size());
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
