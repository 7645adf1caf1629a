package dev.covbridge.support.json;

import dev.covbridge.support.scan.LineScanner;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The members that a frequent kind of object has, and their values in the last one read. An object
 * with other members or values is not read, and leaves every value absent. For one thread.
 */
public final class FlatObject {
  /** What a member's value is. */
  public enum Type {
    /** A number from 0 that fits an {@code int}. */
    INTEGER,
    /** A number from 0. */
    COUNT,
    /** True or false. */
    FLAG,
    /** A string. */
    TEXT,
    /** A number, a flag or a string that is of no interest. */
    IGNORED,
    /** An array without elements. */
    EMPTY
  }

  /** One member. */
  public static final class Member {
    private final byte[] key;
    private final Type type;
    private Member successor = this;
    private long value = PlainValues.NONE;
    private String text = "";

    private Member(String name, Type type) {
      this.key = LineScanner.prefix('"' + name + '"');
      this.type = type;
    }

    /** Returns the number, or {@code absent}. */
    public long number(long absent) {
      return value < 0 ? absent : value;
    }

    /** Tells whether the flag is there and true. */
    public boolean isTrue() {
      return value == JsonCursor.TRUE;
    }

    /** Returns the string, or the empty one. */
    public String text() {
      return value < 0 ? "" : text;
    }

    private boolean read(PlainValues in) {
      if (type == Type.TEXT) {
        String read = in.skip('"') ? in.restOfString() : null;
        text = read == null ? "" : read;
        value = 0;
        return read != null;
      }
      if (type == Type.EMPTY) {
        return in.skip('[') && in.skip(']');
      }
      if (type == Type.IGNORED && in.skip('"')) {
        return in.skipRestOfString();
      }
      value = in.scalar();
      return value >= 0
          ? type != Type.FLAG && (type != Type.INTEGER || value <= Integer.MAX_VALUE)
          : value != PlainValues.NONE && (type == Type.FLAG || type == Type.IGNORED);
    }
  }

  /** Stands before the first member. */
  private final Member start = new Member("\n", Type.IGNORED);

  private Member[] members = {};

  /** Creates a kind of object whose members so far are all ignored. */
  public FlatObject(String... ignored) {
    for (String name : ignored) {
      member(name, Type.IGNORED);
    }
  }

  /** Adds a member, and returns it. */
  public Member member(String name, Type type) {
    members = Arrays.copyOf(members, members.length + 1);
    members[members.length - 1] = new Member(name, type);
    return members[members.length - 1];
  }

  /** Reads up to the closing brace, and tells whether it could. */
  boolean read(PlainValues in) {
    clear();
    Member member = start;
    do {
      member = keyAfter(member, in);
      if (member == null || !in.skip(':') || !member.read(in)) {
        clear();
        return false;
      }
    } while (in.skip(','));
    if (!in.at('}')) {
      clear();
    }
    return in.at('}');
  }

  /** A producer keeps to one order of keys, so each remembers the one that followed it. */
  private @Nullable Member keyAfter(Member previous, PlainValues in) {
    if (previous.successor != start && in.skip(previous.successor.key)) {
      return previous.successor;
    }
    for (Member member : members) {
      if (in.skip(member.key)) {
        previous.successor = member;
        return member;
      }
    }
    return null;
  }

  private void clear() {
    for (Member member : members) {
      member.value = PlainValues.NONE;
    }
  }
}
