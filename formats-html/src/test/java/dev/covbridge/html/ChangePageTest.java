package dev.covbridge.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.Report;
import dev.covbridge.summary.Policy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangePageTest {
  @TempDir Path folder;

  private Document example() throws IOException {
    return Changes.write(folder, Changes.example()).index();
  }

  /** Returns each row of a file's hunks as its classes and the text of its cells. */
  private static List<String> rows(Document page, String path) {
    return page.select("section:has(h3:contains(" + path + ")) > table > tbody > tr").stream()
        .map(row -> row.className() + ": " + String.join(" ", row.children().eachText()))
        .toList();
  }

  @Test
  void verdictComesFirstWithItsFailedGatesAndFigures() throws IOException {
    Document page = example();

    assertThat(page.expectFirst("h1.miss").text()).contains("failed");
    assertThat(page.select("#gates .chip").eachText()).containsExactly("failed", "passed");
    assertThat(page.expectFirst("#gates li").text()).contains("patch.line of web");
    assertThat(page.select("#parts tr").eachText())
        .containsExactly(
            "All lines Change Changed lines",
            "Total 40.0% 4 / 10 -37.8 points 33.3% 1 / 3",
            "web 33.3% 2 / 6 -33.3 points 0.0% 0 / 2");
  }

  @Test
  void changedFilesAreListedWithTheMostMissedFirst() throws IOException {
    assertThat(example().select("#changed li").eachText())
        .containsExactly(
            "web/a.js 2 lines missed 0.0% 0 / 2",
            "web/new.js not measured",
            "api/b.py 100.0% 1 / 1",
            "README.md not in the report",
            "web/old.js not in the report");
  }

  @Test
  void hunksShowTheCountAndCategoryOfEveryLine() throws IOException {
    Document page = example();

    assertThat(rows(page, "a.js"))
        .containsExactly(
            "hunk: @@ -1,5 +1,7 @@ start()",
            "hit context: 1 CBC 1 one()",
            "miss context: 2 UBC 0 two()",
            "removed: 3 DCB- three()",
            "miss stop: 3 UNC+ 0 <b>()",
            ": 4 + // why",
            "miss: 5 UNC+ 0 c()",
            "miss: 6 LBC 0 four()",
            "hit: 7 GBC 1 five()");
    assertThat(rows(page, "old.js"))
        .containsExactly("hunk: @@ -1 +0,0 @@", "removed: 1 DCB- gone()");
    assertThat(rows(page, "README.md")).isEmpty();
  }

  @Test
  void everyLinkLeadsSomewhereAndTheFilesLeadBack() throws IOException {
    Document page = example();

    for (Element link : page.select("a[href]")) {
      String[] target = link.attr("href").split("#", -1);
      Document other = target[0].isEmpty() ? page : Jsoup.parse(folder.resolve(target[0]));
      assertThat(target.length == 1 || other.getElementById(target[1]) != null)
          .as(link.outerHtml())
          .isTrue();
    }
    Element section = page.expectFirst("section");
    Document whole = Jsoup.parse(folder.resolve(section.expectFirst("header a").attr("href")));
    assertThat(whole.select("h1").text()).isEqualTo("web/a.js");
    assertThat(whole.select("nav a").attr("href")).isEqualTo("../index.html#" + section.id());
  }

  @Test
  void linesThatLostCoverageAreListedAlsoOutsideThePatch() throws IOException {
    assertThat(example().select("#lost li").eachText())
        .containsExactly("api/c.py 1-2", "web/a.js 6");
    assertThat(folder.resolve("files").toFile().list()).hasSize(3);
  }

  @Test
  void withoutABaselineOnlyAddedLinesHaveACategory() throws IOException {
    Document page =
        Changes.write(folder, Changes.judge(Policy.builder(), Changes.NOW, Changes.PATCH, null))
            .index();

    assertThat(page.select("h1.hit").text()).contains("passed");
    assertThat(page.select(".hunks abbr").eachText()).containsExactly("UNC", "UNC", "GNC");
    assertThat(page.select(".legend abbr").eachText()).containsExactly("UNC", "GNC");
    assertThat(page.select("#gates, #lost")).isEmpty();
  }

  @Test
  void withoutAPatchThePageIsTheVerdictAlone() throws IOException {
    Policy.Builder policy = Policy.builder().gate("file.line", "90").gate("patch.line", "90");
    Document page = Changes.write(folder, Changes.judge(policy, Changes.NOW, null, null)).index();

    assertThat(page.select("#gates .chip").eachText()).containsExactly("failed", "skipped");
    assertThat(page.select("#gates details li").eachText()).containsExactly("api/c.py", "web/a.js");
    assertThat(page.select("#changed, section, .toolbar")).isEmpty();
  }

  @Test
  void longListOfFilesFolds() throws IOException {
    List<String> paths = IntStream.range(0, 50).mapToObj(i -> "f" + i + ".c").toList();
    Report now = Report.of(paths.stream().map(path -> Pages.file(path, 0, 1)).toList());
    String patch =
        paths.stream()
            .map(path -> "--- /dev/null\n+++ b/" + path + "\n@@ -0,0 +1 @@\n+x\n")
            .collect(Collectors.joining());
    Document page =
        Changes.write(folder, Changes.judge(Policy.builder(), now, patch, null)).index();

    assertThat(page.select("#changed > ul > li")).hasSize(20);
    assertThat(page.select("#changed summary").text()).isEqualTo("30 more files");
    assertThat(page.select("section")).hasSize(50);
  }
}
