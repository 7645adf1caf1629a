package dev.covbridge.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.io.Input;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import dev.covbridge.model.Totals;
import dev.covbridge.source.Sources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a change of one line counts as, inside statements of several lines. */
class LongStatementsTest {
  private static final String SCRIPT =
      """
      if (order.shipped) {
        notify(
          // Why.

          'refused'
        );
      } else {
        retry({
          times: 3,
          then() {
            done();
          }
        });
      }
      """;

  private static final FileCoverage ISTANBUL =
      FileCoverage.builder("a.js")
          .addLine(1, 1)
          .addLine(2, 0)
          .addLine(8, 1)
          .addLine(11, 0)
          .addFunction(FunctionCoverage.of("then", 10, 0).withEndLine(12))
          .statements(
              Statements.builder()
                  .add(new Span(1, 1, 14, 2), 1, 1)
                  .add(new Span(2, 3, 6, 5), 1, 0)
                  .add(new Span(8, 3, 13, 6), 1, 1)
                  .add(new Span(11, 7, 11, 14), 1, 0)
                  .build())
          .build();

  private static final String PROGRAM =
      """
      func refund() {
      \t// Why.

      \t/* Long
      \t   story. */
      \tlog(`
      \t// text`)
      }
      """;

  @ParameterizedTest
  @CsvSource({"3, []", "4, []", "5, [2]", "7, []", "9, [8]", "10, []", "11, [11]", "14, []"})
  void aLaterLineOfAStatementCountsAsItsFirst(int line, String counted) throws IOException {
    for (Sources sources : List.of(holding(SCRIPT), Sources.none())) {
      ChangedFile file = change(ISTANBUL, SCRIPT, line, sources);

      assertThat(file.lines().ranges()).hasToString(counted);
      assertThat(file.totals().regions()).isEqualTo(file.totals().lines());
    }
  }

  @Test
  void anExcludedLineChangesNoStatement() throws IOException {
    Exclusion marker = Exclusion.of(new LineRange(5, 5), Exclusion.Scope.LINES, "LCOV_EXCL_LINE");
    FileCoverage marked = ISTANBUL.toBuilder().exclusions(List.of(marker), Totals.NONE).build();

    assertThat(change(marked, SCRIPT, 5, holding(SCRIPT)).totals().isEmpty()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "3, 0", "4, 0", "5, 0", "6, 1", "7, 1"})
  void aCommentOrBlankLineInABlockOfGoCountsNothing(int line, int counted) throws IOException {
    FileCoverage.Builder go =
        FileCoverage.builder("a.go")
            .statements(Statements.builder().add(new Span(1, 15, 8, 2), 1, 0).build());
    for (int listed = 1; listed <= 8; listed++) {
      go.addLine(listed, 0);
    }

    Totals totals = change(go.build(), PROGRAM, line, holding(PROGRAM)).totals();

    assertThat(List.of(totals.lines(), totals.regions())).containsOnly(new Ratio(0, counted));
  }

  private static Sources holding(String source) {
    return path -> Optional.of(source.getBytes(UTF_8));
  }

  private static ChangedFile change(FileCoverage file, String source, int line, Sources sources)
      throws IOException {
    String text =
        "--- a/%1$s\n+++ b/%1$s\n@@ -%2$d +%2$d @@\n-old\n+%3$s\n"
            .formatted(file.path(), line, source.lines().toList().get(line - 1));
    Patch patch = Patch.read(Input.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "patch"));
    return PatchCoverage.of(Report.of(file), patch, sources, said -> {}).files().get(0);
  }
}
