package dev.covbridge.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.apache.maven.model.Reporting;
import org.junit.jupiter.api.Test;

class JacocoReportsTest extends TwoModuleBuild {
  @Test
  void aMissingReportIsNamedAndNoneAtAllFails() throws Exception {
    Files.delete(top.resolve("tax/target/site/jacoco/jacoco.xml"));
    called(new CheckMojo()).execute();
    assertThat(log).anyMatch(line -> line.startsWith("warning: No JaCoCo") && line.endsWith("tax"));

    projects.get(1).getModel().setReporting(new Reporting());
    projects.get(1).getModel().getReporting().setOutputDirectory("elsewhere");
    assertThatThrownBy(called(new CheckMojo())::execute)
        .hasMessageContainingAll("Found no JaCoCo XML report", "prepare-agent and report");
  }

  @Test
  void aMissingReportFailsAStrictBuildUnlessAnAggregateListsTheModule() throws Exception {
    Files.move(
        top.resolve("tax/target/site/jacoco"),
        Files.createDirectories(top.resolve("target/site")).resolve("other"));
    CheckMojo check = called(new CheckMojo());
    check.strict = true;
    assertThatThrownBy(check::execute).hasMessageContaining("covbridge.strict is set");

    Files.move(top.resolve("target/site/other"), top.resolve("target/site/jacoco-aggregate"));
    assertThatThrownBy(check::execute).hasMessageContaining("covbridge.strict is set");

    Path aggregate = top.resolve("target/site/jacoco-aggregate/jacoco.xml");
    Files.writeString(
        aggregate,
        Files.readString(aggregate)
            .replace("<package", "<group name=\"tax\"><package")
            .replace("</package>", "</package></group>"));
    check.execute();
    assertThat(log).anyMatch(line -> line.contains("2/4"));
  }

  @Test
  void aReportFromBeforeTheLastTestRunGivesAWarning() throws Exception {
    write("tax/target/jacoco.exec", "");
    Path report = top.resolve("tax/target/site/jacoco/jacoco.xml");
    Files.setLastModifiedTime(top.resolve("tax/target/jacoco.exec"), FileTime.fromMillis(10_000));
    Files.setLastModifiedTime(report, FileTime.fromMillis(10_000));
    CheckMojo check = called(new CheckMojo());
    check.strict = true;
    check.execute();

    Files.setLastModifiedTime(report, FileTime.fromMillis(5_000));
    assertThatThrownBy(check::execute).hasMessageContaining("covbridge.strict is set");
    assertThat(log).anyMatch(line -> line.contains("older than the last test run in tax."));
  }
}
