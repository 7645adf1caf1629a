package dev.covbridge.support.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.support.StubFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordWriterTest {
  private final List<Diagnostic> said = new ArrayList<>();

  private String write(String... paths) throws IOException {
    List<FileCoverage> files =
        Arrays.stream(paths).map(path -> FileCoverage.builder(path).addLine(1, 7).build()).toList();
    return StubFormat.write(
        Report.of(files),
        (report, context) ->
            RecordWriter.write(
                report,
                context,
                "nothing\n",
                (file, out) ->
                    out.syntax("F:").text(file.path()).comma().number(file.lines().count(0)).end()),
        said);
  }

  @Test
  void filesAreWrittenInOrder() throws IOException {
    assertThat(write("a.c", "f\u00fcr\tb.c")).isEqualTo("F:a.c,7\nF:f\u00fcr\tb.c,7\n");
    assertThat(said).isEmpty();
  }

  @Test
  void aRecordMayBeFarLongerThanWasGuessed() throws IOException {
    String path = "x".repeat(100_000);

    assertThat(write(path)).isEqualTo("F:" + path + ",7\n");
  }

  @Test
  void anEmptyReportGetsItsOwnText() throws IOException {
    assertThat(write()).isEqualTo("nothing\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\n", "a\r", "a ", "a\t", "a\u2028", "a\u2029"})
  void whatCouldEndALineIsReplacedWithAWarning(String path) throws IOException {
    assertThat(write(path)).isEqualTo("F:a\uFFFD,7\n");
    assertThat(said).extracting(Diagnostic::kind).containsExactly(Kind.CHANGED_TEXT);
  }
}
