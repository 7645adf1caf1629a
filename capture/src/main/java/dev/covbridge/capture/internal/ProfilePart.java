package dev.covbridge.capture.internal;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What one binary wrote into a raw profile, or the whole of a merged one.
 *
 * @param buildIds the build IDs that it lists, in hexadecimal
 * @param functions reads its functions while the file is open; null if their layout is unknown
 */
public record ProfilePart(Set<String> buildIds, @Nullable Functions functions) {
  /**
   * The counters of one function.
   *
   * @param name the hash of its name
   * @param hash the hash of its control flow
   * @param counts a digest of its counts
   */
  public record Function(long name, long hash, long counts) {}

  /** Reads functions on demand, since a build ID mostly makes that needless. */
  public interface Functions {
    /** Returns those whose name is wanted. */
    List<Function> read(LongPredicate wanted) throws IOException;
  }
}
