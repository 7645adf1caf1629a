package dev.covbridge.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Region;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Facts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathRulesTest {
  private static final Sources ROOT = Sources.under(Path.of("/project"));

  private final List<Diagnostic> said = new ArrayList<>();

  private List<String> apply(PathRules.Builder rules, Sources sources, String... paths) {
    Report report =
        Report.of(
            Arrays.stream(paths)
                .map(path -> FileCoverage.builder(path).addLine(1, 1).build())
                .toList());
    return Facts.lines(rules.build().toBuilder().build().apply(report, sources, said::add));
  }

  @ParameterizedTest
  @CsvSource({
    "/proc/self/cwd/,'',/proc/self/cwd/a/b.c,a/b.c",
    "C:\\build,/project,c:\\build\\a.c,/project/a.c",
    "C:,.,C:/a.c,a.c",
    "/ci/job,src,/ci/job2/a.c,/ci/job2/a.c",
    "'',src,a.c,src/a.c",
    "'',src,/a.c,/a.c",
    "/a.c,/b.c,/a.c,/b.c",
    "/,x,/a.c,x/a.c"
  })
  void mappingReplacesWholeLeadingSegments(String from, String to, String path, String mapped) {
    assertThat(PathRules.builder().mapPath(from, to).build().rewrite(path)).isEqualTo(mapped);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "s/a/b/ /aa.c /ba.c",
        "s/A/b/gi /aa.c /bb.c",
        "s#^/(\\w+)/#\\1-$1-${1}/# /x/a.c x-x-x/a.c",
        "s/\\/x\\//\\/y\\// /x/a.c /y/a.c",
        "s|a|$| /a.c /$.c",
        "s/.*// /a.c /a.c"
      })
  void substitutionsAreWrittenAsForLcov(String expression, String path, String result) {
    assertThat(PathRules.builder().substitute(expression).build().rewrite(path)).isEqualTo(result);
  }

  @ParameterizedTest
  @ValueSource(strings = {"s", "a/b/c/", "sxaxbx", "s/a/b", "s/a/b/z", "s/(/b/", "s/a/$1/"})
  void anInvalidSubstitutionIsRefusedWithItsText(String expression) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PathRules.builder().substitute(expression))
        .withMessageContaining(expression);
  }

  @ParameterizedTest
  @CsvSource({
    "*.c,/p/a.cpp,false",
    "*.c,/p/q/a.c,true",
    "test/*,/project/test/a/b.c,true",
    "test/*,/project/contest/b.c,false",
    "./test/*,test/a.c,true",
    "/usr/*,/p/usr/u.c,false",
    "**/a.c,a.c,true",
    "?.c,ab.c,false",
    "?.c*,a.c,true",
    "[a].c,[a].c,true",
    "[a].c,a.c,false"
  })
  void aGlobMatchesTheWholePathOrAllBelowTheRoot(String glob, String path, boolean matches) {
    assertThat(PathRules.builder().include(glob).build().selects(path, ROOT)).isEqualTo(matches);
  }

  @Test
  void exclusionWinsAndExternalFilesCanGo() {
    PathRules.Builder rules =
        PathRules.builder()
            .include("*.c")
            .exclude("gen/*")
            .exclude(Pattern.compile("_test"))
            .noExternal();

    assertThat(
            apply(
                rules, ROOT, "/project/a.c", "/project/gen/b.c", "a_test.c", "/usr/d.c", "../e.c"))
        .containsExactly("/project/a.c:1=1");
    assertThat(apply(rules, ROOT, "/usr/d.c")).isEmpty();
    assertThat(said).extracting(Diagnostic::kind).containsExactly(Kind.NOTHING_SELECTED);
    assertThatIllegalArgumentException().isThrownBy(() -> rules.exclude(""));
  }

  @Test
  void twoSpellingsOfOneFileAreOneFile() {
    assertThat(apply(PathRules.builder(), ROOT, "src/a.c", "/project/src/a.c", "/project/b.c"))
        .containsExactly("/project/b.c:1=1", "src/a.c:1=2");
  }

  @Test
  void relativePathsNeverFuseTheFilesOfTwoRoots() {
    Sources two = Sources.under(Path.of("/one"), Path.of("/two"));

    assertThat(
            apply(
                PathRules.builder().relativePaths(),
                two,
                "/one/a.c",
                "/two/a.c",
                "/two/b.c",
                "/usr/c.h"))
        .containsExactly("/two/a.c:1=1", "/usr/c.h:1=1", "a.c:1=1", "b.c:1=1");
    assertThat(said).extracting(Diagnostic::kind).containsExactly(Kind.AMBIGUOUS_PATH);
  }

  @Test
  void theFilesOfMacrosMoveToo() {
    Span span = new Span(1, 1, 1, 2);
    Region use =
        Region.of(Region.Kind.EXPANSION, span, 1)
            .withChildren(List.of(Region.of(Region.Kind.CODE, span, 1).inFile("/ci/m.h")));
    FileCoverage file =
        FileCoverage.builder("/ci/a.c")
            .addFunction(FunctionCoverage.of("f", 1, 1).withRegions(List.of(use)))
            .build();

    FileCoverage moved =
        PathRules.builder().mapPath("/ci", "src").build().apply(file, ROOT).orElseThrow();

    assertThat(moved.functions().get(0).regions().get(0).children().get(0).file())
        .contains("src/m.h");
  }
}
