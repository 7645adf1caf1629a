package dev.covbridge.summary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import org.junit.jupiter.api.Test;

class FunctionTableTest {
  private final Report report =
      Report.of(
          FileCoverage.builder("a.c")
              .addFunction(FunctionCoverage.of("whole", 1, 12).withEndLine(1))
              .addFunction(FunctionCoverage.of("Cart.half(I)V", 2, 1).withEndLine(3))
              .addFunction(FunctionCoverage.of("idle", 4, 0).withEndLine(4))
              .addFunction("called", 5, 1)
              .addFunction("uncalled", 6, 0)
              .addLine(1, 12)
              .addLine(2, 1)
              .addBranches(2, 1, 0)
              .addLine(3, 0)
              .addLine(4, 0)
              .build());

  @Test
  void theWorstComeFirstAndUnknownLinesAreSaidToBe() {
    assertThat(SummaryView.byFunction(report).render(Style.TEXT))
        .isEqualTo(
            """
            Calls        Lines    Branches   Place   Function
                0     0.0% 0/1           -   a.c:4   idle
                0            ?           ?   a.c:6   uncalled
                1    50.0% 1/2   50.0% 1/2   a.c:2   Cart.half(int)
               12   100.0% 1/1           -   a.c:1   whole
                1            ?           ?   a.c:5   called

            The inputs do not tell the lines of 2 functions, marked "?".

                        Lines    Branches   Functions
            Total   50.0% 2/4   50.0% 1/2   60.0% 3/5
            """);
    assertThat(Summary.byFunction(report).subList(0, 2))
        .hasToString("[a.c:4 idle 0/1, a.c:6 uncalled]");
  }

  @Test
  void jsonLeavesOutTheFiguresThatAreNotKnown() {
    String json = SummaryView.byFunction(report).render(Style.JSON).replaceAll("\\s+", " ");

    assertThat(json)
        .contains(
            "\"name\": \"Cart.half(int)\", \"symbol\": \"Cart.half(I)V\", \"line\": 2, \"calls\": 1,"
                + " \"lines\": {\"covered\": 1, \"total\": 2}, \"branches\": {\"covered\": 1, \"total\": 2}",
            "\"line\": 5, \"calls\": 1 }");
  }

  @Test
  void aReportWithoutBranchesOrFunctionsHasNoColumnOrTableForThem() {
    FileCoverage.Builder file = FileCoverage.builder("a.c").addLine(1, 1);

    assertThat(SummaryView.byFunction(Report.of(file.build())).render(Style.TEXT))
        .startsWith("The inputs list no functions.\n");
    file.addFunction(FunctionCoverage.of("f", 1, 1).withEndLine(1));
    assertThat(SummaryView.byFunction(Report.of(file.build())).render(Style.MARKDOWN))
        .startsWith("| Calls | Lines | Place | Function |\n");
  }
}
