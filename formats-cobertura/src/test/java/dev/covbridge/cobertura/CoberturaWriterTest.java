package dev.covbridge.cobertura;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import dev.covbridge.testdata.Written;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CoberturaWriterTest {
  private static FileCoverage file(String path) {
    return FileCoverage.builder(path).addLine(1, 1).build();
  }

  @Test
  void writesTheShapeThatConsumersAccept() throws IOException {
    FileCoverage file =
        FileCoverage.builder("/project/src/geo/shape.cpp")
            .addLine(3, 4)
            .addLine(4, 0)
            .addFunction("area(int)", 2, 4)
            .countedBranches(Branches.builder().block(3).add(4).add(0).add(0).build())
            .build();

    assertThat(Written.as("cobertura", file).text())
        .isEqualTo(
            """
        <?xml version="1.0" encoding="UTF-8"?>
        <coverage line-rate="0.5" branch-rate="0.333333" lines-covered="1" lines-valid="2" branches-covered="1" \
        branches-valid="3" complexity="0" version="covbridge VERSION" timestamp="1790000000">
        <sources><source>/project</source></sources>
        <packages>
        <package name="src.geo" line-rate="0.5" branch-rate="0.333333" complexity="0"><classes>
        <class name="shape_cpp" filename="src/geo/shape.cpp" line-rate="0.5" branch-rate="0.333333" complexity="0">
        <methods>
        <method name="area" signature="(int)" line-rate="1" branch-rate="0.333333" complexity="0"><lines>\
        <line number="3" hits="4" branch="true" condition-coverage="33% (1/3)"/></lines></method></methods>
        <lines>
        <line number="3" hits="4" branch="true" condition-coverage="33% (1/3)"/>
        <line number="4" hits="0"/></lines></class>
        </classes></package>
        </packages></coverage>
        """
                .replace("VERSION", Covbridge.version()));
  }

  @Test
  void filesOutsideTheRootStayAbsoluteAndComeLast() throws IOException {
    assertThat(
            Written.as(
                    "cobertura", file("/lib/a.c"), file("/project/z.c"), file("/project/lib/b.c"))
                .text())
        .containsSubsequence(
            "name=\"lib\"",
            "\"lib/b.c\"",
            "name=\"root\"",
            "\"z.c\"",
            "name=\"lib_\"",
            "\"/lib/a.c\"");
  }

  @Test
  void twoSpellingsOfAFileAreOneClass() throws IOException {
    assertThat(Written.as("cobertura", file("a.c"), file("/project/a.c")).text())
        .containsOnlyOnce("<class ")
        .contains("hits=\"2\"");
  }

  @Test
  void hitsAreCappedWhereConsumersWouldReadThemAsMissed() throws IOException {
    Written written =
        Written.as("cobertura", FileCoverage.builder("a.c").addLine(1, 1L << 40).build());

    assertThat(written.text()).contains("hits=\"2147483647\"");
    assertThat(written.kinds()).containsExactly(Kind.SATURATED_COUNT);
  }

  @Test
  void branchesWithoutALineGetOneAndAFunctionWithoutOneWarns() throws IOException {
    Written written =
        Written.as(
            "cobertura",
            FileCoverage.builder("a.c")
                .addFunction("late", 9, 1)
                .countedBranches(Branches.builder().block(3).add(4).add(1).build())
                .build());

    assertThat(written.text()).contains("<line number=\"3\" hits=\"5\"");
    assertThat(written.said()).contains("has branches but no count", "has no instrumented line");
  }

  @Test
  void outputGrowsInStepWithTheInstancesOfATemplate() throws IOException {
    FileCoverage.Builder file = FileCoverage.builder("a.h");
    for (int i = 1; i <= 1000; i++) {
      file.addLine(i, 1).addFunction("f<" + i + ">", 1, 1);
    }

    assertThat(Written.as("cobertura", file.build()).text().split("<line ", -1)).hasSize(2001);
  }

  @Test
  void aRateIsZeroOrOneOnlyWhenExact() {
    assertThat(Rates.of(new Ratio(1, 100_000_000))).isEqualTo("0.000001");
    assertThat(Rates.of(new Ratio(99_999_999, 100_000_000))).isEqualTo("0.999999");
  }

  @Test
  void aSecondFunctionOfOneNameIsRenamedWithAWarningButInJavaScriptWithANote() throws IOException {
    FileCoverage.Builder file =
        FileCoverage.builder("a")
            .addLine(1, 1)
            .addLine(5, 0)
            .addFunction("f", 1, 1)
            .addFunction("f", 5, 0);
    Written plain = Written.as("cobertura", file.build());
    Statements statements = Statements.builder().add(new Span(1, 1, 1, 9), 1, 1).build();
    Written javaScript = Written.as("cobertura", file.statements(statements).build());

    assertThat(plain.text()).contains("<method name=\"f\" ", "<method name=\"f@5\" ");
    assertThat(plain.kinds()).containsExactly(Kind.RENAMED_FUNCTION);
    assertThat(javaScript.kinds())
        .contains(Kind.REPEATED_NAME)
        .doesNotContain(Kind.RENAMED_FUNCTION);
  }
}
