package dev.covbridge.internal.pipeline.open;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.decode.BulkStream;
import dev.covbridge.internal.helper.log.Causes;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.internal.helper.work.Interrupts;
import dev.covbridge.io.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One layer of an input, a file or a decoder, whose failures name the input and the layer. */
final class FailureNamingStream extends BulkStream {
  /** A call into a decoder. */
  interface Call<T extends @Nullable Object> {
    T run() throws IOException;
  }

  private final InputStream in;
  private final Function<Exception, ReportException> explain;
  private final LongConsumer progress;

  private FailureNamingStream(
      InputStream in, Function<Exception, ReportException> explain, LongConsumer progress) {
    this.in = in;
    this.explain = explain;
    this.progress = progress;
  }

  /** Returns the layer of a file or stream as it is, which tells how many bytes it gave. */
  static FailureNamingStream raw(InputStream in, String name, LongConsumer progress) {
    return new FailureNamingStream(in, failure -> Causes.unreadable(name, failure), progress);
  }

  /** Returns the layer of a decoder of {@code kind}, such as gzip. */
  static FailureNamingStream decoded(InputStream in, String name, String kind) {
    return new FailureNamingStream(in, failure -> corrupt(name, kind, failure), bytes -> {});
  }

  /** Runs a call into a decoder, which may answer corrupt data with any exception. */
  static <T extends @Nullable Object> T decode(String name, String kind, Call<T> call)
      throws IOException {
    try {
      return call.run();
    } catch (IOException | RuntimeException e) {
      Interrupts.rethrow(e);
      throw corrupt(name, kind, e);
    }
  }

  static ReportException corrupt(String name, String kind, Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ReportException known) {
        return known;
      }
    }
    Optional<Diagnostic> unsupported = UnsupportedZip.explain(name, failure);
    if (unsupported.isPresent()) {
      return new ReportException(unsupported.get(), failure);
    }
    String cause = Words.cause(failure);
    if (cause.contains("memory")) {
      String message =
          "the "
              + kind
              + " data asks for too large a window (limit "
              + Limit.DECOMPRESSION_WINDOW
              + "): "
              + cause;
      return new ReportException(
          Diagnostic.of(Kind.LIMIT_EXCEEDED, Position.of(name), message), failure);
    }
    String message = "the " + kind + " data is cut off or corrupt: " + cause;
    return new ReportException(
        Diagnostic.of(Kind.MALFORMED_INPUT, Position.of(name), message), failure);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Interrupts.check();
    int count;
    try {
      count = in.read(into, offset, length);
    } catch (IOException | RuntimeException e) {
      Interrupts.rethrow(e);
      throw explain.apply(e);
    }
    progress.accept(Math.max(0, count));
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
