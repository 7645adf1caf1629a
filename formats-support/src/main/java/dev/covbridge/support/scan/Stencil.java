package dev.covbridge.support.scan;

import java.util.Arrays;

/**
 * A text with holes where its counts are. It matches other texts that differ only there. For one
 * thread.
 */
public final class Stencil {
  /** Where a hole's count goes nowhere. */
  public static final int IGNORED = -1;

  private final byte[] text;
  private final Holes holes;
  private final long[] counts;
  private final long[] scratch;
  private final int lines;

  /** The holes in ascending order, each with its place among the counts. */
  public static final class Holes {
    private static final int WIDTH = 4;

    /** For each hole: start, end, place, and whether a dash may fill it. */
    private int[] fields = new int[16 * WIDTH];

    private int size;

    /** Creates a list without holes. */
    public Holes() {}

    /** Adds a hole whose count is {@link #IGNORED} until it is placed, and returns its index. */
    public int add(int start, int end, boolean takesDash) {
      if (size == fields.length) {
        fields = Arrays.copyOf(fields, 2 * size);
      }
      fields[size++] = start;
      fields[size++] = end;
      fields[size++] = IGNORED;
      fields[size++] = takesDash ? 1 : 0;
      return size / WIDTH - 1;
    }

    /** Gives a hole its place, and tells whether it exists and had none. */
    public boolean place(long hole, int place) {
      boolean free = hole >= 0 && hole < size / WIDTH && fields[(int) hole * WIDTH + 2] == IGNORED;
      if (free) {
        fields[(int) hole * WIDTH + 2] = place;
      }
      return free;
    }
  }

  /** Creates the stencil of whole lines, whose holes are placed among so many counts. */
  public Stencil(byte[] text, Holes holes, int size) {
    this.text = text;
    this.holes = holes;
    this.counts = new long[size];
    this.scratch = new long[size];
    for (int hole = 0; hole < holes.size; hole += Holes.WIDTH) {
      fill(hole, text, holes.fields[hole], text.length, counts);
    }
    int feeds = 0;
    for (int i = 0; i < text.length; i = Bytes.lineFeed(text, i, text.length) + 1) {
      feeds++;
    }
    this.lines = feeds;
  }

  int lines() {
    return lines;
  }

  /** Returns a length that a matching text rarely exceeds. */
  int generousLength() {
    return text.length + holes.size;
  }

  /** Returns the counts of its own text, in an array that each call resets and reuses. */
  public long[] counts() {
    System.arraycopy(counts, 0, scratch, 0, counts.length);
    return scratch;
  }

  /**
   * Returns the end of the matching text that starts a range, or -1. Equal stretches cost next to
   * nothing.
   */
  int match(byte[] other, int from, int to, long[] into) {
    int[] fields = holes.fields;
    int own = 0;
    int at = from;
    for (int hole = 0; at >= 0; hole += Holes.WIDTH) {
      int length = Math.min(text.length - own, to - at);
      int equal = Arrays.mismatch(text, own, own + length, other, at, at + length);
      if (equal < 0) {
        return own + length == text.length ? at + length : -1;
      }
      while (hole < holes.size && fields[hole + 1] < own + equal) {
        hole += Holes.WIDTH;
      }
      if (hole == holes.size || fields[hole] > own + equal) {
        return -1;
      }
      at = fill(hole, other, at + fields[hole] - own, to, into);
      own = fields[hole + 1];
    }
    return -1;
  }

  /** Reads a count into a hole's place, and returns its end; or -1. A dash is -1. */
  private int fill(int hole, byte[] bytes, int from, int to, long[] into) {
    long count = 0;
    int end = from;
    for (int digit; end < to && (digit = bytes[end] - '0') >= 0 && digit <= 9; end++) {
      count = count * 10 + digit;
    }
    if (end == from && end < to && bytes[end] == '-' && holes.fields[hole + 3] == 1) {
      count = -1;
      end++;
    }
    if (holes.fields[hole + 2] != IGNORED) {
      into[holes.fields[hole + 2]] = count;
    }
    return end > from && end - from <= LineScanner.SAFE_DIGITS ? end : -1;
  }
}
