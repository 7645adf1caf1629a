package dev.covbridge.internal.pipeline.open;

import dev.covbridge.internal.helper.decode.PeekStream;
import dev.covbridge.internal.helper.work.TaskQueue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Reads the members of a zip file on disk, each as a task of its own. */
final class ZipMembers {
  private final InputOpener opener;
  private final InputFile archive;
  private final ZipFile zip;
  private final Set<ZipMembers> openZips;
  private final AtomicInteger users = new AtomicInteger(1);

  /** Opens the file, which is among {@code openZips} from {@link #schedule} until it is closed. */
  ZipMembers(InputOpener opener, InputFile archive, Path path, Set<ZipMembers> openZips)
      throws IOException {
    this.opener = opener;
    this.archive = archive;
    this.openZips = openZips;
    this.zip =
        FailureNamingStream.decode(
            archive.name(), "zip", () -> ZipFile.builder().setPath(path).get());
  }

  /**
   * Reads the members with the help of idle threads. The archive is open only while this thread or
   * a helper works on it, so that a folder of many archives needs few file handles.
   */
  void schedule(TaskQueue queue, LongConsumer progress) throws IOException {
    openZips.add(this);
    try {
      if (zip.getFirstLocalFileHeaderOffset() > 0) {
        throw UnsupportedZip.joined(archive.name());
      }
      // A folder ends with its last task, so all are made before the first can run.
      List<TaskQueue.Task> tasks = new ArrayList<>();
      for (ZipArchiveEntry member : Collections.list(zip.getEntriesInPhysicalOrder())) {
        if (!member.isDirectory() && !member.isUnixSymlink()) {
          InputFile entry = opener.member(archive, member.getName());
          TaskQueue.Task read = opener.guarded(entry, () -> read(member, entry));
          tasks.add(
              () -> {
                try {
                  read.run();
                  progress.accept(member.getCompressedSize());
                } finally {
                  release();
                }
              });
        }
      }
      for (TaskQueue.Task task : tasks) {
        users.incrementAndGet();
        queue.addOrRun(task);
      }
    } finally {
      release();
    }
  }

  private void read(ZipArchiveEntry member, InputFile entry) throws IOException {
    InputStream inflated =
        FailureNamingStream.decode(entry.name(), "zip", () -> zip.getInputStream(member));
    try (InputStream in =
        FailureNamingStream.decoded(
            new CrcCheckingStream(inflated, member::getCrc), entry.name(), "zip")) {
      opener.unpack(entry, new PeekStream(in));
    }
  }

  private void release() {
    if (users.decrementAndGet() == 0) {
      close();
    }
  }

  void close() {
    ZipFile.closeQuietly(zip);
    openZips.remove(this);
  }
}
