package dev.covbridge.internal.helper.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stream that is opened by its first read. The loader closes it when it has read it, so that of
 * any number of these only one for each thread is open at a time. For one thread at a time.
 */
public final class OnDemandStream extends InputStream {
  private final Cleanup.FileWork<InputStream> opening;
  private @Nullable InputStream opened;
  private boolean used;
  private @Nullable Path build;

  /** Creates a stream that reads what {@code opening} returns. */
  public OnDemandStream(Cleanup.FileWork<InputStream> opening) {
    this.opening = opening;
  }

  /** Marks it as a part of the report of a build folder. The parts of one are placed together. */
  public void markAsPartOf(Path folder) {
    build = folder;
  }

  /** Returns the build folder whose report it is a part of. */
  public Optional<Path> build() {
    return Optional.ofNullable(build);
  }

  @Override
  public int read() throws IOException {
    return opened().read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return opened().read(into, offset, length);
  }

  @Override
  public void close() throws IOException {
    used = true;
    try (InputStream closing = opened) {
      opened = null;
    }
  }

  private InputStream opened() throws IOException {
    if (opened == null) {
      if (used) {
        throw new IOException("it can be read only once");
      }
      used = true;
      opened = opening.run();
    }
    return opened;
  }
}
