package dev.covbridge.capture.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;

/** Reads a {@code .profdata} file, which keeps its functions in a hash table by their names. */
public final class IndexedProfile {
  private static final int PLACE_OF_TABLE = 32;
  private static final int PLACE_OF_BUILD_IDS = 48;

  private static final int OLDEST_KNOWN = 3;
  private static final int FIRST_WITH_BUILD_IDS = 9;
  private static final int FIRST_WITH_BITMAPS = 11;
  private static final int NEWEST_KNOWN = 13;

  private final FileBytes file;
  private final long version;

  IndexedProfile(FileBytes file, long version) {
    this.file = file;
    this.version = version;
  }

  /** Returns a profile in which nothing ran, in a layout that every llvm-cov reads. */
  public static byte[] empty() {
    ByteBuffer profile = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
    ProfileHeader.MERGED.chars().forEach(character -> profile.put((byte) character));
    int table = PLACE_OF_TABLE + 8;
    // The table has one bucket, which is empty.
    return profile.putLong(OLDEST_KNOWN).putLong(PLACE_OF_TABLE, table).putLong(table, 1).array();
  }

  ProfilePart part() throws IOException {
    long ids = version >= FIRST_WITH_BUILD_IDS ? file.number(PLACE_OF_BUILD_IDS, 8) : 0;
    return new ProfilePart(
        ids == 0 ? Set.of() : ProfileHeader.buildIds(file, ids + 8, file.number(ids, 8)),
        version >= OLDEST_KNOWN && version <= NEWEST_KNOWN ? this::functions : null);
  }

  private List<ProfilePart.Function> functions(LongPredicate wanted) throws IOException {
    List<ProfilePart.Function> functions = new ArrayList<>();
    long table = file.number(PLACE_OF_TABLE, 8);
    ByteBuffer buckets = file.bytes(table + 16, 8 * file.number(table, 8));
    while (buckets.hasRemaining()) {
      long bucket = buckets.getLong();
      long entry = bucket + 2;
      // An entry has the hash of a name, the sizes of the name and of its data, and then those two.
      for (long left = bucket == 0 ? 0 : file.number(bucket, 2); left > 0; left--) {
        long name = file.number(entry, 8);
        long data = entry + 24 + file.number(entry + 8, 8);
        entry = data + file.number(entry + 16, 8);
        if (wanted.test(name)) {
          addRecords(name, data, entry, functions);
        }
      }
    }
    return functions;
  }

  /** A name has a record for each hash: counts, a bitmap for MC/DC, and profiled values. */
  private void addRecords(long name, long start, long end, List<ProfilePart.Function> functions)
      throws IOException {
    for (long at = start; at < end; ) {
      ByteBuffer counts = file.bytes(at + 16, 8 * file.number(at + 8, 8));
      functions.add(new ProfilePart.Function(name, file.number(at, 8), Digest.add(0, counts)));
      at += 16 + counts.limit();
      if (version >= FIRST_WITH_BITMAPS) {
        at += 8 + 8 * file.number(at, 4);
      }
      at += file.number(at, 4);
    }
  }
}
