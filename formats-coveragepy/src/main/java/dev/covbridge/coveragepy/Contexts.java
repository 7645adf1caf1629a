package dev.covbridge.coveragepy;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.TestRun;
import dev.covbridge.support.json.JsonCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The tests that ran each line of one file, as {@code coverage json --show-contexts} lists them.
 */
final class Contexts {
  /** What pytest-cov appends to a test's name. */
  private static final List<String> PHASES = List.of("|setup", "|run", "|teardown");

  /** The empty name has what ran outside any test, such as a module's import. */
  private final Map<String, Lines.Builder> linesByTest = new HashMap<>();

  void read(JsonCursor json) throws IOException {
    json.enterObject("\"contexts\"");
    for (String key; (key = json.nextKey()) != null; ) {
      int line = lineOf(key, json);
      json.enterArray("contexts");
      while (json.nextElement()) {
        String test = withoutPhase(json.text("a context"));
        if (line > 0) {
          linesByTest.computeIfAbsent(test, any -> Lines.builder()).add(line, 1);
        }
      }
    }
  }

  /** Returns the file with its tests, each of which lists every line. */
  FileCoverage addTo(FileCoverage file) {
    Lines all = file.lines();
    List<TestRun> tests = new ArrayList<>();
    linesByTest.forEach(
        (test, listed) -> {
          Lines ran = listed.build();
          long[] counts = new long[all.size()];
          Arrays.setAll(counts, i -> ran.countOf(all.number(i)).isPresent() ? 1 : 0);
          tests.add(
              TestRun.of(
                  test, FileCoverage.builder(file.path()).lines(all.withCounts(counts)).build()));
        });
    return tests.isEmpty() ? file : file.withTests(tests);
  }

  private static int lineOf(String key, JsonCursor json) throws IOException {
    try {
      return Integer.parseInt(key);
    } catch (NumberFormatException e) {
      throw json.malformed("expected a line number but found " + Diagnostic.quote(key));
    }
  }

  private static String withoutPhase(String context) {
    for (String phase : PHASES) {
      if (context.endsWith(phase)) {
        return context.substring(0, context.length() - phase.length());
      }
    }
    return context;
  }
}
