package dev.covbridge.istanbul;

import dev.covbridge.support.json.JsonHead;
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

  /** Follows the keys of the object that {@code head} starts with. */
  static IstanbulHead of(String head) {
    boolean testResult = false;
    JsonHead json = new JsonHead(head);
    while (json.next()) {
      testResult |= json.isAt(TEST_TOTAL);
      if (leadToAMap(json.path()) && json.valueStartsWith("{")) {
        return COVERAGE;
      }
    }
    if (json.path().isEmpty()) {
      return OTHER;
    }
    return testResult ? TEST_RESULT : endsInCounts(json.path(), head) ? COVERAGE : OTHER;
  }

  /** Before Istanbul 1.0 the counts come first, and those of a large file fill the head. */
  private static boolean endsInCounts(List<String> keys, String head) {
    return keys.size() > 2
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
        || keys.contains(JsonHead.ELEMENT)) {
      return false;
    }
    int file = keys.get(0).equals(COVERAGE_MAP) ? 1 : 0;
    return last == file + 1 || (last == file + 2 && keys.get(last - 1).equals("data"));
  }
}
