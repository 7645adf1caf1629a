package dev.covbridge.format;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Reads the odd things that producers write in place of a count, by one rule for all formats. */
final class CountParser {
  private static final int LONGEST_NUMBER = 400;
  private static final int DIGITS_OF_A_LONG = 19;

  private final ReadContext context;

  /** Holds what only odd counts need, so that other runs do not pay for it. */
  private static final class Odd {
    static final Pattern NUMBER =
        Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,9})?");
    static final Pattern NO_NUMBER = Pattern.compile("(?i)-?nan|undefined|null|=+|#+");
    static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE);

    private Odd() {}
  }

  CountParser(ReadContext context) {
    this.context = context;
  }

  /** Returns the count that {@code field} stands for, in the source file at {@code path}. */
  long parse(String field, long line, String path) throws ReportException {
    String text = field.strip();
    if (isPlain(text)) {
      return Long.parseLong(text);
    }
    String subject = "count " + Diagnostic.quote(text) + (path.isEmpty() ? "" : " in " + path);
    if (Odd.NO_NUMBER.matcher(text).matches()) {
      context.warn(Kind.INEXACT_COUNT, line, subject + " is not a number; read as 0");
      return 0;
    }
    if (text.length() > LONGEST_NUMBER || !Odd.NUMBER.matcher(text).matches()) {
      throw context.malformed(
          line, 0, "expected an execution count but found " + Diagnostic.quote(text));
    }
    BigDecimal value = new BigDecimal(text);
    if (value.signum() <= 0) {
      if (value.signum() < 0) {
        context.warn(Kind.NEGATIVE_COUNT, line, "negative " + subject + "; read as 0");
      }
      return 0;
    }
    long wholeDigits = (long) value.precision() - value.scale();
    if (wholeDigits > DIGITS_OF_A_LONG || value.compareTo(Odd.LARGEST) > 0) {
      return tooLarge(text, line, subject);
    }
    long count = wholeDigits <= 0 ? 1 : value.setScale(0, RoundingMode.UP).longValueExact();
    if (wholeDigits <= 0 || value.compareTo(BigDecimal.valueOf(count)) != 0) {
      context.warn(Kind.INEXACT_COUNT, line, subject + " is a fraction; rounded up to " + count);
    }
    return count;
  }

  private static boolean isPlain(String text) {
    boolean plain = !text.isEmpty() && text.length() < DIGITS_OF_A_LONG;
    for (int i = 0; plain && i < text.length(); i++) {
      plain = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    return plain;
  }

  private long tooLarge(String text, long line, String subject) {
    if (text.chars().allMatch(c -> c >= '0' && c <= '9')
        && new BigInteger(text).bitLength() == Long.SIZE) {
      context.warn(
          Kind.NEGATIVE_COUNT, line, subject + " is a negative number that underflowed; read as 0");
      return 0;
    }
    context.warn(Kind.SATURATED_COUNT, line, subject + " is too large; read as " + Long.MAX_VALUE);
    return Long.MAX_VALUE;
  }
}
