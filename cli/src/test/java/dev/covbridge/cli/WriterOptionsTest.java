package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command line hands to a format's writer. */
class WriterOptionsTest {
  private static final String TRACEFILE =
      "SF:a.cpp\nFN:1,_Z1fv\nFNDA:1,_Z1fv\nDA:1,1\nend_of_record\n";

  @TempDir Path folder;

  private Run html(String... options) {
    return Run.withInput(
        TRACEFILE,
        Stream.concat(
                Stream.of("convert", "-", "--to", "html", "-o", folder.toString()),
                Stream.of(options))
            .toArray());
  }

  @Test
  void anOptionReachesTheWriter() {
    html("--option", "title=a=b").ok();

    assertThat(folder.resolve("index.html")).content(UTF_8).contains("a=b</title>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      title          | --option: 'title' is not NAME=VALUE
      colour=red     | no format has the option "colour"; choose from method-lines, split-size, thresholds, title
      split-size=100 | --option split-size needs an output in the format cobertura
      title=         | expected a title that is not blank
      thresholds=1,2 | give --thresholds or --option thresholds, not both
      """)
  void anOptionThatCannotBeHeededIsAUsageError(String option, String message) {
    Run run = html("--thresholds", "50,60", "--option", option);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void htmlWithoutSourcesPassesStrictWithANote() {
    Run run = html("--strict");

    assertThat(run.exit()).isZero();
    assertThat(run.err())
        .contains(
            "note: the pages show no source for 1 of 1 file; name their folder with --source-root");
  }
}
