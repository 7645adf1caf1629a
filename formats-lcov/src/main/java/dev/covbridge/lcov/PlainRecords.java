package dev.covbridge.lcov;

import dev.covbridge.model.Branches;
import dev.covbridge.model.Lines;
import dev.covbridge.support.scan.Bytes;
import dev.covbridge.support.scan.LineBuffer;
import dev.covbridge.support.scan.LineScanner;

/**
 * Reads {@code DA}, {@code BRDA}, {@code FN}, {@code FNDA} and {@code FNA} records in their usual
 * form, which are nearly all of a tracefile, straight from the buffer. It takes a line whole or
 * leaves it to {@link TracefileParser}, so no message depends on it.
 */
final class PlainRecords {
  /** The longest that a record's tag and numbers can be. With so many bytes left, none is cut. */
  private static final int NUMBERS_ROOM = "BRDA:".length() + 4 * (LineScanner.SAFE_DIGITS + 2);

  private final LineBuffer buffer;
  private final SectionRecords section;
  private byte[] bytes = {};

  /** The last index at which a line may start. */
  private int lastStart;

  /** Where the first line starts that was not taken, and how many were. */
  private int start;

  private int taken;

  /** How far that line was read. */
  private int at;

  /** The name that is expected in the next {@code FN} or {@code FNA} record. */
  private int dueName;

  PlainRecords(LineBuffer buffer, SectionRecords section) {
    this.buffer = buffer;
    this.section = section;
  }

  /** Adds the plain records that come next to the open section. */
  void take() {
    bytes = buffer.bytes();
    lastStart = buffer.longestLine() < NUMBERS_ROOM ? -1 : buffer.limit() - NUMBERS_ROOM;
    start = buffer.next();
    taken = 0;
    for (int before = -1; taken > before && start <= lastStart; ) {
      before = taken;
      switch (bytes[start]) {
        case 'D' -> takeLines(section.lines());
        case 'B' -> takeBranches(section.branches());
        case 'F' -> takeFunctions(section.functions());
        default -> {}
      }
    }
    buffer.pass(taken, start);
  }

  private void takeLines(Lines.Builder lines) {
    byte[] text = bytes;
    while (start <= lastStart
        && text[start] == 'D'
        && text[start + 1] == 'A'
        && text[start + 2] == ':') {
      at = start + 3;
      long line = number(',');
      long count = line < 1 || line > Integer.MAX_VALUE ? -1 : number('\n');
      if (count < 0) {
        return;
      }
      lines.add((int) line, count);
      endLine();
    }
  }

  private void takeBranches(BranchRecords branches) {
    byte[] text = bytes;
    while (start <= lastStart
        && text[start] == 'B'
        && text[start + 1] == 'R'
        && text[start + 2] == 'D'
        && text[start + 3] == 'A'
        && text[start + 4] == ':') {
      at = start + 5;
      long line = number(',');
      long block = line < 1 || line > Integer.MAX_VALUE ? -1 : number(',');
      long id = block < 0 ? -1 : number(',');
      if (id < 0) {
        return;
      }
      long count = number('\n');
      if (count < 0) {
        if (text[at] != '-' || text[at + 1] != '\n') {
          return;
        }
        count = Branches.NOT_EVALUATED;
        at += 2;
      }
      if (!branches.addPlain((int) line, block, id, count)) {
        return;
      }
      endLine();
    }
  }

  private void takeFunctions(FunctionRecords functions) {
    byte[] text = bytes;
    FunctionNames names = functions.names();
    synchronized (names) {
      while (start <= lastStart && text[start] == 'F' && text[start + 1] == 'N') {
        boolean isPlain =
            switch (text[start + 2]) {
              case ':' -> takeDeclaration(functions, names);
              case 'D' ->
                  text[start + 3] == 'A' && text[start + 4] == ':' && takeCount(functions, names);
              case 'A' -> text[start + 3] == ':' && takeAlias(functions, names);
              default -> false;
            };
        if (!isPlain) {
          return;
        }
        endLine();
      }
    }
  }

  private boolean takeDeclaration(FunctionRecords functions, FunctionNames names) {
    at = start + 3;
    long first = number(',');
    long last = Math.max(0, number(','));
    byte initial = bytes[at];
    // For a number that they lack, JavaScript's tools write nothing, undefined, null or NaN.
    if (first < 0
        || Math.max(first, last) > Integer.MAX_VALUE
        || initial <= '9'
        || initial == 'u'
        || initial == 'n'
        || initial == 'N') {
      return false;
    }
    int name = declaredName(names);
    if (name >= 0) {
      functions.declare(name, (int) first, (int) last);
    }
    return name >= 0;
  }

  private boolean takeAlias(FunctionRecords functions, FunctionNames names) {
    at = start + 4;
    long index = number(',');
    long count = index < 0 || index > Integer.MAX_VALUE ? -1 : number(',');
    int name = count < 0 ? -1 : declaredName(names);
    if (name >= 0) {
      functions.alias((int) index, name, count);
    }
    return name >= 0;
  }

  /** Reads the name of a function that is new to the section; -1 if the line is not plain. */
  private int declaredName(FunctionNames names) {
    int name = names.predict(dueName, bytes, at, buffer.limit());
    name = name >= 0 ? name : findName(names);
    dueName = name + 1;
    return passName(name, names) ? name : -1;
  }

  private boolean takeCount(FunctionRecords functions, FunctionNames names) {
    at = start + 5;
    long count = number(',');
    if (count < 0) {
      return false;
    }
    int due = functions.dueName();
    int name = due >= 0 && names.starts(due, bytes, at, buffer.limit()) ? due : findName(names);
    if (!passName(name, names)) {
      return false;
    }
    functions.count(name, count);
    return true;
  }

  /** Returns the name that is the rest of the line; -1 if that needs trimming or decoding. */
  private int findName(FunctionNames names) {
    int feed = Bytes.lineFeed(bytes, at, buffer.limit());
    return feed == buffer.limit() || feed == at || bytes[feed - 1] <= ' '
        ? -1
        : names.ofAscii(bytes, at, feed);
  }

  /** Moves behind a name, and tells whether there is one and its line is short enough. */
  private boolean passName(int name, FunctionNames names) {
    if (name < 0) {
      return false;
    }
    at += names.length(name);
    return at - start <= buffer.longestLine();
  }

  /** Reads digits and the byte that must follow them; or nothing, and returns -1. */
  private long number(char end) {
    byte[] text = bytes;
    int next = at;
    long value = text[next++] - (long) '0';
    if (value < 0 || value > 9) {
      return -1;
    }
    for (byte digit; (digit = text[next++]) != end; ) {
      if (digit < '0' || digit > '9' || next - at > LineScanner.SAFE_DIGITS) {
        return -1;
      }
      value = value * 10 + (digit - '0');
    }
    at = next;
    return value;
  }

  private void endLine() {
    start = at;
    taken++;
  }
}
