package dev.covbridge.sonar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testdata.Written;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SonarWriterTest {
  @Test
  void filesAreSortedByTheirPathBelowTheRoot() throws IOException {
    Written written =
        Written.as(
            "sonar",
            FileCoverage.builder("/project/src/b&\".c")
                .addFunction("f", 2, 7)
                .addLine(5, 0)
                .addLine(2, 7)
                .addBranches(2, 7, 0)
                .addBranches(2, Branches.NOT_EVALUATED)
                .build(),
            FileCoverage.builder("a.c").addLine(1, 1).build(),
            FileCoverage.builder("empty.c").build(),
            FileCoverage.builder("/usr/include/c.h").addLine(3, 1).build());

    assertThat(written.text())
        .isEqualTo(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <coverage version="1">
              <file path="/usr/include/c.h">
                <lineToCover lineNumber="3" covered="true"/>
              </file>
              <file path="a.c">
                <lineToCover lineNumber="1" covered="true"/>
              </file>
              <file path="src/b&amp;&quot;.c">
                <lineToCover lineNumber="2" covered="true" branchesToCover="3" coveredBranches="1"/>
                <lineToCover lineNumber="5" covered="false"/>
              </file>
            </coverage>
            """);
    assertThat(written.lossNote())
        .contains("1 function", "1 branch count", "1 hit count", "1 file without data");
  }

  @Test
  void aLineWithOnlyBranchesIsCoveredIfOneWasTaken() throws IOException {
    Written written =
        Written.as(
            "sonar", FileCoverage.builder("a.c").addBranches(1, 0, 0).addBranches(2, 0, 5).build());

    assertThat(written.text())
        .contains(
            "lineNumber=\"1\" covered=\"false\" branchesToCover=\"2\" coveredBranches=\"0\"",
            "lineNumber=\"2\" covered=\"true\" branchesToCover=\"2\" coveredBranches=\"1\"");
    assertThat(written.said())
        .contains(
            "a.c:1: this line has branches but no count; written as not covered",
            "a.c:2: this line has branches but no count; written as covered");
  }

  @Test
  void aLinePastTheEndOfTheSourceIsDroppedWithAWarning() throws IOException {
    Report report =
        Report.of(
            FileCoverage.builder("a.c").addLine(1, 1).addLine(3, 1).addBranches(4, 0, 0).build(),
            FileCoverage.builder("b.c").addLine(9, 1).build());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Diagnostic> said = new ArrayList<>();

    Covbridge.writer()
        .sources(path -> Optional.of("int a;\n".getBytes(UTF_8)))
        .onDiagnostic(said::add)
        .write(report, "sonar", out);

    assertThat(Facts.lines(Loaded.from(out.toString(UTF_8)).report())).containsExactly("a.c:1=1");
    assertThat(out.toString(UTF_8)).doesNotContain("b.c", "ranches");
    assertThat(said)
        .map(Diagnostic::toString)
        .containsExactly(
            "a.c: dropped 1 line and 2 branches past the end of the source",
            "b.c: dropped 1 line past the end of the source");
  }

  @Test
  void aSourceThatCannotBeCheckedGetsANote() throws IOException {
    Written written = Written.as("sonar", FileCoverage.builder("a.c").addLine(1, 1).build());

    assertThat(written.kinds()).containsExactly(Kind.SOURCES_NOT_FOUND);
    assertThat(written.said()).startsWith("the source of a.c cannot be read");
  }
}
