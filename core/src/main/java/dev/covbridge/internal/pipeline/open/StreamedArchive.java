package dev.covbridge.internal.pipeline.open;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.decode.PeekStream;
import dev.covbridge.internal.helper.files.Padding;
import dev.covbridge.internal.helper.work.TaskQueue;
import dev.covbridge.io.Limits;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** Reads an archive front to back. Small members are handed to other threads in memory. */
final class StreamedArchive {
  private static final int LARGEST_HANDED_OVER = 6 << 20;
  private static final int CLOSING_RECORD = 22;
  private static final int ZIP64_LOCATOR = 20;

  private final InputOpener opener;
  private final TaskQueue queue;
  private final InputFile archive;
  private final Limits limits;
  private final OpenFolders.Window folders;

  StreamedArchive(InputOpener opener, TaskQueue queue, InputFile archive, Limits limits) {
    this.opener = opener;
    this.queue = queue;
    this.archive = archive;
    this.limits = limits;
    this.folders = opener.folders().newWindow();
  }

  /** Reads a tar, and those that were appended to it. */
  void readTar(InputStream in) throws IOException {
    ArchiveBytes bytes = new ArchiveBytes(in, limits, archive.name());
    BufferedInputStream blocks =
        new BufferedInputStream(bytes, 2 * InputOpener.TAR_BLOCK) {
          @Override
          public void close() {
            // The next tar is read from the same stream.
          }
        };
    int number = 1;
    do {
      requireTarHeader(blocks);
      new StreamedArchive(opener, queue, archive.joined(number++), limits)
          .readOneTar(blocks, bytes);
    } while (Padding.skip(blocks));
    requireEnd(bytes.tail().endsWith("\0".repeat(InputOpener.TAR_BLOCK)), "tar");
  }

  private void requireTarHeader(BufferedInputStream blocks) throws IOException {
    blocks.mark(InputOpener.TAR_BLOCK);
    String head = new String(blocks.readNBytes(InputOpener.TAR_BLOCK), ISO_8859_1);
    blocks.reset();
    if (!InputOpener.hasTarMagic(head)) {
      throw FailureNamingStream.corrupt(
          archive.name(), "tar", new IOException("other data follows the end of the archive"));
    }
  }

  private void readOneTar(InputStream blocks, ArchiveBytes bytes) throws IOException {
    // With its default block size, the library would skip the start of the next tar as padding.
    try (folders;
        TarArchiveInputStream tar =
            new TarArchiveInputStream(blocks, InputOpener.TAR_BLOCK, "UTF-8")) {
      for (TarArchiveEntry member = next(tar, bytes, "tar");
          member != null;
          member = next(tar, bytes, "tar")) {
        if (member.isFile() && !member.isLink() && !member.isSymbolicLink() && !member.isSparse()) {
          read(member, tar, "tar");
        } else if (member.isSparse()) {
          archive.origin().skipped(opener.member(archive, member.getName()).name(), null);
        }
      }
    }
  }

  void readZip(InputStream in) throws IOException {
    ArchiveBytes bytes = new ArchiveBytes(in, limits, archive.name());
    try (folders;
        ZipArchiveInputStream zip = new ZipArchiveInputStream(bytes, "UTF-8", true, true)) {
      ZipArchiveEntry member = next(zip, bytes, "zip");
      while (member != null) {
        // Where the CRC follows the data, it is known only once the next member is asked for.
        CrcCheckingStream content = new CrcCheckingStream(zip, member::getCrc);
        read(member, content, "zip");
        member = next(zip, bytes, "zip");
        try {
          content.verify();
        } catch (IOException e) {
          throw FailureNamingStream.corrupt(archive.name(), "zip", e);
        }
      }
      String tail = bytes.tail();
      int closing = tail.lastIndexOf("PK\5\6");
      requireEnd(closing >= 0, "zip");
      if (followsAnotherZip(tail, closing, bytes.size() - tail.length() + closing)) {
        throw UnsupportedZip.joined(archive.name());
      }
    }
  }

  /**
   * Tells whether a closing record lies further into the stream than its own archive is long. The
   * record of a zip64 archive does not say how long that is.
   */
  private static boolean followsAnotherZip(String tail, int closing, long offset) {
    if (closing + CLOSING_RECORD > tail.length()
        || tail.startsWith("PK\6\7", closing - ZIP64_LOCATOR)) {
      return false;
    }
    ByteBuffer record =
        ByteBuffer.wrap(tail.substring(closing).getBytes(ISO_8859_1))
            .order(ByteOrder.LITTLE_ENDIAN);
    long directorySize = Integer.toUnsignedLong(record.getInt(12));
    long directoryStart = Integer.toUnsignedLong(record.getInt(16));
    return offset - (directoryStart + directorySize) >= CLOSING_RECORD;
  }

  private <E extends ArchiveEntry> @Nullable E next(
      ArchiveInputStream<E> in, ArchiveBytes bytes, String kind) throws IOException {
    bytes.inHeader(true);
    E member = FailureNamingStream.decode(archive.name(), kind, in::getNextEntry);
    bytes.inHeader(false);
    return member;
  }

  private void read(ArchiveEntry member, InputStream content, String kind) throws IOException {
    String name = member.getName();
    InputFile entry = opener.member(archive, name.startsWith("./") ? name.substring(2) : name);
    PeekStream in = new PeekStream(FailureNamingStream.decoded(content, entry.name(), kind));
    if (!member.isDirectory()) {
      folders.visit(entry.folder());
      byte[] start = in.readNBytes(LARGEST_HANDED_OVER);
      InputStream held = new ByteArrayInputStream(start);
      if (start.length < LARGEST_HANDED_OVER) {
        queue.addOrRun(opener.guarded(entry, () -> opener.unpack(entry, new PeekStream(held))));
      } else {
        opener
            .guarded(
                entry,
                () -> opener.unpack(entry, new PeekStream(new SequenceInputStream(held, in))))
            .run();
      }
    }
    in.drain();
  }

  /** The library takes an archive that is cut between two members for a complete one. */
  private void requireEnd(boolean found, String kind) throws ReportException {
    if (!found) {
      throw FailureNamingStream.corrupt(
          archive.name(), kind, new EOFException("the end of the archive is missing"));
    }
  }
}
