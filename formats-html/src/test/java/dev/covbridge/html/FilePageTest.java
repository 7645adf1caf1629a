package dev.covbridge.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Totals;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilePageTest {
  @TempDir Path folder;
  private final FileCoverage.Builder file = FileCoverage.builder("src/a.c");

  private Document page(String source) throws IOException {
    return Pages.pageOf(folder, source, file);
  }

  private static List<String> classes(Document page) {
    return page.select("#source > tbody > tr").stream().map(Element::className).toList();
  }

  @Test
  void everyLineHasItsTextItsCountAndALink() throws IOException {
    file.addLine(2, 1234).addLine(3, 0).version("abc123");
    Document page = page("// a\n\tb();\nc();\n");

    assertThat(page.select("#source > tbody > tr").eachText())
        .containsExactly("1 // a", "2 1,234 b();", "3 0 c();");
    assertThat(page.expectFirst("#L2 code").wholeText()).isEqualTo("\tb();");
    assertThat(page.select("#source a").eachAttr("href")).containsExactly("#L1", "#L2", "#L3");
    assertThat(page.select("header .aside").text()).isEqualTo("Version abc123");
    assertThat(page.select(".notice")).isEmpty();
  }

  @Test
  void keysStopOnceForARunOfMissedLinesAndAtEachPartialOne() throws IOException {
    file.addLine(1, 0).addLine(3, 0).addLine(4, 1).addBranches(4, 1, 0).addLine(5, 1).addLine(6, 0);

    assertThat(classes(page("x\n".repeat(6))))
        .containsExactly("miss stop", "", "miss", "partial stop", "hit", "miss stop");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "9999999|9,999,999|''",
        "12399999|12.3M|12,399,999",
        "1000000000|1.0G|1,000,000,000",
        "9223372036854775807|9.2E|9,223,372,036,854,775,807"
      })
  void longCountsAreShortenedAndExactInTheirTooltip(long count, String text, String tooltip)
      throws IOException {
    file.addLine(1, count);
    Element cell = page("x").expectFirst("#L1 td");

    assertThat(List.of(cell.text(), cell.attr("title"))).containsExactly(text, tooltip);
  }

  @Test
  void linesPastTheEndCostOneRowEachAndANotice() throws IOException {
    file.addLine(2_000_000_000, 7).addBranches(Integer.MAX_VALUE, 1, 0).addFunction("f", 50, 1);
    Document page = page("x\n");

    assertThat(page.select("#source > tbody > tr").eachAttr("id"))
        .containsExactly("L1", "L50", "L2000000000", "L2147483647");
    assertThat(page.select(".notice").text()).contains("past the end", "1 line.");
  }

  @Test
  void fileWithoutSourceShowsItsCountsAndSaysWhy() throws IOException {
    Pages pages = Pages.write(folder, file.addLine(4, 9).build());

    assertThat(pages.page(0).select("#source > tbody > tr").eachText()).containsExactly("4 9");
    assertThat(pages.page(0).select(".notice").text())
        .contains("src/a.c", "not found")
        .doesNotContain("--");
  }

  @Test
  void unreadableSourceIsExplainedWithoutTheSystemsMessage() throws IOException {
    Sources broken =
        path -> {
          throw new IOException("/home/me/a.c");
        };
    Document page = Pages.write(folder, Covbridge.writer().sources(broken), file.build()).page(0);

    assertThat(page.text()).contains("could not be read").doesNotContain("/home/me");
  }

  @Test
  void branchesAreTakenNotTakenOrNeverEvaluated() throws IOException {
    file.addLine(1, 5)
        .addBranches(1, 5, 0)
        .addBranches(1, Branches.NOT_EVALUATED, Branches.NOT_EVALUATED);

    assertThat(page("x").select("#L1 .block").stream().map(block -> block.children().eachText()))
        .containsExactly(
            List.of("taken 5", "not taken"), List.of("never evaluated", "never evaluated"));
  }

  @Test
  void branchesShowTheirLabelsFlagsAndTheTextAtTheirColumn() throws IOException {
    file.countedBranches(
        Branches.builder()
            .block(1)
            .add(2)
            .label("a > b")
            .flag(BranchFlag.FALLTHROUGH)
            .add(1)
            .flag(BranchFlag.THROW)
            .add(0)
            .flag(BranchFlag.UNREACHABLE)
            .block(2)
            .add(3)
            .column(5)
            .add(0)
            .column(5)
            .build());
    Document page = page("x\ny = a ? b : c;");

    assertThat(page.select(".chip").eachText())
        .containsExactly(
            "a > b: taken 2", "taken 1 (throw)", "unreachable", "taken 3", "not taken");
    assertThat(page.select("#source [title]").eachAttr("title")).containsExactly("Falls through");
    assertThat(page.select("samp").eachText()).containsExactly("a ? b : c;");
    assertThat(classes(page)).containsExactly("", "partial stop");
  }

  @Test
  void estimatedBranchesGetNoCount() throws IOException {
    file.talliedBranches(BranchTallies.builder().add(1, 1, 2).build());

    assertThat(page("x").select(".chip").eachText()).containsExactly("taken", "not taken");
  }

  @Test
  void manyBranchesFoldBehindTheirTotal() throws IOException {
    file.addBranches(1, LongStream.range(0, 2000).toArray());
    Element folded = page("x").expectFirst("#L1 details:not([open])");

    assertThat(folded.select("summary").text()).isEqualTo("1,999 of 2,000 branches taken");
    assertThat(folded.select(".block .chip")).hasSize(2000);
  }

  @Test
  void missedDecisionIsUnfoldedConditionByCondition() throws IOException {
    List<Condition> conditions =
        List.of(
            Condition.of(true).withLabel("a"),
            Condition.of(false),
            Condition.ofOutcomes(1, 0),
            Condition.ofOutcomes(0, 1),
            Condition.of(false).asUnreachable());
    file.addLine(1, 1).addDecision(Decision.of(1, conditions).withTestVectors(List.of("TF---=F")));
    Document page = page("x\ny");

    assertThat(page.select(".mcdc[open] .chip").eachText())
        .containsExactly(
            "MC/DC 3 of 6",
            "C1: covered",
            "C2: not covered",
            "C3: not covered when false",
            "C4: not covered when true",
            "C5: constant or unreachable");
    assertThat(page.select("samp").text()).isEqualTo("a");
    assertThat(page.select(".decision td:last-child").eachText())
        .containsExactly("T", "F", "-", "-", "-", "F");
    assertThat(classes(page)).containsExactly("partial stop", "");
  }

  @Test
  void decisionsOfSeveralInstancesStayFoldedAndNameTheirFunction() throws IOException {
    for (String type : List.of("int", "long")) {
      file.addFunction(FunctionCoverage.of(type, 1, 1).withReadableName("f<" + type + ">"));
      file.addDecision(Decision.of(1, List.of(Condition.of(false))).inFunction(type));
    }

    assertThat(page("x").select(".mcdc:not([open]) p").eachText())
        .containsExactly("In f<int>", "In f<long>");
  }

  @Test
  void functionsHaveReadableNamesAndLinkToTheirLines() throws IOException {
    file.addFunction(FunctionCoverage.of("_Z1fv", 1, 3).withReadableName("f()").withEndLine(2))
        .addFunction("g", 3, 0);
    Document page = page("x\ny\nz");

    assertThat(page.select("#functions tbody tr").eachText()).containsExactly("1-2 3 f()", "3 0 g");
    assertThat(page.select("#functions a").eachAttr("href")).containsExactly("#L1", "#L3");
    assertThat(page.select("#functions code").eachAttr("title")).containsExactly("_Z1fv");
  }

  @Test
  void methodsOfTheJvmAreSpelledAsInJava() throws IOException {
    file.addFunction("Cart.add(I[Ljava/lang/String;)V", 1, 1)
        .addFunction(FunctionCoverage.of("<init>(J)V", 2, 1).withClassName("shop.Cart"))
        .addFunction(FunctionCoverage.of("total", 3, 1).withClassName("Cart"));

    assertThat(page("x").select("#functions code").eachText())
        .containsExactly("Cart.add(int, String[])", "Cart(long)", "total");
  }

  @Test
  void instancesShareOneRowWithTheUncalledFirst() throws IOException {
    for (int i = 0; i < 3000; i++) {
      file.addFunction("f<" + i + ">", 1, i == 77 ? 0 : 1);
    }
    Document page = page("x");

    assertThat(page.select("#functions tbody summary").eachText())
        .containsExactly("2,999 of 3,000 instances called f<0>");
    assertThat(page.select("#functions li").eachText())
        .hasSize(3000)
        .startsWith("never called f<77>");
  }

  @Test
  void exclusionsShowTheirExtentAndReason() throws IOException {
    file.addLine(3, 1)
        .addLine(5, 2)
        .exclusions(
            List.of(
                Exclusion.of(new LineRange(1, 2), Exclusion.Scope.LINES, "START")
                    .withReason("debug only"),
                Exclusion.of(new LineRange(3, 3), Exclusion.Scope.BRANCHES, "BR"),
                Exclusion.of(new LineRange(4, 4), Exclusion.Scope.EXCEPTION_BRANCHES, "EX"),
                Exclusion.of(
                    new LineRange(5, Integer.MAX_VALUE), Exclusion.Scope.UNREACHABLE, "UN")),
            Totals.NONE.with(Metric.LINES, new Ratio(0, 2)));
    Document page = page("x\n".repeat(6));

    assertThat(classes(page)).containsExactly("excluded", "excluded", "hit", "", "hit", "excluded");
    assertThat(page.select(".reason").eachText())
        .containsExactly(
            "Excluded to line 2: debug only",
            "Branches excluded by BR",
            "Exception branches excluded by EX",
            "Excluded as unreachable to line 2147483647 by UN");
    assertThat(page.select("header .aside").text())
        .isEqualTo("Excluded from these totals: 2 lines.");
    assertThat(page.select("header .aside a").attr("href")).isEqualTo("#L1");
  }
}
