package dev.covbridge.cobertura;

/**
 * A {@code <line/>} as most producers spell it: on one row, with single spaces, double quotes, only
 * the four usual attributes, and values that need no warning. For one thread.
 */
final class PlainLine {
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

  private char[] text = {};
  private int at;
  private int end;

  /** Reads the line that starts a range, and returns where it ends; or -1 if it is not plain. */
  int read(char[] text, int from, int to) {
    this.text = text;
    at = from;
    end = to;
    number = ABSENT;
    hits = ABSENT;
    total = ABSENT;
    if (!skip(TAG) || !readAttributes() || number < 1 || hits < 0) {
      return -1;
    }
    return (skip('/') || (skip(' ') && skip('/'))) && skip('>') ? at : -1;
  }

  private boolean readAttributes() {
    boolean hasFlag = false;
    boolean isBranch = false;
    for (boolean plain = true; plain; plain &= skip('"')) {
      if (number == ABSENT && skip(NUMBER)) {
        number = (int) digits(INT_DIGITS);
        plain = number >= 0;
      } else if (hits == ABSENT && skip(HITS)) {
        hits = digits(LONG_DIGITS);
        plain = hits >= 0;
      } else if (!hasFlag && skip(BRANCH)) {
        hasFlag = true;
        isBranch = skip(TRUE);
        plain = isBranch || skip(FALSE);
      } else if (total == ABSENT && skip(COVERAGE)) {
        plain = readRatio();
      } else {
        return !isBranch || total != ABSENT;
      }
    }
    return false;
  }

  private boolean readRatio() {
    if (digits(INT_DIGITS) < 0 || !skip(PERCENT)) {
      return false;
    }
    taken = (int) digits(INT_DIGITS);
    total = skip('/') ? (int) digits(INT_DIGITS) : ABSENT;
    return taken >= 0 && taken <= total && skip(')');
  }

  private long digits(int most) {
    char[] chars = text;
    int i = at;
    long value = 0;
    for (int digit; i < end && (digit = chars[i] - '0') >= 0 && digit <= 9; i++) {
      value = value * 10 + digit;
    }
    int length = i - at;
    at = i;
    return length == 0 || length > most ? ABSENT : value;
  }

  private boolean skip(char expected) {
    boolean found = at < end && text[at] == expected;
    at += found ? 1 : 0;
    return found;
  }

  private boolean skip(char[] expected) {
    char[] chars = text;
    int from = at;
    if (end - from < expected.length) {
      return false;
    }
    for (int i = 0; i < expected.length; i++) {
      if (chars[from + i] != expected[i]) {
        return false;
      }
    }
    at += expected.length;
    return true;
  }
}
