package dev.covbridge.internal.open;

import dev.covbridge.internal.work.TaskQueue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Reads the members of a zip file on disk, each as a task of its own. */
final class ZipMembers {
  private final Opener opener;
  private final InputFile archive;
  private final Path path;

  ZipMembers(Opener opener, InputFile archive, Path path) {
    this.opener = opener;
    this.archive = archive;
    this.path = path;
  }

  /**
   * Reads the members with the help of idle threads. The archive is open only while this thread or
   * a helper works on it, so that a folder of many archives needs few file handles.
   */
  void schedule(TaskQueue queue, LongConsumer progress) throws IOException {
    ZipFile zip = Layer.decode(archive.name(), "zip", () -> ZipFile.builder().setPath(path).get());
    AtomicInteger users = new AtomicInteger(1);
    try {
      for (ZipArchiveEntry member : Collections.list(zip.getEntriesInPhysicalOrder())) {
        if (!member.isDirectory() && !member.isUnixSymlink()) {
          InputFile entry = archive.member(member.getName());
          TaskQueue.Task read = opener.guarded(entry, () -> read(zip, member, entry));
          users.incrementAndGet();
          queue.addOrRun(
              () -> {
                try {
                  read.run();
                  progress.accept(member.getCompressedSize());
                } finally {
                  release(zip, users);
                }
              });
        }
      }
    } finally {
      release(zip, users);
    }
  }

  private void read(ZipFile zip, ZipArchiveEntry member, InputFile entry) throws IOException {
    InputStream inflated = Layer.decode(entry.name(), "zip", () -> zip.getInputStream(member));
    try (InputStream in =
        Layer.decoded(new Verified(inflated, member::getCrc), entry.name(), "zip")) {
      opener.unpack(entry, new PeekStream(in));
    }
  }

  private static void release(ZipFile zip, AtomicInteger users) {
    if (users.decrementAndGet() == 0) {
      ZipFile.closeQuietly(zip);
    }
  }
}
