package dev.covbridge.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.detect.Encodings;
import dev.covbridge.internal.log.Words;
import dev.covbridge.internal.open.PeekStream;
import dev.covbridge.io.Input;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;

/** The changes of a unified diff, as {@code git diff} and {@code diff -u} write it. Immutable. */
public final class Patch {
  private static final Patch EMPTY = new Patch(List.of());

  private final List<FileEdits> files;

  private Patch(List<FileEdits> files) {
    this.files = List.copyOf(files);
  }

  /** Returns the patch that changes nothing. */
  public static Patch empty() {
    return EMPTY;
  }

  /**
   * Reads the patch of a file or stream. An empty one changes nothing. Commit messages, as in the
   * output of {@code git show} and {@code git format-patch}, are passed over.
   *
   * @throws ReportException if it cannot be read, is no unified diff, is cut off, or is a series of
   *     patches that changes a file twice
   */
  public static Patch read(Input input) throws ReportException {
    try (InputStream file =
        input.stream().isPresent()
            ? InputStream.nullInputStream()
            : Files.newInputStream(
                input.path().orElseThrow(() -> new IOException("a patch must be one file")))) {
      byte[] bytes = Encodings.plain(new PeekStream(input.stream().orElse(file))).readAllBytes();
      return new Patch(new PatchParser(input.name(), new String(bytes, ISO_8859_1)).parse());
    } catch (ReportException e) {
      throw e;
    } catch (IOException e) {
      throw new ReportException(
          Diagnostic.of(
                  Kind.UNREADABLE_INPUT,
                  Position.of(input.name()),
                  "cannot be read: " + Words.cause(e))
              .withAdvice("name one file that holds the output of git diff or diff -u"),
          e);
    }
  }

  /**
   * Returns the sources as they were before this patch, given those after it. A baseline needs them
   * for its markers to fall on the right lines.
   */
  public Sources undo(Sources after) {
    return files.isEmpty() ? after : new EarlierSources(files, after);
  }

  List<FileEdits> files() {
    return files;
  }
}
