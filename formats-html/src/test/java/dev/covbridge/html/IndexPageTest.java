package dev.covbridge.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.ReportWriter;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Totals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexPageTest {
  @TempDir Path folder;

  private static List<String> tree(Document index) {
    return index.select("#tree tbody tr").stream()
        .map(row -> row.attr("data-depth") + " " + row.child(0).text())
        .toList();
  }

  @Test
  void treeDropsTheCommonPrefixJoinsLoneFoldersAndPutsFoldersFirst() throws IOException {
    Document index =
        Pages.write(
                folder,
                Pages.file("/ci/app/a.c", 1, 1),
                Pages.file("/ci/app/lib.c", 1, 1),
                Pages.file("/ci/app/lib/x/y/b.c", 1, 2),
                Pages.file("/ci/app/lib/x/y/z/c.c", 0, 2),
                Pages.file("/ci/app/lib2/d.c", 1, 1))
            .index();

    assertThat(index.select("header .aside").text()).isEqualTo("5 files in /ci/app/");
    assertThat(tree(index))
        .containsExactly(
            "0 lib/x/y/", "1 z/", "2 c.c", "1 b.c", "0 lib2/", "1 d.c", "0 a.c", "0 lib.c");
    assertThat(index.expectFirst(".folder").select("td").eachText())
        .containsExactly("3", "25.0% 1 / 4");
    assertThat(index.select(".totals").text()).isEqualTo("Lines 57.1% 4 / 7");
  }

  @Test
  void aPathCanBeBothAFileAndAFolder() throws IOException {
    Pages pages =
        Pages.write(folder, Pages.file("/", 1, 1), Pages.file("a", 1, 1), Pages.file("a/b", 1, 1));

    assertThat(tree(pages.index())).containsExactly("0 /", "1 (no name)", "0 a/", "1 b", "0 a");
  }

  @ParameterizedTest
  @CsvSource({
    "0, ratio low p0",
    "1, ratio low p1",
    "7499, ratio low p75",
    "7500, ratio medium p75",
    "9000, ratio high p90",
    "9999, ratio high p99",
    "10000, ratio high p100"
  })
  void ratingFollowsTheExactShareAndOnlyExactEndsEmptyOrFillTheBar(int covered, String classes)
      throws IOException {
    Document index = Pages.write(folder, Pages.file("a.c", covered, 10_000)).index();

    assertThat(index.expectFirst("#tree .ratio").className()).isEqualTo(classes);
  }

  @Test
  void optionsSetTheTitleAndTheThresholds() throws IOException {
    ReportWriter writer =
        Pages.withSource("").option("title", "Nightly").option("thresholds", "20, 49.5");
    Pages pages = Pages.write(folder, writer, Pages.file("a.c", 1, 2));

    assertThat(pages.index().title()).isEqualTo("Nightly");
    assertThat(pages.page(0).title()).isEqualTo("a.c - Nightly");
    assertThat(pages.index().select(".legend li").eachText())
        .containsExactly("Low below 20%", "Medium from 20%", "High from 49.5%");
    assertThat(pages.index().select("#tree .high")).hasSize(1);
  }

  @Test
  void onlyMetricsWithDataGetAColumn() throws IOException {
    FileCoverage branching = FileCoverage.builder("a.c").addLine(1, 1).addBranches(1, 1, 0).build();
    Document index = Pages.write(folder, branching, Pages.file("b.c", 1, 1)).index();

    assertThat(index.select("thead th").eachText())
        .containsExactly("Name", "Missed lines", "Lines", "Branches");
    assertThat(index.select("tbody td:last-child").eachText())
        .containsExactly("50.0% 1 / 2", "no data");
  }

  @Test
  void emptyReportStillHasAnIndex() throws IOException {
    assertThat(Pages.write(folder).index().select("header").text())
        .isEqualTo("Coverage report 0 files Lines no data");
  }

  @Test
  void veryDeepPathsCostFewRowsAndNoStack() throws IOException {
    Pages pages =
        Pages.write(
            folder, Pages.file("d/".repeat(100_000) + "a.c", 1, 1), Pages.file("b.c", 1, 1));

    assertThat(tree(pages.index())).hasSize(3);
  }

  @Test
  void foldersThatForkAtEveryLevelStopIndentingAndKeepTheirDepth() throws IOException {
    FileCoverage[] files =
        IntStream.range(0, 1000)
            .mapToObj(i -> Pages.file("d/".repeat(i) + "f", 1, 1))
            .toArray(FileCoverage[]::new);

    assertThat(Pages.write(folder, files).index().expectFirst("[data-depth=999]").className())
        .isEqualTo("d12");
  }

  @Test
  void countsOfWhatWasExcludedLeadToTheLines() throws IOException {
    Totals lines = Totals.NONE.with(Metric.LINES, new Ratio(0, 3));
    Totals branches = Totals.NONE.with(Metric.BRANCHES, new Ratio(0, 2));
    Exclusion marker =
        Exclusion.of(new LineRange(4, 6), Exclusion.Scope.LINES, "START").withReason("debug");
    Pages pages =
        Pages.write(
            folder,
            FileCoverage.builder("src/a.c")
                .exclusions(List.of(marker), lines.plus(branches))
                .build(),
            FileCoverage.builder("src/b.c").exclusions(List.of(), branches).build(),
            Pages.file("src/c.c", 1, 1));
    Document index = pages.index();
    Document list = Jsoup.parse(folder.resolve(index.expectFirst("header a").attr("href")));

    assertThat(index.select("header a").text()).isEqualTo("3 lines, 4 branches");
    assertThat(index.select("#tree .chip").eachText())
        .containsExactly("3 lines excluded", "2 branches excluded");
    assertThat(index.select("#tree .chip").eachAttr("href"))
        .containsExactly(
            pages.links().get(0) + "#L4", "excluded.html#" + list.select("section").last().id());
    assertThat(list.select("section").eachText())
        .containsExactly(
            "a.c 3 lines, 2 branches 4-6 Excluded: debug",
            "b.c 2 branches Removed by a filter or rule that keeps no record of the lines.");
    assertThat(list.select("li a").attr("href")).isEqualTo(pages.links().get(0) + "#L4");
  }
}
