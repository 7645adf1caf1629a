package dev.covbridge.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Region;
import dev.covbridge.model.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShadingTest {
  @TempDir Path folder;

  private static Region code(int startColumn, int endColumn, long count) {
    return Region.of(Region.Kind.CODE, new Span(1, startColumn, 1, endColumn), count);
  }

  private static FunctionCoverage function(String name, Region... regions) {
    return FunctionCoverage.of(name, 1, 1).withRegions(List.of(regions));
  }

  private List<String> shaded(String source, FunctionCoverage... functions) throws IOException {
    FileCoverage.Builder file =
        FileCoverage.builder("a.c").addLine(1, 1).functions(List.of(functions));
    Document page = Pages.pageOf(folder, source, file);
    assertThat(page.select("#source code").stream().map(Element::wholeText))
        .isEqualTo(source.lines().toList());
    return page.select("#source mark").stream().map(Element::wholeText).toList();
  }

  @Test
  void columnsCountBytesAndTheEndIsExclusive() throws IOException {
    assertThat(shaded("é€😀 ab;", function("f", code(1, 14, 1), code(11, 13, 0))))
        .containsExactly("ab");
  }

  @Test
  void innermostRegionWins() throws IOException {
    assertThat(shaded("abcdefgh", function("f", code(1, 9, 0), code(3, 7, 1), code(4, 5, 0))))
        .containsExactly("ab", "d", "gh");
  }

  @Test
  void missedRegionsThatTouchOrOverlapAreOneMark() throws IOException {
    assertThat(shaded("abcdefgh", function("f", code(1, 5, 0), code(2, 3, 0), code(4, 7, 0))))
        .containsExactly("abcdef");
  }

  @Test
  void instancesCountTogether() throws IOException {
    assertThat(
            shaded(
                "abc",
                function("f<int>", code(1, 2, 0), code(2, 3, 1), code(3, 4, 0)),
                function("f<long>", code(1, 2, 1), code(2, 3, 0), code(3, 4, 0))))
        .containsExactly("c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GAP", "SKIPPED", "BRANCH"})
  void whatIsNotCodeIsNotShaded(Region.Kind kind) throws IOException {
    assertThat(
            shaded("abc", function("f", code(1, 4, 1), Region.of(kind, new Span(1, 2, 1, 3), 0))))
        .isEmpty();
  }

  @Test
  void regionOverSeveralLinesSparesBlanksAndEndsWithTheSource() throws IOException {
    Region endless = Region.of(Region.Kind.CODE, new Span(1, 3, 2_000_000_000, 999), 0);

    assertThat(shaded("a b\n\n  c d  ", function("f", endless))).containsExactly("b", "c d");
  }

  @Test
  void macroRegionsAreShadedInTheFileThatTheyName() throws IOException {
    Region use =
        Region.of(Region.Kind.EXPANSION, new Span(1, 1, 1, 2), 1)
            .withChildren(List.of(code(2, 4, 0).inFile("m.h")));
    FileCoverage user =
        FileCoverage.builder("a.c").addFunction(function("f", code(1, 5, 1), use)).build();
    Pages pages = Pages.write(folder, Pages.withSource("abcd"), user, Pages.file("m.h", 1, 1));

    assertThat(pages.page(0).select("#source mark")).isEmpty();
    assertThat(pages.page(1).select("#source .partial mark").eachText()).containsExactly("bc");
  }
}
