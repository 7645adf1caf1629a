package dev.covbridge.exclude;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Producer;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RubyMarkersTest {
  private static Marked ruby(String... lines) {
    Marked marked = new Marked("a.rb", lines);
    marked.file.producer(Producer.of("Ruby", Producer.Trait.RUBY_MARKERS));
    return marked;
  }

  private static String gone(Marked marked) throws IOException {
    return marked.gone(marked.apply(Markers.defaults()));
  }

  @Test
  void aRegionHoldsBothMarkersOrRunsToTheEnd() throws IOException {
    assertThat(gone(ruby("a", " # :nocov:", "b", "#:nocov:", "c # :nocov:", "# :nocov:", "d")))
        .isEqualTo("[2-4, 6-7]");
    assertThat(
            gone(
                ruby(
                    "# simplecov:enable",
                    "# simplecov:disable",
                    "# simplecov:disable",
                    "b # simplecov:enable",
                    "# simplecov:enable",
                    "c",
                    "# simplecov:disable",
                    "d")))
        .isEqualTo("[2-5, 7-8]");
  }

  @Test
  void afterCodeADirectiveTakesItsLineUnlessItIsQuoted() throws IOException {
    assertThat(
            gone(
                ruby(
                    "a('\"') # simplecov:disable",
                    "b",
                    "c(\"\\\" # simplecov:disable\")",
                    "d '# simplecov:disable'")))
        .isEqualTo("[1]");
  }

  @Test
  void theRecordsOfOtherProducersAndOtherMarkersLeaveThemAlone() throws IOException {
    Marked marked = ruby("# :nocov:", "a");

    assertThat(gone(new Marked("a.rb", "# :nocov:", "a"))).isEqualTo("[]");
    assertThat(marked.gone(marked.apply(Markers.none()))).isEqualTo("[]");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1, 1, 1",
    "line, 1, 0, 0",
    "branch never taken, 0, 1, 0",
    "'method, line', 1, 0, 1",
    "lines are a reason, 1, 1, 1"
  })
  void aDirectiveTakesTheKindsItNamesThatReachIntoIt(
      String kinds, long lines, long branches, long methods) throws IOException {
    Marked marked = ruby("def f", "a # simplecov:disable " + kinds, "end");
    marked
        .file
        .countedBranches(
            Branches.builder().block(1).add(0).extent(new LineRange(1, 3)).add(0).build())
        .addFunction(FunctionCoverage.of("f", 1, 0).withEndLine(3))
        .addFunction("g", 3, 0);

    FileCoverage rest = marked.apply(Markers.defaults());

    assertThat(rest.excluded().lines().total()).isEqualTo(lines);
    assertThat(rest.excluded().branches().total()).isEqualTo(branches);
    assertThat(rest.excluded().functions().total()).isEqualTo(methods);
  }
}
