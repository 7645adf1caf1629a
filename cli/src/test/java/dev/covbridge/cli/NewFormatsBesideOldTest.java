package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.Ratio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a command line of version 1.0 does, now that more formats are read and written. */
class NewFormatsBesideOldTest {
  private static final String TRACEFILE =
      "SF:a.js\nBRDA:1,0,0,5\nBRDA:1,0,1,0\nDA:1,5\nend_of_record\n";
  private static final String CUT_OFF_JACOCO =
      """
      <report name="r"><package name="p">
      <sourcefile name="A.java"><line nr="1" mi="1" ci="0"/></sourcefile></package>
      <package name="q"><sourcefile na""";

  @TempDir Path folder;

  @Test
  void aBrokenReportOfANewFormatIsAWarningInASearchAndNoneOfItCounts() throws IOException {
    Files.writeString(folder.resolve("lcov.info"), TRACEFILE);
    Path broken = Files.writeString(folder.resolve("jacoco.xml"), CUT_OFF_JACOCO);

    Run search = Run.of("convert", folder);

    assertThat(search.report().totals().lines()).isEqualTo(new Ratio(1, 1));
    assertThat(search.err()).contains("warning: " + broken, "skipped this report");
    assertThat(Run.of("convert", folder + "/*").exit()).isEqualTo(3);
    assertThat(Run.of("convert", broken).exit()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mode: set\n",
        "<report name='r'><package name='p'/></report>",
        "<coverage generated='1'><project/></coverage>",
        "{\"gcovr/format_version\": \"0.14\", \"files\": []}"
      })
  void anEmptyReportOfANewFormatWarnsOnlyWhereItIsNamed(String text) throws IOException {
    Path empty = Files.writeString(folder.resolve("empty"), text);
    assertThat(Run.of("convert", folder).exit()).isEqualTo(3);
    Files.writeString(folder.resolve("lcov.info"), TRACEFILE);

    Run search = Run.of("convert", folder, "--strict");

    assertThat(search.exit()).isZero();
    assertThat(search.err()).contains("note: skipped " + empty);
    assertThat(Run.of("convert", empty).err()).contains("warning: " + empty);
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary .", "convert .", "diff . --patch change.diff", "check ."})
  void noGatePassesBesideABrokenReportUnlessTheUserKeepsGoing(String command) throws IOException {
    Files.writeString(folder.resolve("a.info"), TinyRepository.section("a.c", 1));
    Files.writeString(folder.resolve("change.diff"), TinyRepository.change("a.c", 1));
    Files.writeString(folder.resolve("jacoco.xml"), CUT_OFF_JACOCO);
    Function<String, Run> with =
        options -> Run.in(folder, (Object[]) (command + options).split(" "));

    Run gated = with.apply(" --fail-under-line 1");

    assertThat(gated.exit()).isOne();
    assertThat(gated.err())
        .containsPattern("gate failed: .*1 broken report was skipped: .*jacoco.xml");
    assertThat(with.apply(" --fail-under-line 1 --keep-going").exit()).isZero();
    assertThat(with.apply("").exit()).isZero();
  }

  @Test
  void aSearchThatFindsOnlyABrokenReportFails() throws IOException {
    Files.writeString(folder.resolve("jacoco.xml"), CUT_OFF_JACOCO);

    Run search = Run.of("convert", folder);

    assertThat(search.exit()).isEqualTo(3);
    assertThat(search.err()).contains("jacoco.xml:3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jacoco", "sonar"})
  void anXmlFileIsCoberturaWhateverElseItsNameSays(String id) {
    Path output = folder.resolve(id + ".xml");

    Run run = Run.withInput(TRACEFILE, "convert", "-", "-o", output, "--strict");

    assertThat(run.exit()).isZero();
    assertThat(output).content().contains("line-rate=");
    assertThat(run.err()).contains("chose the format cobertura", "give --to " + id);
  }

  @Test
  void aLossNoteAdvisesNoFormatOfAnotherToolchain() {
    Run run = Run.withInput(TRACEFILE, "convert", "-", "--to", "cobertura");

    assertThat(run.err()).contains("--to lcov keeps branch counts").doesNotContain("gcov");
  }

  @Test
  void ofOneRunTheReportWhosePathsFitThisMachineIsKept() throws IOException {
    Files.writeString(folder.resolve("a.js"), "run();\n");
    Files.writeString(folder.resolve("lcov.info"), "SF:a.js\nDA:1,5\nend_of_record\n");
    Files.writeString(
        folder.resolve("coverage-final.json"),
        """
        {"/other/machine/a.js": {"path": "/other/machine/a.js",
          "statementMap": {"0": {"start": {"line": 1, "column": 0}, "end": {"line": 1, "column": 6}}},
          "fnMap": {}, "branchMap": {}, "s": {"0": 5}, "f": {}, "b": {}}}
        """);

    assertThat(Run.of("convert", folder, "--source-root", folder).ok())
        .contains("SF:a.js", "DA:1,5")
        .doesNotContain("machine");
  }
}
