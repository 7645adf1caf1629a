package dev.covbridge.lcov;

/** Orders IDs such as {@code 2 -> 9} before {@code 2 -> 10}, as their producers list them. */
final class NaturalOrder {
  private NaturalOrder() {}

  static int compare(String a, String b) {
    int i = 0;
    while (i < a.length() && i < b.length()) {
      int endA = digitsEnd(a, i);
      int endB = digitsEnd(b, i);
      if (endA != endB && endA > i && endB > i) {
        return Integer.compare(endA, endB);
      }
      for (int end = Math.max(i + 1, Math.min(endA, endB)); i < end; i++) {
        if (a.charAt(i) != b.charAt(i)) {
          return Character.compare(a.charAt(i), b.charAt(i));
        }
      }
    }
    return Integer.compare(a.length(), b.length());
  }

  private static int digitsEnd(String text, int from) {
    int i = from;
    while (i < text.length() && text.charAt(i) >= '0' && text.charAt(i) <= '9') {
      i++;
    }
    return i;
  }
}
