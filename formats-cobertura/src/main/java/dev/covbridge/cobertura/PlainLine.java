package dev.covbridge.cobertura;

import dev.covbridge.support.xml.PlainChars;
import dev.covbridge.support.xml.PlainElement;

/**
 * A {@code <line/>} as most producers spell it: on one row, with single spaces, double quotes, only
 * the four usual attributes, and values that need no warning. For one thread.
 */
final class PlainLine implements PlainElement {
  private static final char[] TAG = "<line".toCharArray();
  private static final char[] NUMBER = " number=\"".toCharArray();
  private static final char[] HITS = " hits=\"".toCharArray();
  private static final char[] BRANCH = " branch=\"".toCharArray();
  private static final char[] COVERAGE = " condition-coverage=\"".toCharArray();
  private static final char[] TRUE = "true".toCharArray();
  private static final char[] FALSE = "false".toCharArray();
  private static final char[] PERCENT = "% (".toCharArray();
  private static final int INT_DIGITS = 9;
  private static final int LONG_DIGITS = 18;
  private static final int ABSENT = -1;

  int number;
  long hits;
  int taken;

  /** The number of branches; negative where none is stated. */
  int total;

  @Override
  public boolean read(PlainChars text) {
    number = ABSENT;
    hits = ABSENT;
    total = ABSENT;
    return text.skip(TAG) && readAttributes(text) && number >= 1 && hits >= 0 && text.skipTagEnd();
  }

  private boolean readAttributes(PlainChars text) {
    boolean hasFlag = false;
    boolean isBranch = false;
    for (boolean plain = true; plain; plain &= text.skip('"')) {
      if (number == ABSENT && text.skip(NUMBER)) {
        number = (int) text.digits(INT_DIGITS);
        plain = number >= 0;
      } else if (hits == ABSENT && text.skip(HITS)) {
        hits = text.digits(LONG_DIGITS);
        plain = hits >= 0;
      } else if (!hasFlag && text.skip(BRANCH)) {
        hasFlag = true;
        isBranch = text.skip(TRUE);
        plain = isBranch || text.skip(FALSE);
      } else if (total == ABSENT && text.skip(COVERAGE)) {
        plain = readRatio(text);
      } else {
        return !isBranch || total != ABSENT;
      }
    }
    return false;
  }

  private boolean readRatio(PlainChars text) {
    if (text.digits(INT_DIGITS) < 0 || !text.skip(PERCENT)) {
      return false;
    }
    taken = (int) text.digits(INT_DIGITS);
    total = text.skip('/') ? (int) text.digits(INT_DIGITS) : ABSENT;
    return taken >= 0 && taken <= total && text.skip(')');
  }
}
