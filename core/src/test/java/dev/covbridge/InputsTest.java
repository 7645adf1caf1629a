package dev.covbridge;

import static dev.covbridge.ToyFormat.loader;
import static dev.covbridge.ToyFormat.toy;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.exclude.Markers;
import dev.covbridge.io.Input;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Loaded;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest {
  @TempDir Path folder;

  private Path file(String name, byte[] content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), content);
  }

  private static Loaded load(ReportLoader loader, Path... paths) throws IOException {
    return Loaded.from(loader, Arrays.stream(paths).map(Input::of).toList());
  }

  @Test
  void aFileReachedTwiceCountsOnceAndLinkCyclesEnd() throws IOException {
    Path report = file("sub/a.toy", toy("a,1,1"));
    Files.createSymbolicLink(folder.resolve("sub/up"), folder);
    Files.createSymbolicLink(folder.resolve("alias"), report);
    Files.createSymbolicLink(folder.resolve("dangling"), folder.resolve("gone"));
    file(".covbridge-1.tmp", toy("a,1,50"));

    Loaded loaded = load(loader(), folder, report, folder.resolve("sub"));

    assertThat(loaded.file().lines()).hasToString("{1=1}");
    assertThat(loaded.said()).contains("skipped 2 files");
  }

  @Test
  void anOutputIsSkippedInAFolderButReadWhereNamed() throws IOException {
    file("a.toy", toy("a,1,1"));
    Path output = file("all.toy", toy("a,1,10"));
    ReportLoader loader = loader().skipOutputs(List.of(output, folder.resolve("not-yet")));

    assertThat(load(loader, folder).file().lines()).hasToString("{1=1}");
    assertThat(load(loader, folder).said()).contains("all.toy: not read");
    assertThat(load(loader, folder, output).file().lines()).hasToString("{1=11}");
  }

  @ParameterizedTest
  @CsvSource({
    "*.toy,1",
    "**/*.toy,7",
    "s?b/*.toy,2",
    "*/deep/c.toy,4",
    "'{sub,none}',6",
    "[a-b].toy,1"
  })
  void aGlobIsExpandedAsAShellWould(String glob, long sum) throws IOException {
    file("a.toy", toy("a,1,1"));
    file("sub/b.toy", toy("a,1,2"));
    file("sub/deep/c.toy", toy("a,1,4"));

    assertThat(
            Loaded.from(loader(), List.of(Input.matching(folder + "/" + glob))).file().lineCount(1))
        .hasValue(sum);
  }

  @Test
  void aNameIsAGlobUnlessAFileHasIt() throws IOException {
    file("a.toy", toy("a,1,1"));
    file("sub/b.toy", toy("a,1,2"));
    file("[ab].toy", toy("a,1,4"));

    Report report = loader().load(folder + "/[ab].toy", folder + "/s*/*.toy");

    assertThat(report.files().get(0).lineCount(1)).hasValue(6);
    assertThatIllegalArgumentException().isThrownBy(() -> loader().load(""));
  }

  @Test
  void aNameStartsFromItsFolderWhoseSignsMakeNoGlob() {
    assertThat(Input.named("out/*/x.info", Path.of("web")).name()).isEqualTo("web/out/*/x.info");
    assertThat(Input.named("x.info", Path.of("web[1]")).path()).hasValue(Path.of("web[1]/x.info"));
    assertThat(Input.named("x.info", folder).path()).hasValue(folder.resolve("x.info"));
  }

  @Test
  void whatIsMissingIsNamed() {
    assertThat(Loaded.errorOf(() -> loader().load(folder.resolve("a.toy"))).toString())
        .endsWith("a.toy: cannot be read: no such file or folder");
    assertThat(
            Loaded.errorOf(() -> loader().loadInputs(List.of(Input.matching(folder + "/*.x"))))
                .message())
        .contains("nothing matches");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Input.matching("[a"))
        .withMessageContaining("\"[a\"");
  }

  @Test
  void aFolderWithoutAReportIsAnErrorThatNamesWhatCameClose() throws IOException {
    file("test.log", "TOO early\n".getBytes(UTF_8));
    file("b.raw", "RAWTOY".getBytes(UTF_8));
    file("a.toydb", "known by its name".getBytes(UTF_8));

    Diagnostic error = Loaded.errorOf(() -> loader().load(folder));

    assertThat(error.message())
        .contains("no coverage report among 3 files", "a.toydb: this is a toy database");
    assertThat(error.advice().orElseThrow()).contains("run toy");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      value = {
        "RAWTOY^raw toy data^run toy",
        "<?xml version=\"1.0\"?> <!-- raw --> RAWTOY^raw toy data^run toy",
        "<!DOCTYPE html><html>^HTML page^download",
        "version https://git-lfs^Git LFS pointer^git lfs pull"
      })
  void whatIsHandedOverByMistakeIsNamedWithTheWayOn(String start, String what, String advice) {
    Diagnostic error =
        Loaded.errorOf(() -> Loaded.from(loader().format("toy"), start.getBytes(ISO_8859_1)));

    assertThat(error.kind()).isEqualTo(Kind.NOT_A_REPORT);
    assertThat(error.message()).contains(what);
    assertThat(error.advice().orElseThrow()).contains(advice);
  }

  @Test
  void otherTextIsQuotedWithoutItsEscapeSequences() {
    assertThat(
            Loaded.errorOf(() -> Loaded.from(loader(), "\u001b[2Jhello\nworld".getBytes(UTF_8)))
                .toString())
        .contains("input:1: not a coverage report", "\"\\u001b[2Jhello\"");
    assertThat(Loaded.errorOf(() -> Loaded.from(loader(), new byte[] {1, 0, 0, 0})).message())
        .contains("binary data");
    assertThat(
            Loaded.errorOf(
                    () ->
                        Loaded.from(loader(), "<?xml version=\"1.0\"?><a>\nTOY\n".getBytes(UTF_8)))
                .kind())
        .isEqualTo(Kind.NOT_A_REPORT);
    assertThat(
            Loaded.errorOf(() -> Loaded.from(loader(), "{ \"log\":\nTOY\n".getBytes(UTF_8))).kind())
        .isEqualTo(Kind.NOT_A_REPORT);
  }

  @Test
  void linesAboveAReportStillCountInPositions() {
    assertThat(
            Loaded.errorOf(() -> Loaded.from(loader(), "\nTitle\n\nTOY\na,1,x\n".getBytes(UTF_8)))
                .position())
        .contains(Position.of("input", 5));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void everyUnicodeEncodingGivesTheSameReport(String charset, boolean mark) throws IOException {
    for (String newline : List.of("\n", "\r\n", "\r")) {
      byte[] bytes =
          ((mark ? "\uFEFF" : "") + "TOY\n\u00fc\uD83D\uDE00.c,1,2\n".replace("\n", newline))
              .getBytes(Charset.forName(charset));

      assertThat(Loaded.from(loader(), bytes).paths()).containsExactly("\u00fc\uD83D\uDE00.c");
    }
  }

  @Test
  void anEmptyInputWarnsAndIsAnErrorOnlyIfAllAre() throws IOException {
    Path empty = file("empty.toy", " \n".getBytes(UTF_8));

    assertThat(load(loader(), empty, file("a.toy", toy("a,1,1"))).kinds())
        .containsExactly(Kind.EMPTY_INPUT);
    assertThat(Loaded.errorOf(() -> loader().load(empty)).message())
        .isEqualTo("the input is empty");
    assertThat(Loaded.errorOf(() -> loader().load(empty, file("b", new byte[0]))).message())
        .isEqualTo("every input is empty");
    assertThat(loader().load(List.of())).isEqualTo(Report.empty());
  }

  @Test
  void theErrorIsThatOfTheFirstInputByNameWhateverTheOrder() throws IOException {
    Path a = file("a.toy", toy("a,1,x"));
    Path b = file("b.toy", toy("a,1,y"));

    assertThat(Loaded.errorOf(() -> loader().load(b, a)))
        .isEqualTo(Loaded.errorOf(() -> loader().parallelism(Parallelism.of(1)).load(a, b)));
  }

  @Test
  void keepingGoingSkipsRecordsAndInputsButNotEverything() throws IOException {
    Path partly = file("a.toy", toy("a,1,x", "a,2,1"));
    Path missing = folder.resolve("b.toy");

    Loaded loaded = load(loader().keepGoing(true), partly, missing);

    assertThat(loaded.file().lines()).hasToString("{2=1}");
    assertThat(loaded.kinds()).containsExactly(Kind.SKIPPED_ERROR, Kind.SKIPPED_ERROR);
    assertThat(Loaded.errorOf(() -> loader().keepGoing(true).load(missing)).kind())
        .isEqualTo(Kind.UNREADABLE_INPUT);
  }

  @Test
  void labelledGroupsGiveTheirOwnReportsAndTheUnion() throws IOException {
    AtomicLong bytes = new AtomicLong();
    Path linux = file("l", toy("a,1,1", "a,2,0"));
    Path mac = file("m", toy("a,2,1"));

    Breakdown all =
        loader()
            .onProgress(bytes::addAndGet)
            .loadEach(Map.of("linux", List.of(Input.of(linux)), "mac", List.of(Input.of(mac))));

    assertThat(all.parts().get("linux").totals().lines()).isEqualTo(new Ratio(1, 2));
    assertThat(all.union().totals().lines()).isEqualTo(new Ratio(2, 2));
    assertThat(bytes).hasValue(Files.size(linux) + Files.size(mac));
  }

  @Test
  void theStepsRunInOrderAndTheCallersStreamStaysOpen() throws IOException {
    InputStream in =
        new BufferedInputStream(
            new ByteArrayInputStream(
                toy("/ci/a.c,1,1", "/ci/a.c,2,0", "/ci/gen/b.c,1,1", "/ci/c.h,1,1")));
    Sources sources = path -> Optional.of("a\nb // LCOV_EXCL_LINE\n".getBytes(UTF_8));

    Report report =
        loader()
            .mapPath("/ci", "")
            .include("*.c")
            .exclude("gen/*")
            .exclusions(Markers.defaults(), sources)
            .demangle(symbols -> symbols)
            .foldInstances(true)
            .load(in, "in");

    assertThat(Facts.lines(report)).containsExactly("a.c:1=1");
    assertThat(in.read()).isEqualTo(-1);
  }

  @Test
  void filtersThatLeaveNothingShowAPath() throws IOException {
    assertThat(Loaded.from(loader().include("b/*"), toy("/x/b.c,1,1", "/x/a.c,1,1")).said())
        .contains("left no file", "/x/a.c");
  }
}
