package dev.covbridge.coveralls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testdata.Written;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverallsWriterTest {
  @Test
  void aFileHasItsNameDigestAndAnEntryForEachLineUpToTheLast(@TempDir Path root)
      throws IOException {
    Files.writeString(root.resolve("a.c"), "1\n2\n3\n4\n5\n");
    FileCoverage file =
        FileCoverage.builder(root.resolve("a.c").toString())
            .addLine(2, 5_000_000_000L)
            .addLine(4, 0)
            .addLine(40, 1)
            .build();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Diagnostic> said = new ArrayList<>();

    Covbridge.writer()
        .sources(Sources.under(root))
        .onDiagnostic(said::add)
        .write(Report.of(file), "coveralls", out);

    assertThat(out.toString(UTF_8))
        .isEqualTo(
            """
            {"source_files":[{"name":"a.c","source_digest":"a7b1ac3a2b072f71a8e0d463bf4eb822",\
            "coverage":[null,5000000000,null,0]}]}
            """);
    assertThat(said)
        .map(Diagnostic::message)
        .containsExactly("dropped 1 line past the end of the source");
  }

  @Test
  void blocksCountFromZeroOnEachLineAndBranchesInEachBlock() throws IOException {
    Branches.Builder branches = Branches.builder();
    branches.block(1).add(0).flag(BranchFlag.UNREACHABLE);
    branches.block(1).add(Branches.NOT_EVALUATED);
    branches.block(1).add(7).add(0);
    branches.block(2).add(0).flag(BranchFlag.UNREACHABLE).add(9);

    Written written =
        Written.as(
            "coveralls",
            FileCoverage.builder("a.c").addLine(1, 7).countedBranches(branches.build()).build());

    assertThat(written.text())
        .contains("\"branches\":[1,0,0,0, 1,1,0,7, 1,1,1,0, 2,0,0,9]".replace(" ", ""));
    assertThat(written.lossNote()).contains("1 never-evaluated mark", "2 unreachable branches");
  }

  @Test
  void talliedBranchesAreEstimatedWithANote() throws IOException {
    Written written =
        Written.as(
            "coveralls",
            FileCoverage.builder("a.c")
                .addLine(1, 4)
                .talliedBranches(BranchTallies.builder().add(1, 1, 2).build())
                .build());

    assertThat(written.text()).contains("\"branches\":[1,0,0,1,1,0,1,0]");
    assertThat(written.kinds()).contains(Kind.ESTIMATED_COUNTS);
  }

  @Test
  void filesWithoutSourcesHaveNoDigestAndShareOneWarning() throws IOException {
    Written written =
        Written.as(
            "coveralls",
            FileCoverage.builder("/project/b\"\n.c").build(),
            FileCoverage.builder("/project/a.c").addLine(1, 1).build(),
            FileCoverage.builder("a.c").addLine(1, 2).build());

    assertThat(written.text())
        .isEqualTo(
            """
            {"source_files":[{"name":"a.c","coverage":[3]},{"name":"b\\"\\n.c","coverage":[]}]}
            """);
    assertThat(written.said())
        .isEqualTo("the sources of a.c and 1 more file cannot be read; written without a digest");
  }

  @Test
  void theEmptyReportHasNoFiles() throws IOException {
    assertThat(Written.as("coveralls").text()).isEqualTo("{\"source_files\":[]}\n");
  }

  @Test
  void moreThanTwoMillionEntriesAreAnError() throws IOException {
    FileCoverage longest = FileCoverage.builder("a.c").addLine(2_000_000, 1).build();
    FileCoverage tooLong = FileCoverage.builder("a.c").addLine(2_000_001, 1).build();

    Diagnostic error = Loaded.errorOf(() -> Written.as("coveralls", tooLong));

    assertThat(error.kind()).isEqualTo(Kind.LIMIT_EXCEEDED);
    assertThat(error.toString()).startsWith("a.c:2000001: ");
    assertThat(Written.as("coveralls", longest).text().endsWith("null,1]}]}\n")).isTrue();
  }

  @Test
  void manyFilesThatAreEachWithinTheBoundAreAnErrorTogether() {
    FileCoverage[] files = new FileCoverage[6];
    Arrays.setAll(files, i -> FileCoverage.builder(i + ".c").addLine(2_000_000, 1).build());

    Diagnostic error = Loaded.errorOf(() -> Written.as("coveralls", files));

    assertThat(error.toString()).startsWith("5.c:2000000: ").contains("at most 10000600");
  }

  @Test
  void onlyTheNameThatTheReporterLooksForChoosesIt() {
    Formats formats = Formats.installed();

    assertThat(formats.forFileName("out/coveralls.json").map(Format::id)).contains("coveralls");
    assertThat(formats.forFileName("coverage.json")).isEmpty();
  }
}
