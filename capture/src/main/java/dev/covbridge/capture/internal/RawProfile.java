package dev.covbridge.capture.internal;

import static dev.covbridge.capture.internal.ProfileHeader.aligned;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;

/**
 * Finds the parts of a {@code .profraw} file. Each has a header of 64-bit words, build IDs, a
 * record for each function, the counters, from version 9 on a bitmap for MC/DC, and the names.
 */
final class RawProfile {
  private static final int OLDEST_KNOWN = 8;
  private static final List<Integer> WORDS_IN_HEADER = List.of(11, 14, 16);
  private static final int MOST_WORDS_IN_HEADER = 32;
  private static final long ONE_BYTE_COUNTERS = 1L << 60;

  private final FileBytes file;
  private final long version;

  /** The bytes in an address of the machine that wrote the profile. */
  private final int pointer;

  RawProfile(FileBytes file, long version) throws IOException {
    this.file = file;
    this.version = version;
    this.pointer = file.text(0, 8).contains("R") ? 4 : 8;
  }

  List<ProfilePart> parts() throws IOException {
    List<ProfilePart> parts = new ArrayList<>();
    boolean known = version >= OLDEST_KNOWN && version < OLDEST_KNOWN + WORDS_IN_HEADER.size();
    long magic = file.number(0, 8);
    // Data whose size no header gives may lie between two parts.
    for (long at = 0; at + 16 <= file.size(); ) {
      if (file.number(at, 8) != magic) {
        at += 8;
      } else if (known) {
        at = aligned(addPart(at, parts));
      } else {
        parts.add(new ProfilePart(buildIdInUnknownLayout(at), null));
        at += 8;
      }
    }
    return parts;
  }

  /** Returns where the part's names end. */
  private long addPart(long header, List<ProfilePart> parts) throws IOException {
    boolean hasBitmap = version > OLDEST_KNOWN;
    int counter = (word(header, 1) & ONE_BYTE_COUNTERS) == 0 ? 8 : 1;
    int record = (int) aligned(hasBitmap ? 28 + 4 * pointer : 24 + 3 * pointer);
    long ids = header + 8L * WORDS_IN_HEADER.get((int) version - OLDEST_KNOWN);
    long records = ids + size(header, 2);
    long counters = records + size(header, 3) * record + size(header, 4);
    long end = counters + size(header, 5) * counter + size(header, 6) + size(header, 7);
    end += hasBitmap ? size(header, 8) + size(header, 9) : 0;
    file.require(end);
    Layout layout =
        new Layout(
            new BinarySection(records, size(header, 3) * record),
            record,
            counters - word(header, hasBitmap ? 10 : 8),
            counter);
    parts.add(
        new ProfilePart(
            ProfileHeader.buildIds(file, ids, size(header, 2)),
            wanted -> functions(layout, wanted)));
    return end;
  }

  /**
   * Where a part's functions lie.
   *
   * @param records the records of all functions
   * @param record the bytes in one of them
   * @param origin the place in the file from which the first record's offset to its counters starts
   * @param counter the bytes in one counter
   */
  private record Layout(BinarySection records, int record, long origin, int counter) {}

  private List<ProfilePart.Function> functions(Layout layout, LongPredicate wanted)
      throws IOException {
    List<ProfilePart.Function> functions = new ArrayList<>();
    ByteBuffer records = file.bytes(layout.records().start(), layout.records().size());
    int placeOfCount = 16 + (version > OLDEST_KNOWN ? 4 : 3) * pointer;
    for (int at = 0; at < records.limit(); at += layout.record()) {
      long name = records.getLong(at);
      if (wanted.test(name)) {
        long offset = pointer == 8 ? records.getLong(at + 16) : records.getInt(at + 16);
        long start = layout.origin() + at + offset;
        ByteBuffer counts =
            file.bytes(
                // The addresses of a 32-bit machine wrap around.
                pointer == 8 ? start : start & 0xFFFF_FFFFL,
                (long) records.getInt(at + placeOfCount) * layout.counter());
        functions.add(
            new ProfilePart.Function(name, records.getLong(at + 8), Digest.add(0, counts)));
      }
    }
    return functions;
  }

  /** Headers have grown with each version, but the size of the ID has stayed their third word. */
  private Set<String> buildIdInUnknownLayout(long header) throws IOException {
    for (int i = WORDS_IN_HEADER.get(0);
        i < MOST_WORDS_IN_HEADER && header + 8L * (i + 1) < file.size();
        i++) {
      long length = word(header, i);
      if (length > 0
          && length <= ProfileHeader.LONGEST_ID
          && 8 + aligned(length) == word(header, 2)) {
        return ProfileHeader.buildIds(file, header + 8L * i, word(header, 2));
      }
    }
    return Set.of();
  }

  /** Returns a word that counts something in the file, and so cannot exceed its size. */
  private long size(long header, int index) throws IOException {
    long size = word(header, index);
    file.require(size);
    return size;
  }

  private long word(long header, int index) throws IOException {
    return file.number(header + 8L * index, 8);
  }
}
