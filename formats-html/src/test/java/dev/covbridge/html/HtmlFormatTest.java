package dev.covbridge.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Region;
import dev.covbridge.model.Span;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlFormatTest {
  @TempDir Path folder;
  private final Format format = new HtmlFormat();

  @Test
  void isInstalledAsAFolderThatIsOnlyWritten() {
    assertThat(Formats.installed().all())
        .filteredOn(found -> found.id().equals("html"))
        .singleElement()
        .matches(found -> found.canWrite() && found.writesFolder() && !found.canRead())
        .matches(found -> found.description().contains("pages"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "75", "90,75", "75,101", "-1,50", "a,b", "1,2,3", "1e1,90"})
  void thresholdsMustBeTwoAscendingPercentages(String value) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> format.checkOption("thresholds", value))
        .withMessageContaining("75,90");
  }

  @Test
  void blankTitleIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> format.checkOption("title", " "))
        .withMessageContaining("title");
  }

  @Test
  void lossNoteNamesChecksumsAndOnlyThoseRegionsThatHaveNoSourceToShade() throws IOException {
    Region region = Region.of(Region.Kind.CODE, new Span(1, 1, 1, 2), 0);
    FileCoverage file =
        FileCoverage.builder("a.c")
            .lines(Lines.builder().add(1, 1, "sum").build())
            .addFunction(FunctionCoverage.of("f", 1, 0).withRegions(List.of(region)))
            .build();
    List<Diagnostic> notes = new ArrayList<>();

    Pages.write(folder, Pages.withSource("x").onDiagnostic(notes::add), file);
    Pages.write(folder, Covbridge.writer().sources(Sources.none()).onDiagnostic(notes::add), file);

    assertThat(notes)
        .extracting(Diagnostic::kind)
        .containsExactly(Kind.LOSS, Kind.LOSS, Kind.SOURCES_NOT_SHOWN);
    assertThat(notes.get(0).message()).contains("1 line checksum").doesNotContain("region");
    assertThat(notes.get(1).message()).contains("1 region");
  }

  @Test
  void bytesDoNotDependOnThreadsOrTheFolder() throws IOException {
    FileCoverage[] files =
        IntStream.range(0, 20)
            .mapToObj(i -> Pages.file("d" + i % 3 + "/f" + i, i, 20))
            .toArray(FileCoverage[]::new);

    Pages one =
        Pages.write(
            folder.resolve("one"), Pages.withSource("x").parallelism(Parallelism.of(1)), files);
    Pages four =
        Pages.write(
            folder.resolve("four"), Pages.withSource("x").parallelism(Parallelism.of(4)), files);

    assertThat(four.contents()).isEqualTo(one.contents());
  }

  @Test
  void writingAgainReplacesOurPagesAndLeavesOtherFiles() throws IOException {
    String old = Pages.write(folder, Pages.file("old.c", 1, 1)).links().get(0);
    Files.writeString(folder.resolve("files/notes.html"), "mine");

    Pages pages = Pages.write(folder, Pages.file("new.c", 1, 1));

    assertThat(pages.contents())
        .doesNotContainKey(old)
        .containsKey(pages.links().get(0))
        .containsEntry("files/notes.html", "mine");
  }
}
