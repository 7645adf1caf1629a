package dev.covbridge.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.Branches;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Region;
import dev.covbridge.model.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How branches and decisions are tied to regions, in cases that the test programs lack. */
class ConditionsTest {
  @TempDir Path folder;
  private final FileCoverage.Builder file = FileCoverage.builder("a.c");
  private final Branches.Builder branches = Branches.builder();

  private Document page(String source) throws IOException {
    return Pages.pageOf(folder, source, file.countedBranches(branches.build()));
  }

  /** Adds a pair of branches at the start of the first line. */
  private void pair(long whenTrue, long whenFalse) {
    branches.block(1).add(whenTrue).column(1).add(whenFalse).column(1);
  }

  private void function(String name, Region... regions) {
    file.addFunction(FunctionCoverage.of(name, 1, 1).withRegions(List.of(regions)));
  }

  private static Region condition(Span span, long whenTrue, long whenFalse) {
    return Region.of(Region.Kind.CONDITION, span, 0).withCounts(whenTrue, whenFalse);
  }

  private static Region condition(int start, int end) {
    return condition(new Span(1, start, 1, end), 1, 1);
  }

  private void decision(int start, int end, List<Condition> conditions) {
    file.addDecision(Decision.of(1, conditions).withSpan(new Span(1, start, 1, end)));
  }

  private static List<Condition> covered(int conditions) {
    return Collections.nCopies(conditions, Condition.of(true));
  }

  @Test
  void conditionsThatStartAtOneColumnAreToldApartByTheirCounts() throws IOException {
    pair(9, 0);
    pair(0, 9);
    function("f", condition(new Span(1, 1, 1, 7), 0, 9), condition(new Span(1, 1, 1, 2), 9, 0));

    assertThat(page("a && b").select(".condition").eachText())
        .containsExactly("a && bT: not takenF: taken 9", "aT: taken 9F: not taken");
  }

  @Test
  void noInstanceIsNamedBesideCountsThatAreNotItsOwn() throws IOException {
    pair(3, 1);
    pair(0, 2);
    function("f<int>", condition(new Span(1, 1, 1, 2), 3, 0));
    function("f<long>", condition(new Span(1, 1, 1, 2), 0, 3));
    Document page = page("a");

    assertThat(page.select("#L1 summary > *").eachText())
        .containsExactly("a", "3 of 4 branches taken");
    assertThat(page.select("#L1 li").eachText())
        .containsExactly("T: not takenF: taken 2", "T: taken 3F: taken 1");
  }

  @Test
  void conditionsThatShareOnePlaceAreNotTakenForInstances() throws IOException {
    pair(6, 6);
    for (String name : List.of("f<int>", "f<long>", "f<char>")) {
      function(name, condition(1, 2), condition(1, 2));
    }

    assertThat(page("a").select("#L1 summary small").text())
        .isEqualTo("sum of 2 conditions in 3 instances");
  }

  @Test
  void longNamesOfInstancesKeepWhatTellsThemApart() throws IOException {
    for (String type : List.of("int", "long")) {
      pair(1, 1);
      function(
          "testing::internal::Resolver<" + type + ">::GetSetUpCaseOrSuite(char const*, int)",
          condition(1, 2));
    }

    assertThat(page("a").select("#L1 li small").eachText())
        .containsExactly(
            "…internal::Resolver<int>::GetSetUpCaseOrSuite…",
            "…internal::Resolver<long>::GetSetUpCaseOrSuite…");
  }

  @Test
  void textOfAConditionIsOneShortLine() throws IOException {
    pair(1, 1);
    function("f", condition(new Span(1, 1, 3, 99), 1, 1));

    assertThat(page("is(\"é\",  \\\n\tb,\n" + "c".repeat(98)).expectFirst("samp").wholeText())
        .isEqualTo("is(\"é\", b, " + "c".repeat(49) + "…");
  }

  @Test
  void columnsCountBytes() throws IOException {
    decision(1, 8, covered(2));
    function("f", condition(1, 3), condition(7, 8));

    assertThat(page("é && b;").select("samp").eachText()).containsExactly("é", "b");
  }

  /** The order is that of {@code llvm-cov show --show-mcdc}, versions 19 and 22. */
  @Test
  void conditionsInMacrosAreListedLast() throws IOException {
    decision(1, 14, covered(3));
    Region macro =
        Region.of(Region.Kind.EXPANSION, new Span(1, 6, 1, 9), 1)
            .withChildren(List.of(condition(new Span(2, 13, 2, 18), 1, 1).inFile("a.c")));
    function("f", condition(1, 2), macro, condition(13, 14));

    assertThat(
            page("a && BIG && c\n#define BIG b > 5").select(".decision td:first-child").eachText())
        .containsExactly("a", "c", "macro BIGb > 5");
  }

  @Test
  void nestedDecisionKeepsItsOwnConditions() throws IOException {
    decision(1, 15, covered(2));
    decision(8, 14, covered(2));
    function("f", condition(1, 2), condition(6, 15), condition(8, 9), condition(13, 14));

    assertThat(page("a && f(b || c)").select("samp").eachText())
        .containsExactly("a", "f(b || c)", "b", "c");
  }

  @Test
  void constantConditionWithoutARegionIsPassedOver() throws IOException {
    decision(1, 7, List.of(Condition.of(false).asUnreachable(), Condition.of(true)));
    function("f", condition(6, 7));

    assertThat(page("1 && b").select(".decision tr").eachText())
        .containsExactly("C1: constant or unreachable", "b C2: covered");
  }

  @Test
  void conditionsGetNoTextUnlessAllAreFound() throws IOException {
    decision(1, 7, covered(2));
    function("f", condition(6, 7));

    assertThat(page("a && b").select("samp")).isEmpty();
  }
}
