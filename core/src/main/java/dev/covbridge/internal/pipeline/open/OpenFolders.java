package dev.covbridge.internal.pipeline.open;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Counts the files of each folder that are still to be read, and tells when none is. Thread-safe.
 */
final class OpenFolders {
  private static final int WINDOW = 64;

  private final Map<String, Integer> holds = new ConcurrentHashMap<>();
  private final InputOpener.Handler handler;

  OpenFolders(InputOpener.Handler handler) {
    this.handler = handler;
  }

  void hold(String folder) {
    holds.merge(folder, 1, Integer::sum);
  }

  void release(String folder) throws IOException {
    if (holds.computeIfPresent(folder, (key, count) -> count > 1 ? count - 1 : null) == null) {
      handler.folderEnded(folder);
    }
  }

  Window newWindow() {
    return new Window();
  }

  /**
   * Holds the latest folders of an archive that is read front to back, where it is not known which
   * members will follow. For one thread.
   */
  final class Window implements AutoCloseable {
    private final Set<String> latest = new LinkedHashSet<>();

    void visit(String folder) throws IOException {
      if (!latest.remove(folder)) {
        hold(folder);
      }
      latest.add(folder);
      if (latest.size() > WINDOW) {
        String oldest = latest.iterator().next();
        latest.remove(oldest);
        release(oldest);
      }
    }

    @Override
    public void close() throws IOException {
      for (String folder : latest) {
        release(folder);
      }
      latest.clear();
    }
  }
}
