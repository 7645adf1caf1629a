package dev.covbridge.internal.open;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.work.TaskQueue;
import dev.covbridge.io.Limits;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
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

  private final Opener opener;
  private final TaskQueue queue;
  private final InputFile archive;
  private final Limits limits;

  StreamedArchive(Opener opener, TaskQueue queue, InputFile archive, Limits limits) {
    this.opener = opener;
    this.queue = queue;
    this.archive = archive;
    this.limits = limits;
  }

  void readTar(InputStream in) throws IOException {
    ArchiveBytes bytes = new ArchiveBytes(in, limits, archive.name());
    try (TarArchiveInputStream tar = new TarArchiveInputStream(bytes, "UTF-8")) {
      for (TarArchiveEntry member = next(tar, bytes, "tar");
          member != null;
          member = next(tar, bytes, "tar")) {
        if (member.isFile() && !member.isLink() && !member.isSymbolicLink() && !member.isSparse()) {
          read(member, tar, "tar");
        } else if (member.isSparse()) {
          archive.origin().skipped(archive.member(member.getName()).name(), null);
        }
      }
      requireEnd(bytes.tail().endsWith("\0".repeat(512)), "tar");
    }
  }

  void readZip(InputStream in) throws IOException {
    ArchiveBytes bytes = new ArchiveBytes(in, limits, archive.name());
    try (ZipArchiveInputStream zip = new ZipArchiveInputStream(bytes, "UTF-8", true, true)) {
      ZipArchiveEntry member = next(zip, bytes, "zip");
      while (member != null) {
        // Where the CRC follows the data, it is known only once the next member is asked for.
        Verified content = new Verified(zip, member::getCrc);
        read(member, content, "zip");
        member = next(zip, bytes, "zip");
        try {
          content.verify();
        } catch (IOException e) {
          throw Layer.corrupt(archive.name(), "zip", e);
        }
      }
      requireEnd(bytes.tail().contains("PK\5\6"), "zip");
    }
  }

  private <E extends ArchiveEntry> @Nullable E next(
      ArchiveInputStream<E> in, ArchiveBytes bytes, String kind) throws ReportException {
    bytes.inHeader(true);
    E member = Layer.decode(archive.name(), kind, in::getNextEntry);
    bytes.inHeader(false);
    return member;
  }

  private void read(ArchiveEntry member, InputStream content, String kind) throws IOException {
    String name = member.getName();
    InputFile entry = archive.member(name.startsWith("./") ? name.substring(2) : name);
    PeekStream in = new PeekStream(Layer.decoded(content, entry.name(), kind));
    if (!member.isDirectory()) {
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
      throw Layer.corrupt(
          archive.name(), kind, new EOFException("the end of the archive is missing"));
    }
  }
}
