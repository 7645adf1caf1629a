package dev.covbridge.exclude;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * Checks exclusions against a source in which each line's count and fate stand beside it:
 *
 * <pre>
 * 3 kept | run();
 * -      | // a line without a count
 * 0 gone | abort(); // LCOV_EXCL_LINE
 * 0 gone | (past the end)
 * </pre>
 *
 * <p>The last row is a line that the report has and the source does not.
 */
final class SourceTable {
  private SourceTable() {}

  /** Asserts that the rules give each line its fate and keep its count; returns the warnings. */
  static List<String> assertFates(Exclusions.Builder rules, String path, String table)
      throws IOException {
    List<String> rows = table.lines().toList();
    Marked marked =
        new Marked(
            path,
            rows.stream()
                .map(SourceTable::code)
                .filter(code -> !code.equals("(past the end)"))
                .toArray(String[]::new));
    marked.file.lines(Lines.NONE);
    for (int line = 1; line <= rows.size(); line++) {
      String count = count(rows.get(line - 1));
      if (!count.equals("-")) {
        marked.file.addLine(line, Long.parseLong(count));
      }
    }

    FileCoverage result = marked.apply(rules);

    List<String> actual = new ArrayList<>();
    for (int line = 1; line <= rows.size(); line++) {
      String row = rows.get(line - 1);
      OptionalLong left = result.lineCount(line);
      String fate =
          left.isPresent()
              ? left.getAsLong() + " kept"
              : count(row).equals("-") ? "-     " : count(row) + " gone";
      actual.add(fate + row.substring(row.indexOf(" |")));
    }
    assertThat(String.join("\n", actual)).isEqualTo(String.join("\n", rows));
    return marked.warnings();
  }

  private static String count(String row) {
    return row.substring(0, row.indexOf(' '));
  }

  private static String code(String row) {
    return row.substring(row.indexOf('|') + 1).replaceFirst("^ ", "");
  }
}
