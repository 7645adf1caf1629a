package dev.covbridge.lcov;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.support.scan.Bytes;
import dev.covbridge.support.scan.JavaScriptRecords;
import java.util.Arrays;

/**
 * The names of a source file's functions, numbered as they first came and found by their bytes.
 * Names are most of a tracefile and recur in every shard, so each is decoded and examined once.
 * Threads share it, and hold its lock while they use it.
 */
final class FunctionNames {
  /** Names made to collide are added again, and cannot make the search long. */
  private static final int LONGEST_SEARCH = 16;

  /** Shards list names in much the same order, but may lack some. */
  private static final int LOOK_AHEAD = 4;

  private static final int BYTES_PER_ENTRY = 80;

  /** The UTF-8 of all names, each followed by a line feed. */
  private byte[] spellings = new byte[256];

  private int[] offsets = new int[9];
  private String[] texts = new String[8];
  private int[] textHashes = new int[8];
  private int[] spellingHashes = new int[8];
  private int size;

  /** Each name's number plus 1, at or soon after the place that the hash of its bytes gives. */
  private int[] table = new int[16];

  private boolean anySpecial;
  private long growth;

  String text(int number) {
    return texts[number];
  }

  /** Returns the hash code of a name's text. */
  int hash(int number) {
    return textHashes[number];
  }

  /** Returns the number of bytes of a name and its line feed. */
  int length(int number) {
    return offsets[number + 1] - offsets[number];
  }

  /** Tells whether any name may be a generated one, or end in the {@code @line} of a writer. */
  synchronized boolean anySpecial() {
    return anySpecial;
  }

  /** Returns about how much memory the names took that were added since the last call. */
  long takeGrowth() {
    long bytes = growth;
    growth = 0;
    return bytes;
  }

  /** Tells whether a range starts with a name and a line feed. */
  boolean starts(int number, byte[] bytes, int from, int limit) {
    int to = from + length(number);
    return to <= limit
        && bytes[to - 1] == '\n'
        && Arrays.equals(spellings, offsets[number], offsets[number + 1], bytes, from, to);
  }

  /** Returns the name that {@link #starts} a range, if it is {@code due} or soon after; or -1. */
  int predict(int due, byte[] bytes, int from, int limit) {
    for (int number = due; number < size && number < due + LOOK_AHEAD; number++) {
      if (starts(number, bytes, from, limit)) {
        return number;
      }
    }
    return -1;
  }

  /**
   * Returns the number of the name that a range spells, which may be new; -1 if it is not ASCII.
   */
  int ofAscii(byte[] bytes, int from, int to) {
    int hash = Bytes.hash(bytes, from, to);
    int number = find(bytes, from, to, hash);
    return number >= 0 || !Bytes.isAscii(bytes, from, to)
        ? number
        : add(bytes, from, to, hash, new String(bytes, from, to - from, ISO_8859_1));
  }

  /** Returns the number of a name, which may be new. */
  synchronized int of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    int hash = Bytes.hash(bytes, 0, bytes.length);
    int number = find(bytes, 0, bytes.length, hash);
    return number >= 0 ? number : add(bytes, 0, bytes.length, hash, text);
  }

  private int find(byte[] bytes, int from, int to, int hash) {
    for (int tried = 0; tried < LONGEST_SEARCH; tried++) {
      int number = table[(hash + tried) & (table.length - 1)] - 1;
      if (number < 0
          || (spellingHashes[number] == hash
              && Arrays.equals(
                  spellings, offsets[number], offsets[number + 1] - 1, bytes, from, to))) {
        return number;
      }
    }
    return -1;
  }

  private int add(byte[] bytes, int from, int to, int hash, String text) {
    if (size == texts.length) {
      grow();
    }
    int feed = offsets[size] + to - from;
    if (feed >= spellings.length) {
      spellings = Arrays.copyOf(spellings, feed + feed / 2);
    }
    System.arraycopy(bytes, from, spellings, offsets[size], to - from);
    spellings[feed] = '\n';
    offsets[size + 1] = feed + 1;
    texts[size] = text;
    textHashes[size] = text.hashCode();
    spellingHashes[size] = hash;
    growth += 2L * (to - from) + BYTES_PER_ENTRY;
    anySpecial |= isSpecial(text);
    place(size);
    return size++;
  }

  private static boolean isSpecial(String name) {
    int digits = name.length();
    while (digits > 1 && Character.isDigit(name.charAt(digits - 1))) {
      digits--;
    }
    return name.charAt(digits - 1) == '@' || JavaScriptRecords.isMadeUp(name);
  }

  private void grow() {
    offsets = Arrays.copyOf(offsets, 2 * size + 1);
    texts = Arrays.copyOf(texts, 2 * size);
    textHashes = Arrays.copyOf(textHashes, 2 * size);
    spellingHashes = Arrays.copyOf(spellingHashes, 2 * size);
    table = new int[4 * size];
    for (int number = 0; number < size; number++) {
      place(number);
    }
  }

  private void place(int number) {
    for (int tried = 0; tried < LONGEST_SEARCH; tried++) {
      int place = (spellingHashes[number] + tried) & (table.length - 1);
      if (table[place] == 0) {
        table[place] = number + 1;
        return;
      }
    }
  }
}
