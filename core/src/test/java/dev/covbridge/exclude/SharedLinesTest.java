package dev.covbridge.exclude;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A rule takes what it names, and not what only starts on the same line. */
class SharedLinesTest {
  private static final String MARK = " // LCOV_EXCL_LINE";

  private static FunctionCoverage method(String name, int start, int lines) {
    return FunctionCoverage.of(name, start, 1).withLineTotal(lines);
  }

  private static FunctionCoverage lambda(int start, int lines) {
    return method("lambda", start, lines).asAnonymous(0);
  }

  private static Exclusions.Builder named(String regex) {
    return Exclusions.builder().function(Pattern.compile(regex));
  }

  private static int blocksLeft(Span block, String... lines) throws IOException {
    Marked marked = new Marked("a.go", lines);
    marked.file.statements(Statements.builder().add(block, 2, 0).build());
    return marked.apply(Markers.defaults()).statements().size();
  }

  @ParameterizedTest
  @ValueSource(strings = {MARK, " // LCOV_UNREACHABLE_LINE"})
  void aBlockOfGoGoesOnlyWithAllItsStatements(String mark) throws IOException {
    Span fromStatement = new Span(2, 2, 4, 1);
    Span fromBrace = new Span(1, 6, 4, 2);

    assertThat(blocksLeft(fromStatement, "if a {", " b()" + mark, " c()", "}")).isEqualTo(1);
    assertThat(blocksLeft(fromStatement, "if a {", " b()" + mark, " c()" + mark, "}")).isZero();
    assertThat(blocksLeft(fromBrace, "if a {" + mark, " b()", " c()", "}")).isEqualTo(1);
    assertThat(blocksLeft(fromBrace, "if a {" + mark, " b(); c()" + mark, " // So.", "} else {"))
        .isZero();
  }

  @Test
  void aMarkerOnALambdaLeavesTheMethodThatStartsWithItHoweverOftenItIsApplied() throws IOException {
    String source = "each(x -> log(x));" + MARK + "\nreturn 1;\n";
    Marked marked = new Marked("A.java", source.lines().toArray(String[]::new));
    marked.file.addFunction(method("count", 1, 2)).addFunction(lambda(1, 1));
    Exclusions.Builder rules = Exclusions.builder().markers(Markers.defaults());

    Report once = Report.of(marked.apply(rules));

    assertThat(once.files().get(0).functions()).hasToString("[count@1=1]");
    assertThat(rules.build().apply(once, path -> Optional.of(source.getBytes(UTF_8)), said -> {}))
        .isEqualTo(once);
  }

  @Test
  void aMethodGoesWithItsOnlyLine() throws IOException {
    Marked marked = new Marked("A.java", "each(x -> log(x));" + MARK, "int field = 1;");
    marked.file.addFunction(method("count", 1, 1)).addFunction(lambda(1, 1));

    assertThat(marked.apply(Markers.defaults()).functions()).isEmpty();
  }

  @Test
  void aLambdaThatIsNamedTakesItsOwnLinesAndNotItsMethod() throws IOException {
    Marked marked = new Marked("A.java", "1", "2", "3", "4");
    marked.file.addFunction(method("count", 1, 3)).addFunction(lambda(1, 2));

    FileCoverage rest = marked.apply(named("lambda"));

    assertThat(marked.gone(rest)).isEqualTo("[1-2]");
    assertThat(rest.functions()).hasToString("[count@1=1]");
  }

  @Test
  void aMethodThatIsNamedTakesItsLambdasAndWhatFollowsThem() throws IOException {
    Marked marked = new Marked("A.java", "1", "2", "3", "4", "5", "6");
    marked.file.addFunction(method("count", 1, 2)).addFunction(lambda(2, 2));
    marked.file.addFunction(lambda(5, 1)).addFunction(method("next", 6, 1));

    FileCoverage rest = marked.apply(named("count"));

    assertThat(marked.gone(rest)).isEqualTo("[1-4]");
    assertThat(rest.functions()).hasToString("[lambda@5=1, next@6=1]");
  }

  @Test
  void aFunctionThatEnclosesTheNamedOneStaysButOneBesideItGoes() throws IOException {
    Marked marked = new Marked("a.cpp", "1", "2", "3");
    marked.file.addFunction(FunctionCoverage.of("outer()", 1, 1).withEndLine(2));
    marked.file.addFunction(FunctionCoverage.of("inner<int>", 1, 1).withEndLine(1));
    marked.file.addFunction(FunctionCoverage.of("inner<long>", 1, 1).withEndLine(1));
    marked.file.addFunction(FunctionCoverage.of("f()", 3, 1).withEndLine(3));
    marked.file.addFunction(FunctionCoverage.of("f()::<int>", 3, 1).withEndLine(3));

    assertThat(marked.apply(named("<int>")).functions()).hasToString("[outer()@1-2=1, f()@3-3=1]");
  }
}
