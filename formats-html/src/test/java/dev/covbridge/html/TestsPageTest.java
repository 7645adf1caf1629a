package dev.covbridge.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.TestRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestsPageTest {
  /** Line 7 ran, but in no test. */
  static final FileCoverage CALC =
      ran(1, 3, 7, 8).toBuilder()
          .addLine(9, 0)
          .build()
          .withTests(
              List.of(
                  TestRun.of("<b>&a b", ran(1, 8)),
                  TestRun.of("divides", ran(1, 3)),
                  TestRun.of("idle", ran())));

  @TempDir Path folder;

  private static FileCoverage ran(int... lines) {
    FileCoverage.Builder file = FileCoverage.builder("src/calc.c");
    for (int line : lines) {
      file.addLine(line, 1);
    }
    return file.build();
  }

  @Test
  void aFileListsTheTestsThatRanItWithTheirLines() throws IOException {
    Document page = Pages.write(folder, CALC).page(0);

    assertThat(page.select("#tests td").eachText())
        .containsExactly("<b>&a b", "1, 8", "divides", "1-3");
    assertThat(page.select("#tests a").eachAttr("href"))
        .containsExactly("?test=%3Cb%3E%26a+b", "?test=divides");
  }

  @Test
  void theIndexLeadsToEachTestsFiles() throws IOException {
    Pages pages = Pages.write(folder, CALC);
    Document tests = Jsoup.parse(folder.resolve(pages.index().select("header a").attr("href")));

    assertThat(tests.select(".test summary").eachText())
        .containsExactly(
            "<b>&a b 2 lines in 1 file", "divides 2 lines in 1 file", "idle 0 lines in 0 files");
    assertThat(tests.select(".test a").eachAttr("href"))
        .endsWith(pages.links().get(0) + "?test=divides");
  }

  @Test
  void aReportWithoutTestsHasNothingOfThem() throws IOException {
    assertThat(Pages.write(folder, ran(1)).contents())
        .allSatisfy((name, text) -> assertThat(name + text).doesNotContain("tests."));
  }
}
