package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Support;
import dev.covbridge.io.FoundInput;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testdata.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the installed formats claim, and what they leave to each other or to nobody. */
class DetectionTest {
  private static final String TRACEFILE = "SF:a.c\nDA:1,1\nend_of_record\n";
  private static final String LISTING = "        -:    0:Source:a.c\n        1:    1:x\n";

  @TempDir Path folder;

  @Test
  void aListingIsFoundBelowTheSummariesOfThousandsOfFunctions() throws IOException {
    Loaded loaded =
        Loaded.from("Function 'f'\nLines executed:100.00% of 1\n\n".repeat(3000) + LISTING);

    assertThat(loaded.file().lines()).hasToString("{1=1}");
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @Test
  void aListingThatLostItsStartFailsAndOneBelowALogsTimeDoesNot() throws IOException {
    assertThat(Loaded.errorOf("        1:    9:x\n" + LISTING).message())
        .contains("before any Source:");
    assertThat(Loaded.from("12:30:45 started\n" + LISTING).paths()).containsExactly("a.c");
  }

  @Test
  void anUnknownLineMayFollowGcovsFirstFileRecord() throws IOException {
    Loaded loaded = Loaded.from("file:a.c\nfoo:bar\nlcount:1,1\n");

    assertThat(loaded.file().lines()).hasToString("{1=1}");
    assertThat(loaded.kinds()).containsExactly(Kind.UNKNOWN_TEXT);
  }

  @Test
  void aFolderNamedGcovrDoesNotMakeAReportGcovrs() throws IOException {
    FileCoverage file = FileCoverage.builder("gcovr/a").addLine(1, 1).build();

    assertThat(Loaded.from(Written.as("gcov-json", file).text()).file()).isEqualTo(file);
  }

  @ParameterizedTest
  @CsvSource({"<modules/>,not a coverage report"})
  void otherXmlWithCoberturasRootIsRefused(String child, String message) {
    assertThat(Loaded.errorOf("<coverage>" + child + "</coverage>").message()).contains(message);
  }

  @Test
  void everyWarningAboveAReportIsRepeated() throws IOException {
    assertThat(Loaded.from("warning: one\nwarning: two\n" + TRACEFILE).said())
        .contains("warning: one", "warning: two");
  }

  @Test
  void inAFolderATracefileIsSoughtFarDownAndALogIsNotTakenForOne() throws IOException {
    Files.writeString(folder.resolve("a.info"), "a line of log\n".repeat(50) + TRACEFILE);
    Files.writeString(folder.resolve("test.log"), "running\nTN: 5 FP: 3\nok\n");

    Run run = Run.of("convert", folder);

    assertThat(run.ok()).contains("DA:1,1\n");
    assertThat(run.err()).contains("skipped 50 lines", "skipped 1 file");
  }

  @Test
  void aFileNamedTwiceIsReadOnceWithANote() throws IOException {
    Path file = Files.writeString(folder.resolve("a.info"), TRACEFILE);

    Run run = Run.of("convert", file, file);

    assertThat(run.ok()).contains("DA:1,1\n");
    assertThat(run.err()).contains("note: " + file + ": reached twice");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<coverage><modules><module name='a'/></modules></coverage>",
        "{\"format_version\": 1, \"files\": [{\"path\": \"a.c\", \"lines\": [1]}]}",
        "{\"files\": {\"a.c\": [{\"line_number\": 1, \"count\": 2",
        "{\"gcc_version\": \"12\", \"files\": [\"a.c\"]}"
      })
  void noBundledFormatClaimsAnotherToolsDocument(String document) {
    assertThat(Formats.installed().all()).noneMatch(format -> format.recognizes(document));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<coverage><modules>",
        "{\"format_version\": \"1\", \"files\": [{\"lines\": [{\"line_number\": 1, \"count\": 2}",
        "{\"gcc_version\": \"12\", \"files\": "
      })
  void aCutOffDocumentThatMayBeAReportFailsItsFolder(String start) throws IOException {
    Files.writeString(folder.resolve("a.info"), TRACEFILE);
    Files.writeString(folder.resolve("cut"), start);

    assertThat(Run.of("convert", folder).exit()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <coverage><sources/></coverage>                                       | plug-in
      <coverage line-rate="1"><sources/></coverage>                         | cobertura
      {"format_version": "1", "files": []}                                  | plug-in
      {"format_version": "1", "gcc_version": "12", "files": []}             | gcov-json
      TN:                                                                   | lcov
      """)
  void aPlugInBeatsOnlyALooseClaim(String document, String reader) throws IOException {
    Format claimingAll =
        new Format() {
          @Override
          public String id() {
            return "plug-in";
          }

          @Override
          public String description() {
            return "anything";
          }

          @Override
          public Support support(Feature feature) {
            return Support.NONE;
          }

          @Override
          public boolean canRead() {
            return true;
          }

          @Override
          public boolean recognizes(String head) {
            return true;
          }

          @Override
          public FormatReader newReader() {
            return (in, context) -> {};
          }
        };
    List<FoundInput> found = new ArrayList<>();

    var unused =
        Covbridge.loader()
            .formats(Formats.installed().with(claimingAll))
            .onInput(found::add)
            .load(Files.writeString(folder.resolve("in"), document + "\n"));

    assertThat(found).singleElement().asString().contains(reader).doesNotContain("lcov2");
  }
}
