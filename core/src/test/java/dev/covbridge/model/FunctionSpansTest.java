package dev.covbridge.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FunctionSpansTest {
  /**
   * Returns the spans in a file whose lines 1 to 9 ran, but for line 5, with branches on 2 and 5.
   */
  private static FunctionSpans spans(FunctionCoverage... functions) {
    FileCoverage.Builder file = FileCoverage.builder("a").functions(List.of(functions));
    IntStream.rangeClosed(1, 9).forEach(line -> file.addLine(line, line == 5 ? 0 : 1));
    return FunctionSpans.of(file.addBranches(2, 1, 0).addBranches(5, 0, 0).build());
  }

  private static FunctionCoverage from(int start, int end) {
    return FunctionCoverage.of("f" + end, start, 1).withEndLine(end);
  }

  private static FunctionCoverage ofLines(int start, int total) {
    return FunctionCoverage.of("m" + total, start, 1).withLineTotal(total);
  }

  private static String lines(FunctionSpans spans, FunctionCoverage function) {
    return spans.linesOf(function).map(lines -> lines.ranges().toString()).orElse("unknown");
  }

  @Test
  void aFunctionHasTheLinesAndBranchesOfItsSpan() {
    Totals totals = spans(from(1, 6)).totalsOf(from(1, 6)).orElseThrow();

    assertThat(List.of(totals.lines(), totals.branches(), totals.functions()))
        .hasToString("[5/6, 1/4, 1/1]");
  }

  @Test
  void oneInsideKeepsAllButItsFirstLine() {
    FunctionSpans spans = spans(from(1, 9), from(1, 2), from(4, 7), from(5, 6));

    assertThat(lines(spans, from(1, 9))).isEqualTo("[1, 3-4, 8-9]");
    assertThat(lines(spans, from(4, 7))).isEqualTo("[4-5, 7]");
    assertThat(spans.totalsOf(from(1, 9)).orElseThrow().branches()).isEqualTo(Ratio.NONE);
  }

  @Test
  void nothingIsCoveredInAnInstanceThatWasNeverCalled() {
    FunctionCoverage idle = from(1, 2).withName("idle").withCount(0);
    FunctionSpans spans = spans(from(1, 2), idle);

    assertThat(spans.linesOf(idle).orElseThrow()).hasToString("{1=0, 2=0}");
    assertThat(spans.totalsOf(idle).orElseThrow().branches()).isEqualTo(new Ratio(0, 2));
  }

  @Test
  void withoutAnEndItsLinesAreNotKnown() {
    FunctionCoverage open = FunctionCoverage.of("f", 1, 1);
    FunctionSpans spans = spans(open, from(5, 9));

    assertThat(spans.totalsOf(open)).isEmpty();
    assertThat(spans.linesOf(from(5, 9).withUnknownStart())).isEmpty();
    assertThat(spans.likelyEnd(open)).isEqualTo(4);
  }

  @Test
  void aStatedNumberOfLinesCountsWhereJustSoManyAreFound() {
    FunctionCoverage lambda = ofLines(2, 2).asAnonymous(0);
    FunctionCoverage next = ofLines(6, 2);

    assertThat(lines(spans(ofLines(1, 3), lambda, next), ofLines(1, 3))).isEqualTo("[1, 4-5]");
    assertThat(lines(spans(ofLines(1, 4), lambda, next), ofLines(1, 4))).isEqualTo("[1-2, 4-5]");
    assertThat(lines(spans(ofLines(1, 3), lambda, next), lambda)).isEqualTo("[2-3]");
    assertThat(lines(spans(next), next)).isEqualTo("unknown");
  }

  @Test
  void functionsAreSelectedByLineNumber() {
    FunctionSpans spans = spans(from(1, 3), from(1, 9), from(4, 7));

    assertThat(spans.startingOn(line -> line > 1)).containsExactly(from(4, 7));
    assertThat(spans.around(2)).containsExactly(from(1, 9), from(1, 3));
    assertThat(spans.around(10)).isEmpty();
  }
}
