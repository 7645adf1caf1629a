package dev.covbridge.jacoco;

import dev.covbridge.support.xml.PlainChars;
import dev.covbridge.support.xml.PlainElement;

/** A {@code <method>} with its counters, exactly as JaCoCo spells it. For one thread. */
final class PlainJacocoMethod implements PlainElement {
  private static final char[] NAME = "<method name=\"".toCharArray();
  private static final char[] CONSTRUCTOR = "&lt;init&gt;".toCharArray();
  private static final char[] DESCRIPTOR = "\" desc=\"".toCharArray();
  private static final char[] LINE = "\" line=\"".toCharArray();
  private static final char[] END = "</method>".toCharArray();
  private static final int INT_DIGITS = 9;

  private final PlainJacocoCounter counter = new PlainJacocoCounter();
  private final int longestValue;

  String name = "";
  String descriptor = "";
  int line;
  boolean ran;
  long lines;

  PlainJacocoMethod(int longestValue) {
    this.longestValue = longestValue;
  }

  @Override
  public boolean read(PlainChars text) {
    if (!text.skip(NAME)) {
      return false;
    }
    name = text.skip(CONSTRUCTOR) ? "<init>" : text.plainValue();
    if (name.isEmpty() || !text.skip(DESCRIPTOR)) {
      return false;
    }
    descriptor = text.plainValue();
    line = text.skip(LINE) ? (int) text.digits(INT_DIGITS) : -1;
    return line >= 0
        && name.length() + descriptor.length() < longestValue
        && text.skip('"')
        && text.skip('>')
        && readCounters(text);
  }

  private boolean readCounters(PlainChars text) {
    ran = false;
    lines = 0;
    while (!text.skip(END)) {
      if (!counter.read(text)) {
        return false;
      }
      ran |= counter.showsARun();
      lines += counter.lines();
    }
    return true;
  }
}
