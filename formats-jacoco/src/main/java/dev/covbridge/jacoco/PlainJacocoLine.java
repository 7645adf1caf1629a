package dev.covbridge.jacoco;

import dev.covbridge.support.xml.PlainChars;
import dev.covbridge.support.xml.PlainElement;

/** A {@code <line/>} exactly as JaCoCo spells it. For one thread. */
final class PlainJacocoLine implements PlainElement {
  private static final char[] NUMBER = "<line nr=\"".toCharArray();
  private static final char[] MISSED_INSTRUCTIONS = "\" mi=\"".toCharArray();
  private static final char[] COVERED_INSTRUCTIONS = "\" ci=\"".toCharArray();
  private static final char[] MISSED_BRANCHES = "\" mb=\"".toCharArray();
  private static final char[] COVERED_BRANCHES = "\" cb=\"".toCharArray();
  private static final int INT_DIGITS = 9;

  int number;
  int coveredInstructions;
  int missedBranches;
  int coveredBranches;

  @Override
  public boolean read(PlainChars text) {
    number = valueAfter(NUMBER, text);
    if (number < 1 || valueAfter(MISSED_INSTRUCTIONS, text) < 0) {
      return false;
    }
    coveredInstructions = valueAfter(COVERED_INSTRUCTIONS, text);
    missedBranches = valueAfter(MISSED_BRANCHES, text);
    coveredBranches = valueAfter(COVERED_BRANCHES, text);
    return coveredInstructions >= 0
        && missedBranches >= 0
        && coveredBranches >= 0
        && text.skip('"')
        && text.skipTagEnd();
  }

  /** Returns the number that follows some characters, or -1. */
  private static int valueAfter(char[] start, PlainChars text) {
    return text.skip(start) ? (int) text.digits(INT_DIGITS) : -1;
  }
}
