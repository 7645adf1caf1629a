package dev.covbridge.internal.helper.lists;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Numbers names from 0, in the order in which they first come. Unlike a {@link HashMap}, it finds a
 * known instance of a name without fetching any object from memory, and makes no object for a new
 * one.
 */
public final class NameIndex {
  private static final int LONGEST_SEARCH = 16;

  private String[] names;
  private int[] hashes;
  private int size;
  private int latest;

  /** Each name's number plus 1, at or soon after the place that its hash gives. */
  private int[] table;

  /** The names that found no place there. Even those made to collide are found quickly here. */
  private final Map<String, Integer> crowdedOut = new HashMap<>();

  /** Creates an index with room for so many names, which grows. */
  public NameIndex(int expected) {
    int room = 4 * Integer.highestOneBit(Math.max(1, expected / 2));
    names = new String[room];
    hashes = new int[room];
    table = new int[2 * room];
  }

  /** Returns the number of names. */
  public int size() {
    return size;
  }

  /** Returns the names by number, in an array that may be longer. */
  public String[] names() {
    return names;
  }

  /** Returns their hash codes likewise. */
  public int[] hashes() {
    return hashes;
  }

  /** Returns the number of a name, given its hash code. A new name gets the next one. */
  @SuppressWarnings("ReferenceEquality") // Another instance only takes the longer way.
  public int numberOf(String name, int hash) {
    // Records list their names in much the same order, and the table may be far from the cache.
    latest = latest + 1 < size && names[latest + 1] == name ? latest + 1 : search(name, hash);
    return latest;
  }

  @SuppressWarnings("ReferenceEquality") // Likewise.
  private int search(String name, int hash) {
    int place = firstPlace(hash);
    for (int tried = 0; tried < LONGEST_SEARCH; tried++) {
      int number = table[(place + tried) & (table.length - 1)] - 1;
      if (number < 0) {
        return add(name, hash);
      }
      if (names[number] == name) {
        return number;
      }
      if (hashes[number] == hash && names[number].equals(name)) {
        names[number] = name; // Readers hand over the same instance again.
        return number;
      }
    }
    Integer number = crowdedOut.get(name);
    return number != null ? number : add(name, hash);
  }

  private int add(String name, int hash) {
    if (size == names.length) {
      names = Arrays.copyOf(names, 2 * size);
      hashes = Arrays.copyOf(hashes, 2 * size);
      table = new int[4 * size];
      crowdedOut.clear();
      for (int number = 0; number < size; number++) {
        place(number);
      }
    }
    names[size] = name;
    hashes[size] = hash;
    place(size);
    return size++;
  }

  private void place(int number) {
    int first = firstPlace(hashes[number]);
    for (int tried = 0; tried < LONGEST_SEARCH; tried++) {
      int place = (first + tried) & (table.length - 1);
      if (table[place] == 0) {
        table[place] = number + 1;
        return;
      }
    }
    crowdedOut.put(names[number], number);
  }

  /** Similar names have neighbouring hash codes, which this spreads. */
  private static int firstPlace(int hash) {
    int mixed = hash * 0x9E3779B9;
    return mixed ^ mixed >>> 16;
  }
}
