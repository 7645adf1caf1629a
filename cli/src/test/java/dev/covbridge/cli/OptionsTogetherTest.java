package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Breakdown;
import dev.covbridge.Covbridge;
import dev.covbridge.compare.Patch;
import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.exclude.Markers;
import dev.covbridge.io.Input;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.RandomReports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Options that once gave a wrong number beside another. */
class OptionsTogetherTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Path throwingCall() throws IOException {
    return file(
        "e.info",
        """
        SF:a.cpp
        BRDA:3,f0,0,5
        BRDA:3,e0,1,0
        BRDA:3,f0,2,3
        BRDA:3,0,3,0
        DA:3,5
        end_of_record
        """);
  }

  @Test
  void anOptionGivenTwiceKeepsTheOthers() throws IOException {
    Run run =
        Run.of(
            "summary",
            throwingCall(),
            "--fail-under-branch",
            90,
            "--strict",
            "--strict",
            "--no-markers");

    assertThat(run.err()).contains("branch coverage is 50.0% (2 of 4), below 90%");
  }

  @Test
  void excludingThrowsBesideTheExceptionFilterRemovesTheWholePair() throws IOException {
    Report report =
        Run.of("convert", throwingCall(), "--filter", "exception", "--exclude-throw-branches")
            .report();

    assertThat(report.totals().branches()).isEqualTo(new Ratio(1, 2));
  }

  @Test
  void branchesArePairedBeforeAFilterShrinksTheirBlock() throws IOException {
    Path input = throwingCall();
    Report report =
        Run.of("convert", input, "--exclude-throw-branches", "--intersect", input).report();

    assertThat(report.files().get(0).branches()).hasToString("[3:[10, 6, 0]]");
  }

  @Test
  void aFileCountsUnderEachLabelThatReachesItAndOnceInTheTotal() throws IOException {
    Path unit = file("all/unit.info", "SF:a.c\nDA:1,1\nDA:2,0\nend_of_record\n");
    file("all/system.info", "SF:a.c\nDA:1,0\nDA:2,1\nend_of_record\n");
    Map<String, List<Input>> inputs =
        Map.of(
            "unit",
            List.of(Input.of(unit)),
            "all",
            List.of(Input.of(unit.getParent())),
            "top",
            List.of(Input.of(folder)));

    Breakdown loaded = Covbridge.loader().loadEach(inputs);

    assertThat(Facts.lines(loaded.parts().get("unit"))).containsExactly("a.c:1=1", "a.c:2=0");
    assertThat(Facts.lines(loaded.union())).containsExactly("a.c:1=1", "a.c:2=1");
    assertThat(List.of(loaded.parts().get("all"), loaded.parts().get("top")))
        .containsOnly(loaded.union());
  }

  @Test
  void aFunctionPatternSaysThatItSawOnlyMangledNames() throws IOException {
    Path input = file("f.info", "SF:a.cpp\nFN:1,2,_ZN1A1fEv\nDA:1,1\nend_of_record\n");

    assertThat(
            Run.of("summary", input, "--exclude-function", "A::f", "--no-markers", "--strict")
                .err())
        .contains("note: function patterns saw only the mangled name of 1 function", "--demangle")
        .doesNotContain("gate");
  }

  @Test
  void setOperationsPairFunctionsByTheirReadableNamesWhenDemangling() throws IOException {
    Path mangled = file("a.info", "SF:a.cpp\nFN:1,_Z1fv\nFNDA:5,_Z1fv\nDA:1,5\nend_of_record\n");
    Path readable = file("b.info", "SF:a.cpp\nFN:1,f()\nFNDA:2,f()\nDA:1,2\nend_of_record\n");

    assertThat(
            Run.of(
                    "convert",
                    mangled,
                    "--subtract-counts",
                    readable,
                    "--demangler",
                    "sed s/_Z1fv/f()/")
                .ok())
        .contains("FNDA:3,f()\n");
  }

  @Test
  void aTemplatesDecisionsCountOnceWhenItsFirstLineIsExcluded() throws IOException {
    Report report = RandomReports.ofTemplates(1);
    Sources sources =
        path -> Optional.of("template // LCOV_EXCL_LINE\n\n\n\n".repeat(6).getBytes(UTF_8));

    Report rest =
        Exclusions.builder().markers(Markers.defaults()).build().apply(report, sources, said -> {});

    assertThat(rest.totals().functions()).isEqualTo(Ratio.NONE);
    assertThat(rest.totals().mcdc()).isEqualTo(report.totals().mcdc());
  }

  @Test
  void theChangedLinesHaveOnlyTheirOwnExclusions() throws IOException {
    Sources sources = path -> Optional.of("a; // LCOV_EXCL_LINE\nb;\n".getBytes(UTF_8));
    Report report =
        Covbridge.loader()
            .exclusions(Markers.defaults(), sources)
            .load(file("a.info", "SF:a.c\nDA:1,0\nDA:2,1\nend_of_record\n"));
    Patch patch =
        Patch.read(Input.of(file("diff", "--- a/a.c\n+++ b/a.c\n@@ -2 +2 @@\n-x\n+b;\n")));

    Report changed = PatchCoverage.of(report, patch, sources, said -> {}).changed();

    assertThat(changed.excluded()).isEqualTo(Totals.NONE);
    assertThat(changed.files().get(0).exclusions()).isEmpty();
  }
}
