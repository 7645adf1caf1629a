package dev.covbridge.jacoco;

import dev.covbridge.support.xml.PlainChars;
import dev.covbridge.support.xml.PlainElement;
import java.util.List;

/** A {@code <counter/>} exactly as JaCoCo spells it. For one thread. */
final class PlainJacocoCounter implements PlainElement {
  /** The types of counter that have a covered item only if the method ran. */
  static final List<String> TYPES_OF_CODE = List.of("INSTRUCTION", "LINE", "METHOD");

  private static final char[][] OF_CODE =
      TYPES_OF_CODE.stream().map(String::toCharArray).toArray(char[][]::new);
  private static final char[][] OTHERS = {
    "COMPLEXITY".toCharArray(), "BRANCH".toCharArray(), "CLASS".toCharArray()
  };
  private static final char[] START = "<counter type=\"".toCharArray();
  private static final char[] MISSED = "\" missed=\"".toCharArray();
  private static final char[] COVERED = "\" covered=\"".toCharArray();
  private static final int INT_DIGITS = 9;

  private static final char[] LINE = "LINE".toCharArray();

  private boolean showsARun;
  private long lines;

  /** Returns the total of a counter of lines, and 0 for any other. */
  long lines() {
    return lines;
  }

  boolean showsARun() {
    return showsARun;
  }

  @Override
  public boolean read(PlainChars text) {
    if (!text.skip(START)) {
      return false;
    }
    boolean countsLines = text.skip(LINE);
    boolean countsCode = countsLines || skipAny(text, OF_CODE);
    boolean plain = (countsCode || skipAny(text, OTHERS)) && text.skip(MISSED);
    long missed = plain ? text.digits(INT_DIGITS) : -1;
    long covered = missed >= 0 && text.skip(COVERED) ? text.digits(INT_DIGITS) : -1;
    lines = countsLines ? missed + covered : 0;
    showsARun = countsCode && covered > 0;
    return covered >= 0 && text.skip('"') && text.skipTagEnd();
  }

  private static boolean skipAny(PlainChars text, char[][] words) {
    for (char[] word : words) {
      if (text.skip(word)) {
        return true;
      }
    }
    return false;
  }
}
