package dev.covbridge.io;

import static java.util.Objects.requireNonNull;

import dev.covbridge.internal.helper.files.PipeStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where to write a report, and in which format. Immutable. */
public final class Output {
  private final String format;
  private final String name;
  private final @Nullable Path path;
  private final @Nullable OutputStream stream;

  private Output(String format, String name, @Nullable Path path, @Nullable OutputStream stream) {
    this.format = requireNonNull(format);
    this.name = requireNonNull(name);
    this.path = path;
    this.stream = stream;
  }

  /**
   * Returns the output for a file, or for a folder where the format writes one. A name that ends in
   * {@code .gz}, {@code .bz2}, {@code .xz} or {@code .zst} is compressed.
   */
  public static Output of(String format, Path path) {
    return new Output(format, path.toString(), path, null);
  }

  /** Returns the output for a stream, which is flushed and left open. Messages use the name. */
  public static Output of(String format, OutputStream stream, String name) {
    return new Output(format, name, null, requireNonNull(stream));
  }

  /**
   * Returns a stream for a pipe such as standard output. Once its reader has left, as {@code head}
   * does, the rest is dropped. Any other failure is thrown.
   */
  public static OutputStream untilReaderLeaves(OutputStream pipe) {
    return new PipeStream(requireNonNull(pipe));
  }

  /** Returns the ID of the format. */
  public String format() {
    return format;
  }

  /** Returns the path, or the name given to the stream. */
  public String name() {
    return name;
  }

  /** Returns the path, unless this is a stream. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Returns the stream, where this is one. */
  public Optional<OutputStream> stream() {
    return Optional.ofNullable(stream);
  }

  @Override
  public String toString() {
    return name;
  }
}
