package dev.covbridge.sonar;

import dev.covbridge.support.xml.PlainChars;
import dev.covbridge.support.xml.PlainElement;

/**
 * A {@code <lineToCover/>} as most producers spell it: on one row, with its attributes in the usual
 * order, and with values that need no warning. For one thread.
 */
final class PlainLineToCover implements PlainElement {
  private static final char[] NUMBER = "<lineToCover lineNumber=\"".toCharArray();
  private static final char[] COVERED = "\" covered=\"true\"".toCharArray();
  private static final char[] MISSED = "\" covered=\"false\"".toCharArray();
  private static final char[] TOTAL = " branchesToCover=\"".toCharArray();
  private static final char[] TAKEN = "\" coveredBranches=\"".toCharArray();
  private static final int INT_DIGITS = 9;

  int number;
  boolean covered;
  int taken;
  int total;

  @Override
  public boolean read(PlainChars text) {
    number = text.skip(NUMBER) ? (int) text.digits(INT_DIGITS) : 0;
    covered = text.skip(COVERED);
    return number >= 1 && (covered || text.skip(MISSED)) && readBranches(text) && text.skipTagEnd();
  }

  private boolean readBranches(PlainChars text) {
    if (!text.skip(TOTAL)) {
      total = 0;
      taken = 0;
      return true;
    }
    total = (int) text.digits(INT_DIGITS);
    taken = text.skip(TAKEN) ? (int) text.digits(INT_DIGITS) : -1;
    return taken >= 0 && taken <= total && text.skip('"');
  }
}
