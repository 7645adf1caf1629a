package dev.covbridge.lcov;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Span;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testdata.Written;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class TracefileWriterTest {
  private static final String EXTENDED =
      """
      TN:
      SF:a.c
      VER:abc
      FNL:0,3,9
      FNA:0,2,f
      FNA:0,0,g
      FNF:2
      FNH:1
      BRDA:4,f0,a > b,2
      BRDA:4,e0,b > a,0
      BRDA:5,U0,0,0
      BRDA:5,0,1,-
      BRF:3
      BRH:1
      MCDC:4,1,t,1,0,a > b
      MCDC:4,1,f,0,0,a > b
      MCF:2
      MCH:1
      DA:4,2,c3Vt
      DA:5,0
      LF:2
      LH:1
      end_of_record
      """;

  @Test
  void lcov2KeepsEverything() throws IOException {
    Written written = Written.as("lcov2", Loaded.from(EXTENDED).report());

    assertThat(written.text()).isEqualTo(EXTENDED);
    assertThat(written.diagnostics()).isEmpty();
  }

  @Test
  void lcovWritesWhatEveryConsumerReadsAndNamesTheRest() throws IOException {
    Written written = Written.as("lcov", Loaded.from(EXTENDED).report());

    assertThat(written.text())
        .isEqualTo(
            """
        TN:
        SF:a.c
        FN:3,f
        FN:3,g
        FNDA:2,f
        FNDA:0,g
        FNF:2
        FNH:1
        BRDA:4,0,0,2
        BRDA:4,0,1,0
        BRDA:5,0,0,-
        BRF:3
        BRH:1
        DA:4,2
        DA:5,0
        LF:2
        LH:1
        end_of_record
        """);
    assertThat(
            List.of(
                Feature.MCDC,
                Feature.FUNCTION_ENDS,
                Feature.BRANCH_FLAGS,
                Feature.LABELS,
                Feature.CHECKSUMS))
        .allMatch(written::lost);
  }

  @Test
  void oneNameOnTwoLinesIsToldApartAndReadBack() throws IOException {
    FileCoverage file =
        FileCoverage.builder("a.js").addFunction("run", 1, 1).addFunction("run", 9, 0).build();

    Written written = Written.as("lcov", file);

    assertThat(written.text()).contains("FN:1,run\nFN:9,run@9\n");
    assertThat(written.kinds()).containsExactly(Kind.RENAMED_FUNCTION);
    assertThat(written.readBack().file()).isEqualTo(file);
  }

  @Test
  void twoBranchesWithOneLabelStayTwo() throws IOException {
    Branches branches = Branches.builder().block(1).add(1).label("x").add(0).label("x").build();

    Written written =
        Written.as("lcov2", FileCoverage.builder("a").countedBranches(branches).build());

    assertThat(written.readBack().file().branches().ratio()).isEqualTo(new Ratio(1, 2));
  }

  @Test
  void labelsThatWouldReorderABlockGiveWayToNumbers() throws IOException {
    Branches branches =
        Branches.builder().block(1).add(1).label("2 -> 5").add(0).label("2 -> 3").build();

    Written written =
        Written.as("lcov2", FileCoverage.builder("a.c").countedBranches(branches).build());

    assertThat(written.text()).contains("BRDA:1,0,0,1\nBRDA:1,0,1,0\n");
    assertThat(written.lost(Feature.LABELS)).isTrue();
  }

  @Test
  void lcov2GivesTheFunctionsOfOneLineTheLargestEnd() throws IOException {
    FileCoverage file =
        FileCoverage.builder("a.cc")
            .addFunction(FunctionCoverage.of("body", 2, 1).withEndLine(5))
            .addFunction(FunctionCoverage.of("constructor", 2, 3).withEndLine(2))
            .build();

    Written written = Written.as("lcov2", file);

    assertThat(written.text()).contains("FNL:0,2,5\nFNA:0,1,body\nFNA:0,3,constructor\nFNF:2\n");
    assertThat(written.lossNote()).isEqualTo("lcov2 cannot hold 1 function end line");
  }

  @Test
  void lcov2JoinsTheInstancesOfADecisionAndSaysWhereThatChangesTheTotal() throws IOException {
    Span span = new Span(2, 7, 2, 13);
    FileCoverage file =
        FileCoverage.builder("a.cc")
            .addFunction("int", 1, 1)
            .addFunction("long", 1, 1)
            .addDecision(
                Decision.of(2, List.of(Condition.of(true), Condition.of(false)))
                    .withSpan(span)
                    .inFunction("int"))
            .addDecision(
                Decision.of(2, List.of(Condition.of(false), Condition.of(true)))
                    .withSpan(span)
                    .inFunction("long"))
            .build();

    Written written = Written.as("lcov2", file);

    assertThat(written.text()).contains("MCF:4\nMCH:4\n");
    assertThat(written.lossNote()).contains("MC/DC of 50.0% becomes 100.0%");
  }
}
