package dev.covbridge.istanbul;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What the start of a JSON document shows it to be. */
enum IstanbulHead {
  /** It has a file's maps, where Istanbul puts them. */
  COVERAGE,
  /** It is a long result of Jest or Vitest, whose coverage would follow the tests. */
  TEST_RESULT,
  /** It is some other JSON. */
  OTHER;

  /** The member of a test result that holds the coverage. */
  static final String COVERAGE_MAP = "coverageMap";

  /** A member that only test results have. */
  static final String TEST_TOTAL = "numTotalTestSuites";

  /** Stands for an array among the keys that lead to a value. */
  private static final String ARRAY = "[";

  /** Follows the keys of the object that {@code head} starts with. */
  static IstanbulHead of(String head) {
    List<String> keys = new ArrayList<>();
    boolean testResult = false;
    String lastString = "";
    for (int i = 1; i < head.length(); i++) {
      char c = head.charAt(i);
      if (c == '"') {
        int end = endOfString(head, i + 1);
        lastString = head.substring(i + 1, end);
        i = end;
      } else if (c == ':') {
        testResult |= keys.isEmpty() && lastString.equals(TEST_TOTAL);
      } else if (c == '{' || c == '[') {
        keys.add(c == '{' ? lastString : ARRAY);
        if (leadToAMap(keys)) {
          return COVERAGE;
        }
      } else if (c == '}' || c == ']') {
        if (keys.isEmpty()) {
          return OTHER;
        }
        keys.remove(keys.size() - 1);
      }
    }
    return testResult ? TEST_RESULT : endsInCounts(keys, head) ? COVERAGE : OTHER;
  }

  /** Before Istanbul 1.0 the counts come first, and those of a large file fill the head. */
  private static boolean endsInCounts(List<String> keys, String head) {
    return keys.size() > 1
        && List.of("s", "b", "f").contains(keys.get(1))
        && Pattern.compile(
                "\"path\"\\s*+:\\s*+\"[^\"]*+\"\\s*+,\\s*+\"s\"\\s*+:\\s*+\\{\\s*+\"[01]\"")
            .matcher(head)
            .find();
  }

  /** The keys must be: perhaps {@code coverageMap}, a file, perhaps {@code data}, and a map. */
  private static boolean leadToAMap(List<String> keys) {
    int last = keys.size() - 1;
    String key = keys.get(last);
    if (last < 1
        || last > 3
        || !(key.equals("statementMap") || key.equals("fnMap") || key.equals("branchMap"))
        || keys.contains(ARRAY)) {
      return false;
    }
    int file = keys.get(0).equals(COVERAGE_MAP) ? 1 : 0;
    return last == file + 1 || (last == file + 2 && keys.get(last - 1).equals("data"));
  }

  private static int endOfString(String head, int from) {
    int i = from;
    while (i < head.length() && head.charAt(i) != '"') {
      i += head.charAt(i) == '\\' ? 2 : 1;
    }
    return Math.min(i, head.length());
  }
}
