package dev.covbridge.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportWriter;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Totals;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafetyTest {
  private static final String MARKUP = "\"'><img src=x onerror=y>&amp;";

  @TempDir Path folder;

  @Test
  void textAndAttributesFromTheReportStayText() throws IOException {
    FileCoverage file =
        FileCoverage.builder(MARKUP + "/" + MARKUP)
            .version(MARKUP)
            .addFunction(FunctionCoverage.of(MARKUP, 1, 1).withReadableName(MARKUP + "()"))
            .countedBranches(Branches.builder().block(1).add(1).label(MARKUP).build())
            .addDecision(Decision.of(1, List.of(Condition.of(true).withLabel(MARKUP))))
            .exclusions(
                List.of(
                    Exclusion.of(new LineRange(1, 1), Exclusion.Scope.LINES, MARKUP)
                        .withReason(MARKUP)),
                Totals.NONE)
            .build();
    Pages pages = Pages.write(folder, Pages.withSource(MARKUP).option("title", MARKUP), file);
    Document page = pages.page(0);

    assertThat(pages.contents().values()).noneMatch(text -> text.contains("<img"));
    assertThat(page.select("#L1 code, h1, nav").eachText()).containsExactly(MARKUP, MARKUP, MARKUP);
    assertThat(page.select("#functions code, .reason").eachAttr("title"))
        .containsExactly(MARKUP, MARKUP);
  }

  @Test
  void invisibleCharactersAreSpelledOut() throws IOException {
    String tricky =
        "a"
            + Character.toString(0x202E)
            + "\0\033"
            + Character.toString(0x2028)
            + Character.toString(0xE0041)
            + "é";
    String shown = "a<U+202E><U+0000><U+001B><U+2028><U+E0041>é";
    Document page =
        Pages.pageOf(folder, tricky, FileCoverage.builder(tricky).addFunction(tricky, 1, 1));

    assertThat(page.select("h1, #functions code, #L1 code").eachText())
        .containsExactly(shown, shown, shown);
    assertThat(page.select("h1").attr("title")).isEqualTo(shown);
  }

  @Test
  void lineOfAnyLengthAndAnyCharactersReadsBackAsItWas() throws IOException {
    String line = ("a\té日" + Character.toString(0x1F600) + MARKUP).repeat(20_000);
    Document page =
        Pages.pageOf(folder, line, FileCoverage.builder("a.c").version("x" + (char) 0xD800));

    assertThat(page.expectFirst("#L1 code").wholeText()).isEqualTo(line);
    assertThat(page.select("header .aside").text()).isEqualTo("Version x<U+D800>");
  }

  @Test
  void pagesHaveNothingInlineAndLinkOnlyToOurFiles() throws IOException {
    Pages pages = Pages.write(folder, Pages.withSource("x"), Pages.file("a.c", 1, 2));

    for (Document page : List.of(pages.index(), pages.page(0))) {
      assertThat(page.select("style, [style], script:not([src]), [^on]")).isEmpty();
      for (Element link : page.select("[src], [href]")) {
        String target = (link.attr("src") + link.attr("href")).replaceFirst("#.*", "");
        assertThat(Path.of(page.location()).resolveSibling(target)).exists().startsWith(folder);
      }
    }
    assertThat(pages.contents().values())
        .noneMatch(text -> text.matches("(?s).*(https?:|url\\(|@import).*"));
  }

  @Test
  void everyPathGetsAShortPlainNameOfItsOwn() throws IOException {
    FileCoverage[] files =
        Stream.of(
                "../../up.c",
                "/top.c",
                "C:\\x\\aux.c",
                "A.c",
                "a.c",
                "index.html",
                "..",
                "日本.c",
                "n".repeat(5000),
                // These two have one hash.
                "costarring/a.c",
                "liquid/a.c")
            .map(path -> Pages.file(path, 1, 1))
            .toArray(FileCoverage[]::new);
    Pages pages = Pages.write(folder.resolve("a/b"), files);

    assertThat(pages.links())
        .hasSameSizeAs(files)
        .doesNotHaveDuplicates()
        .anyMatch(link -> link.endsWith("-2.html"))
        .allMatch(link -> link.matches("files/[a-z0-9_]{1,48}-[0-9a-f]{8}(-2)?\\.html"));
    assertThat(new Pages(folder).contents().keySet()).allMatch(name -> name.startsWith("a/b/"));
  }

  @Test
  void sourceOutsideTheRootsIsNotShown() throws IOException {
    Files.writeString(folder.resolve("private.c"), "confidential");
    ReportWriter writer =
        Covbridge.writer().sources(Sources.under(Files.createDirectory(folder.resolve("root"))));

    Document page =
        Pages.write(folder.resolve("out"), writer, Pages.file("../private.c", 1, 1)).page(0);

    assertThat(page.text()).contains("outside the source roots").doesNotContain("confidential");
  }
}
