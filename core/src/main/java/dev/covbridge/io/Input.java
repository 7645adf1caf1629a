package dev.covbridge.io;

import static java.util.Objects.requireNonNull;

import dev.covbridge.internal.helper.files.ShellGlob;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something to read reports from: a file, an archive, a folder, a glob or a stream. Immutable. */
public final class Input {
  private final String name;
  private final @Nullable Path path;
  private final @Nullable InputStream stream;
  private final String test;

  private Input(String name, @Nullable Path path, @Nullable InputStream stream) {
    this(name, path, stream, "");
  }

  private Input(String name, @Nullable Path path, @Nullable InputStream stream, String test) {
    this.test = requireNonNull(test);
    this.name = requireNonNull(name);
    this.path = path;
    this.stream = stream;
  }

  /**
   * Returns the input for a file, a named pipe, or a folder with everything below it. A path is
   * never a glob; see {@link #named}.
   */
  public static Input of(Path path) {
    return new Input(path.toString(), path, null);
  }

  /** Returns the input for a stream, which is read once and left open. Messages use the name. */
  public static Input of(InputStream stream, String name) {
    return new Input(name, null, requireNonNull(stream));
  }

  /**
   * Returns the input for the files and folders that match a shell's glob: {@code *}, {@code ?},
   * {@code [a-z]} and <code>{a,b}</code> stay within a folder, and {@code **} crosses any number.
   *
   * @throws IllegalArgumentException if the glob is invalid
   */
  public static Input matching(String glob) {
    ShellGlob.check(glob);
    return new Input(glob, null, null);
  }

  /**
   * Returns the input that a user means by a path or a {@linkplain #matching glob}, as the command
   * line takes it. A file that exists is taken by its name, whatever signs that has.
   *
   * @param folder where a relative name starts; {@code Path.of("")} is the working directory
   * @throws IllegalArgumentException if the name is empty, or is no valid path or glob
   */
  public static Input named(String name, Path folder) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("an input's name is empty");
    }
    String whole = ShellGlob.from(folder, name);
    return ShellGlob.isPattern(name) && !new File(whole).exists()
        ? matching(whole)
        : of(Path.of(whole));
  }

  /**
   * Returns this input as the run of a test. Where {@linkplain dev.covbridge.ReportLoader#keepTests
   * tests are kept}, that is the name of whatever its reports do not name. The empty name is none.
   */
  public Input ofTest(String test) {
    return new Input(name, path, stream, test);
  }

  /** Returns the name that {@link #ofTest} gave it. */
  public Optional<String> test() {
    return test.isEmpty() ? Optional.empty() : Optional.of(test);
  }

  /** Returns the path, the glob, or the name given to the stream. */
  public String name() {
    return name;
  }

  /** Returns the path, unless this is a stream or a glob. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Returns the stream, where this is one. */
  public Optional<InputStream> stream() {
    return Optional.ofNullable(stream);
  }

  @Override
  public String toString() {
    return name;
  }
}
