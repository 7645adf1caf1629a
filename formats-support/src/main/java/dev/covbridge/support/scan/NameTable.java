package dev.covbridge.support.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into strings, and the same bytes into the same string. Function names are most of a
 * report and recur in every shard in the same order, so each name remembers the one that followed
 * it: a hit costs one comparison, and no hashing or allocation. A shard may lack some names, so a
 * few are looked past. For one thread.
 */
public final class NameTable {
  /** The table starts afresh past this many bytes, so that memory does not follow the input. */
  private static final int BUDGET = 24 << 20;

  private static final int ENTRY_OVERHEAD = 64;
  private static final int LONGEST_CHAIN = 16;
  private static final int LOOK_AHEAD = 4;
  private static final int USES_BEFORE_SHARING = 16;

  private @Nullable Entry[] slots = new Entry[256];
  private int size;
  private long bytesHeld;
  private @Nullable Entry previous;

  private static final class Entry {
    final byte[] bytes;
    final int hash;
    String text;
    int uses;
    @Nullable Entry sameSlot;
    @Nullable Entry successor;

    Entry(byte[] bytes, int hash) {
      this.bytes = bytes;
      this.hash = hash;
      this.text = new String(bytes, ISO_8859_1);
    }

    /**
     * Threads have a table each. Where a name recurs often, they share its string, which compares
     * fast.
     */
    String use() {
      if (uses <= USES_BEFORE_SHARING && uses++ == USES_BEFORE_SHARING) {
        text = text.intern();
      }
      return text;
    }

    boolean spells(byte[] other, int from, int to) {
      return Arrays.equals(bytes, 0, bytes.length, other, from, to);
    }
  }

  /** Returns the name that is due, if the range starts with it and then {@code end}; or null. */
  public @Nullable String predicted(byte[] bytes, int from, int to, char end) {
    Entry entry = previous;
    for (int tried = 0; tried < LOOK_AHEAD && entry != null && entry.successor != null; tried++) {
      entry = entry.successor;
      if (Bytes.isWord(bytes, from, to, entry.bytes, end)) {
        previous = entry;
        return entry.use();
      }
    }
    return null;
  }

  /** Returns the string of a range of ASCII, or null where the range holds other bytes. */
  public @Nullable String ascii(byte[] bytes, int from, int to) {
    Entry entry = previous == null ? null : previous.successor;
    if (entry == null || !entry.spells(bytes, from, to)) {
      entry = find(bytes, from, to);
      if (entry == null) {
        return null;
      }
      Entry last = previous;
      if (last != null) {
        // A new name goes between two known ones.
        entry.successor = entry.successor == null ? last.successor : entry.successor;
        last.successor = entry;
      }
    }
    previous = entry;
    return entry.use();
  }

  private @Nullable Entry find(byte[] bytes, int from, int to) {
    int hash = Bytes.hash(bytes, from, to);
    Entry entry = slots[hash & (slots.length - 1)];
    // Names made to collide only lose their sharing; they cannot make the search long.
    for (int tried = 0; entry != null && tried < LONGEST_CHAIN; tried++, entry = entry.sameSlot) {
      if (entry.hash == hash && entry.spells(bytes, from, to)) {
        return entry;
      }
    }
    if (!Bytes.isAscii(bytes, from, to)) {
      return null;
    }
    bytesHeld += to - from + ENTRY_OVERHEAD;
    if (bytesHeld > BUDGET) {
      slots = new Entry[slots.length];
      previous = null;
      size = 0;
      bytesHeld = 0;
    } else if (size > slots.length / 2) {
      grow();
    }
    size++;
    return link(new Entry(Arrays.copyOfRange(bytes, from, to), hash));
  }

  private Entry link(Entry entry) {
    int slot = entry.hash & (slots.length - 1);
    entry.sameSlot = slots[slot];
    slots[slot] = entry;
    return entry;
  }

  private void grow() {
    @Nullable Entry[] old = slots;
    slots = new Entry[old.length * 4];
    for (Entry entry : old) {
      while (entry != null) {
        Entry next = entry.sameSlot;
        link(entry);
        entry = next;
      }
    }
  }
}
