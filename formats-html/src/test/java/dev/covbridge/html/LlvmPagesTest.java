package dev.covbridge.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The conditions of what llvm-cov exported for the test programs. */
class LlvmPagesTest {
  @TempDir Path folder;

  private Element row(String export, String file, int line) throws IOException {
    return Pages.writePrograms(folder, Pages.export(export)).page(file).expectFirst("#L" + line);
  }

  /** Returns the text of each condition, with a bar between its parts. */
  private static List<String> conditions(Element row, String selector) {
    return row.select(selector).stream()
        .map(
            condition ->
                String.join(" | ", condition.select(".macro, samp, .chip, small").eachText()))
        .toList();
  }

  @Test
  void eachConditionHasItsText() throws IOException {
    assertThat(conditions(row("c/llvm19", "dates.c", 14), ".condition"))
        .containsExactly(
            "year % 4 == 0 | T: taken 1 | F: taken 1",
            "year % 100 != 0 | T: taken 1 | F: not taken",
            "year % 400 == 0 | T: never evaluated | F: never evaluated");
  }

  @Test
  void instancesFoldBehindTheirConditionWithTheMissesFirst() throws IOException {
    assertThat(conditions(row("cpp/llvm19", "stack.hpp", 14), "details:not([open]) .condition"))
        .containsExactly(
            "macro REQUIRE | !(condition) | 3 of 4 branches taken | 2 instances",
            "T: not taken | F: taken 1 | _ZN5StackIdLi2EE4pushEd",
            "T: taken 1 | F: taken 4 | _ZN5StackIiLi4EE4pushEi");
  }

  @Test
  void conditionsOfAMacroAreQuotedFromItsDefinition() throws IOException {
    assertThat(conditions(row("c/llvm19", "dates.c", 6), ".condition"))
        .containsExactly(
            "macro IS_DIGIT | (x) >= (low) | T: taken 12 | F: taken 3",
            "macro IS_DIGIT | (x) <= (high) | T: taken 12 | F: not taken");
  }

  @Test
  void fileThatWasLeftOutOfTheReportIsNotQuoted() throws IOException {
    Report report = Pages.export("c/llvm19").select(file -> !file.path().endsWith(".h"));

    assertThat(Pages.writePrograms(folder, report).page("dates.c").select("#L6 samp").eachText())
        .containsExactly("at 4:32", "at 4:48");
  }

  @Test
  void sumOfAMacrosConditionsIsMarkedAndUnfoldsToTheMissThatItHides() throws IOException {
    assertThat(conditions(row("c/llvm22", "dates.c", 6), ".condition"))
        .containsExactly(
            "macro IS_DIGIT | T: taken 24 | F: taken 3 | sum of 2 conditions",
            "(x) >= (low) | T: taken 12 | F: taken 3",
            "(x) <= (high) | T: taken 12 | F: not taken");
  }

  @Test
  void sumOfInstancesUnfoldsToThem() throws IOException {
    assertThat(conditions(row("c/llvm22", "range.h", 8), ".condition"))
        .containsExactly(
            "value < low | T: not taken | F: taken 7 | sum of 2 instances",
            "T: not taken | F: taken 3 | dates.c:clamp",
            "T: not taken | F: taken 4 | main.c:clamp");
  }

  @Test
  void branchesInAMacrosDefinitionAreTheSumOfItsUses() throws IOException {
    assertThat(conditions(row("cpp/llvm22", "stack.hpp", 7), ".condition"))
        .containsExactly("in macro | !(condition) | T: taken 1 | F: taken 5 | sum of 2 copies");
  }

  @Test
  void decisionShowsEachConditionsTextAndTheTestVectors() throws IOException {
    assertThat(row("c/llvm22", "dates.c", 14).select(".decision tr").eachText())
        .containsExactly(
            "Condition Test vectors",
            "year % 4 == 0 C1: covered F T",
            "year % 100 != 0 C2: not covered - T",
            "year % 400 == 0 C3: not covered - -",
            "Result F T");
  }
}
