package dev.covbridge.capture.internal;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.log.Words;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads from any place in a file. A place outside the file is an error that names the file. */
public final class FileBytes {
  /** Makes something of a file's bytes. */
  public interface Parser<T> {
    /** Returns what the file holds. */
    T parse(FileBytes file) throws IOException;
  }

  private static final int WINDOW = 1 << 12;

  private final SeekableByteChannel channel;
  private final Path path;
  private final long size;
  private final ByteBuffer window = ByteBuffer.allocate(WINDOW).limit(0);
  private long windowStart;
  private boolean bigEndian;

  /** Creates a little-endian view of a file's channel. */
  public FileBytes(SeekableByteChannel channel, Path path) throws IOException {
    this.channel = channel;
    this.path = path;
    this.size = channel.size();
  }

  /** Opens a file, parses it and closes it. */
  public static <T> T parse(Path file, Parser<T> parser) throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      return parser.parse(new FileBytes(channel, file));
    }
  }

  /** Returns the file's path. */
  public Path path() {
    return path;
  }

  long size() {
    return size;
  }

  void bigEndian(boolean big) {
    bigEndian = big;
  }

  /** Tells whether these Latin-1 characters stand at that place. */
  boolean has(long at, String text) throws IOException {
    return at >= 0 && at <= size - text.length() && text(at, text.length()).equals(text);
  }

  /** Returns some bytes as Latin-1 characters. */
  String text(long at, int length) throws IOException {
    StringBuilder text = new StringBuilder(length);
    for (int i = 0; i < length; i++) {
      text.append((char) byteAt(at + i));
    }
    return text.toString();
  }

  /** Returns a number of 1 to 8 bytes. Only one of 8 can be negative. */
  long number(long at, int bytes) throws IOException {
    long number = 0;
    for (int i = 0; i < bytes; i++) {
      long next = byteAt(at + i);
      number = bigEndian ? (number << 8) | next : number | (next << (8 * i));
    }
    return number;
  }

  /** Returns a stretch of the file, in its byte order. */
  ByteBuffer bytes(long at, long length) throws IOException {
    require(length);
    require(at);
    require(at + length);
    if (length > Integer.MAX_VALUE - 8) {
      throw new IOException("one of its tables has more than 2 GB");
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) length);
    // Small stretches come in rows, which the window serves with few calls to the system.
    while (length < WINDOW && bytes.hasRemaining()) {
      bytes.put((byte) byteAt(at + bytes.position()));
    }
    while (bytes.hasRemaining()) {
      if (channel.position(at + bytes.position()).read(bytes) < 0) {
        throw corrupt("it shrank while it was read");
      }
    }
    return bytes.flip().order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /** Throws unless the file has at least that many bytes. */
  void require(long bytes) throws ReportException {
    if (bytes < 0 || bytes > size) {
      throw corrupt(
          "it has " + Words.count(size, "byte") + ", and needs " + Long.toUnsignedString(bytes));
    }
  }

  ReportException corrupt(String why) {
    return new ReportException(
        Diagnostic.of(
            Kind.MALFORMED_INPUT,
            Position.of(path.toString()),
            "the file is cut off or corrupt: " + why));
  }

  private int byteAt(long at) throws IOException {
    if (at < 0 || at >= size) {
      throw corrupt(
          "it has "
              + Words.count(size, "byte")
              + ", and needs one at offset "
              + Long.toUnsignedString(at));
    }
    if (at < windowStart || at >= windowStart + window.limit()) {
      windowStart = at;
      channel.position(at).read(window.clear());
      if (!window.flip().hasRemaining()) {
        throw corrupt("it shrank while it was read");
      }
    }
    return window.get((int) (at - windowStart)) & 0xFF;
  }
}
