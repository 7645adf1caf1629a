package dev.covbridge.maven;

import dev.covbridge.io.Input;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.maven.model.Reporting;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Finds the XML reports where JaCoCo's plug-in writes them by default. */
final class JacocoReports {
  private JacocoReports() {}

  static List<Input> of(MavenProject top, Log log) throws IOException, MojoFailureException {
    SortedSet<Path> reports = new TreeSet<>();
    List<String> without = new ArrayList<>();
    for (MavenProject project : Reactor.withModules(top)) {
      List<Path> own = below(siteOf(project));
      reports.addAll(own);
      if (own.isEmpty() && !project.getPackaging().equals("pom")) {
        without.add(project.getArtifactId());
      }
    }
    if (reports.isEmpty()) {
      throw new MojoFailureException(
          "Found no JaCoCo XML report in "
              + siteOf(top)
              + " or in a module. Make one with: mvn org.jacoco:jacoco-maven-plugin:prepare-agent"
              + " verify org.jacoco:jacoco-maven-plugin:report. Or name reports in covbridge.inputs.");
    }
    if (!without.isEmpty()) {
      log.warn(
          "No JaCoCo report of their own, so counted only where an aggregate report lists them: "
              + String.join(", ", without));
    }
    return reports.stream().map(Input::of).toList();
  }

  private static Path siteOf(MavenProject project) {
    Reporting reporting = project.getModel().getReporting();
    String site = reporting == null ? null : reporting.getOutputDirectory();
    return project
        .getBasedir()
        .toPath()
        .resolve(site != null ? site : project.getBuild().getDirectory() + "/site");
  }

  /** Unit tests, integration tests and aggregates each have a folder. */
  private static List<Path> below(Path site) throws IOException {
    List<Path> reports = new ArrayList<>();
    if (Files.isDirectory(site)) {
      try (DirectoryStream<Path> folders = Files.newDirectoryStream(site, "jacoco*")) {
        folders.forEach(folder -> reports.add(folder.resolve("jacoco.xml")));
      }
    }
    return reports.stream().filter(Files::isRegularFile).toList();
  }
}
