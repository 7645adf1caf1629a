package dev.covbridge.html;

import java.util.List;

/**
 * Shortens the names of a template's instances to what tells them apart.
 *
 * @param head how many characters to leave out at the start of each name
 * @param tail how many to leave out at the end
 * @param differ whether there are different names at all
 */
record InstanceNames(int head, int tail, boolean differ) {
  /** So much of what all names share stays on each side, for orientation. */
  private static final int CONTEXT = 16;

  static InstanceNames of(List<ConditionSite> sites) {
    String first = sites.isEmpty() ? "" : sites.get(0).function().readableName();
    int head = first.length();
    int tail = first.length();
    int shortest = first.length();
    boolean differ = false;
    for (ConditionSite site : sites) {
      String name = site.function().readableName();
      differ |= !name.equals(first);
      shortest = Math.min(shortest, name.length());
      head = sharedHead(first, name, Math.min(head, shortest));
      tail = sharedTail(first, name, Math.min(tail, shortest));
    }
    if (!differ) {
      return new InstanceNames(0, 0, false);
    }
    int start = Math.max(head - CONTEXT, 0);
    while (start > 0 && isInWord(first, start)) {
      start--;
    }
    int end = first.length() - Math.max(Math.min(tail, shortest - head) - CONTEXT, 0);
    while (end < first.length() && isInWord(first, end)) {
      end++;
    }
    return new InstanceNames(start, first.length() - end, true);
  }

  private static int sharedHead(String a, String b, int most) {
    int shared = 0;
    while (shared < most && a.charAt(shared) == b.charAt(shared)) {
      shared++;
    }
    return shared;
  }

  private static int sharedTail(String a, String b, int most) {
    int shared = 0;
    while (shared < most
        && a.charAt(a.length() - 1 - shared) == b.charAt(b.length() - 1 - shared)) {
      shared++;
    }
    return shared;
  }

  private static boolean isInWord(String name, int index) {
    return isOfWord(name.charAt(index - 1)) && isOfWord(name.charAt(index));
  }

  private static boolean isOfWord(char c) {
    return c == '.' || c == '-' || Character.isSurrogate(c) || Character.isJavaIdentifierPart(c);
  }

  String of(ConditionSite site) {
    String name = site.function().readableName();
    return (head > 0 ? "…" : "")
        + name.substring(head, name.length() - tail)
        + (tail > 0 ? "…" : "");
  }
}
