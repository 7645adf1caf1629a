package dev.covbridge.internal.helper.files;

import dev.covbridge.internal.helper.link.RequiredLibrary;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** The kinds of compression: known by content when reading, and by name when writing. */
public enum Compression {
  /** gzip, with any number of members. */
  GZIP(".gz", "\u001f\u008b"),
  /** bzip2. */
  BZIP2(".bz2", "BZh"),
  /** xz, which needs an optional library. */
  XZ(".xz", "\u00fd7zXZ\0"),
  /** Zstandard, which needs an optional library. */
  ZSTD(".zst", "(\u00b5/\u00fd");

  private static final int BUFFER = 1 << 16;

  private final String suffix;
  private final String magic;

  Compression(String suffix, String magic) {
    this.suffix = suffix;
    this.magic = magic;
  }

  /** Returns the compression of data that starts with {@code head}, one byte a character. */
  public static Optional<Compression> ofContent(String head) {
    // Parallel zstd starts with a skippable frame.
    if (head.startsWith("P*M\u0018")) {
      return Optional.of(ZSTD);
    }
    for (Compression compression : values()) {
      if (head.startsWith(compression.magic)) {
        return Optional.of(compression);
      }
    }
    return Optional.empty();
  }

  /** Returns the compression that a file's name asks for. */
  public static Optional<Compression> ofName(String name) {
    for (Compression compression : values()) {
      if (name.toLowerCase(Locale.ROOT).endsWith(compression.suffix)) {
        return Optional.of(compression);
      }
    }
    return Optional.empty();
  }

  /** Returns a file's name without the suffix of its compression. */
  public static String withoutSuffix(String name) {
    Optional<Compression> compression = ofName(name);
    return compression.isEmpty()
        ? name
        : name.substring(0, name.length() - compression.get().suffix.length());
  }

  /**
   * Returns a stream of the decompressed data, using a window of at most so many bytes. There may
   * be several members, each followed by zeros.
   */
  public InputStream decompress(InputStream in, String name, int window) throws IOException {
    BufferedInputStream buffered = new BufferedInputStream(in, BUFFER / 4);
    try {
      return switch (this) {
        case GZIP -> new JoinedMembers(buffered, GzipMember::new);
        case BZIP2 -> new JoinedMembers(buffered, BZip2CompressorInputStream::new);
        case XZ -> new JoinedMembers(buffered, member -> XzCodec.decompress(member, window));
        case ZSTD -> ZstdCodec.decompress(new ZstdFrames(buffered), window);
      };
    } catch (LinkageError e) {
      throw RequiredLibrary.missing(name, e);
    }
  }

  /** Returns a stream that compresses into {@code out}, and closes it when it is closed. */
  public OutputStream compress(OutputStream out, String name) throws IOException {
    try {
      return switch (this) {
        case GZIP -> new GZIPOutputStream(out, BUFFER);
        case BZIP2 -> new BZip2CompressorOutputStream(new BufferedOutputStream(out, BUFFER));
        case XZ -> XzCodec.compress(out);
        case ZSTD -> ZstdCodec.compress(out);
      };
    } catch (LinkageError e) {
      throw RequiredLibrary.missing(name, e);
    }
  }

  /** Returns its usual name. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
