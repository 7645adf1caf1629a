package dev.covbridge.lcov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.Report;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Spells test names as lcov demands: ASCII letters, digits and {@code _}. */
final class TestNames {
  private TestNames() {}

  /** Returns a spelling for each name that needs one. No two tests end up with one name. */
  static Map<String, String> changedIn(Report report, WriteContext context) {
    Set<String> taken = new HashSet<>();
    report.files().forEach(file -> file.tests().forEach(test -> taken.add(test.name())));
    SortedSet<String> unfit = new TreeSet<>(taken);
    unfit.removeIf(name -> plain(name).equals(name));
    Map<String, String> spellings = new HashMap<>();
    Map<String, Integer> namesakes = new HashMap<>();
    for (String name : unfit) {
      String plain = plain(name);
      String spelling = plain;
      while (!taken.add(spelling)) {
        spelling = plain + "_" + (namesakes.merge(plain, 1, Integer::sum) + 1);
      }
      spellings.put(name, spelling);
    }
    if (!unfit.isEmpty()) {
      context.report(
          Diagnostic.of(
              Kind.TEST_NAMES,
              "lcov allows only letters, digits and _ in a test name, so "
                  + Diagnostic.quote(unfit.first())
                  + " became "
                  + spellings.get(unfit.first())
                  + (unfit.size() == 1 ? "" : ", and " + (unfit.size() - 1) + " more changed")));
    }
    return spellings;
  }

  private static String plain(String name) {
    return name.replaceAll("\\W", "_");
  }
}
