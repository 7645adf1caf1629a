package dev.covbridge.internal.pipeline.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.covbridge.format.Format;
import dev.covbridge.internal.helper.files.Compression;
import dev.covbridge.internal.helper.files.OutputNames;
import dev.covbridge.internal.helper.files.PipeStream;
import dev.covbridge.io.Limit;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An output that is one file, its numbered parts, a device or a pipe. */
public final class FileTarget {
  private static final int LONGEST_LINK_CHAIN = 40;
  private static final int PART_HEAD = 1024;

  private FileTarget() {}

  /** Tells whether a path must be written in place, since moving a file there would replace it. */
  public static boolean isSpecial(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    return absolute.startsWith("/dev/fd")
        || absolute.startsWith("/proc/self/fd")
        || absolute.toString().startsWith("/dev/std")
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  /** Returns the parts that an earlier run wrote in place of {@code whole}. */
  public static List<Path> earlierParts(Path whole, Format format) throws IOException {
    List<Path> parts = new ArrayList<>();
    for (Path file : OutputNames.namedAsParts(whole)) {
      if (isPart(file, format)) {
        parts.add(file);
      }
    }
    return parts;
  }

  static OutputStream open(Path path, StagedFiles staging) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    }
    if (!isSpecial(path)) {
      staging.createFolders(requireNonNull(path.toAbsolutePath().getParent()));
    }
    OutputStream out =
        isSpecial(path)
            ? new PipeStream(Files.newOutputStream(path, StandardOpenOption.APPEND))
            : staging.create(followLinks(path));
    Optional<Compression> compression = Compression.ofName(path.toString());
    try {
      return compression.isPresent()
          ? closingBoth(compression.get().compress(out, path.toString()), out)
          : out;
    } catch (IOException e) {
      out.close();
      throw e;
    }
  }

  /** A compressor that fails to write its last bytes may leave the file below it open. */
  private static OutputStream closingBoth(OutputStream compressor, OutputStream file) {
    return new FilterOutputStream(compressor) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        compressor.write(bytes, offset, length);
      }

      @Override
      public void close() throws IOException {
        try (file) {
          compressor.close();
        }
      }
    };
  }

  static OutputStream openPart(Path whole, int number, Format format, StagedFiles staging)
      throws IOException {
    if (number == 1) {
      for (Path earlier : earlierParts(whole, format)) {
        staging.retire(followLinks(earlier));
      }
    }
    Path part = OutputNames.part(whole, number);
    if (Files.exists(part, LinkOption.NOFOLLOW_LINKS) && !isPart(part, format)) {
      throw new FileAlreadyExistsException(part + ", which is no part of an earlier run,");
    }
    return open(part, staging);
  }

  private static boolean isPart(Path file, Format format) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    Optional<Compression> compression = Compression.ofName(file.toString());
    try (InputStream raw = Files.newInputStream(file);
        InputStream in =
            compression.isEmpty()
                ? raw
                : compression
                    .get()
                    .decompress(raw, file.toString(), Limit.DECOMPRESSION_WINDOW.byDefault())) {
      return format.recognizesPart(new String(in.readNBytes(PART_HEAD), ISO_8859_1));
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns the file that a path leads to, which need not exist, so that a link stays a link. */
  private static Path followLinks(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    for (int i = 0; Files.isSymbolicLink(file); i++) {
      if (i == LONGEST_LINK_CHAIN) {
        throw new IOException("too many levels of symbolic links");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return requireNonNull(file.getParent())
        .toRealPath()
        .resolve(requireNonNull(file.getFileName()));
  }
}
