package dev.covbridge.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.model.Reporting;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** Finds the XML reports where JaCoCo's plug-in writes them by default. */
final class JacocoReports {
  private static final String ORDER =
      "List jacoco-maven-plugin, with its goals prepare-agent and report, before"
          + " covbridge-maven-plugin in the POM, and run mvn verify.";

  private static final Pattern GROUP = Pattern.compile("group name=\"([^\"]*)\"");

  private JacocoReports() {}

  static List<String> of(List<MavenProject> modules, Consumer<String> warn)
      throws IOException, MojoFailureException {
    SortedSet<Path> reports = new TreeSet<>();
    List<String> without = new ArrayList<>();
    List<String> outdated = new ArrayList<>();
    for (MavenProject project : modules) {
      List<Path> own = below(siteOf(project));
      reports.addAll(own);
      if (own.isEmpty() && hasCode(project)) {
        without.add(project.getArtifactId());
      } else if (!own.isEmpty() && testsRanAfter(own, project)) {
        outdated.add(project.getArtifactId());
      }
    }
    if (reports.isEmpty()) {
      throw new MojoFailureException(
          "Found no JaCoCo XML report in "
              + siteOf(modules.get(0))
              + " or in a module. "
              + ORDER
              + " Or name reports in covbridge.inputs.");
    }
    if (!outdated.isEmpty()) {
      warn.accept(
          "The JaCoCo report is older than the last test run in "
              + String.join(", ", outdated)
              + ". "
              + ORDER);
    }
    dropAggregated(without, reports);
    if (!without.isEmpty()) {
      warn.accept(
          "No JaCoCo report lists these modules, so they are not counted: "
              + String.join(", ", without));
    }
    return reports.stream().map(Path::toString).toList();
  }

  /** Returns whether any of the modules has a report. */
  static boolean exist(List<MavenProject> modules) throws IOException {
    for (MavenProject project : modules) {
      if (!below(siteOf(project)).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasCode(MavenProject project) {
    return !project.getPackaging().equals("pom")
        && project.getCompileSourceRoots().stream().map(Path::of).anyMatch(Files::isDirectory);
  }

  /** An aggregate report has a group for each module, under the module's artifact ID. */
  private static void dropAggregated(List<String> modules, Set<Path> reports) throws IOException {
    for (Path report : reports) {
      if (!modules.isEmpty() && report.endsWith("jacoco-aggregate/jacoco.xml")) {
        try (Scanner text = new Scanner(report, ISO_8859_1)) {
          text.useDelimiter("<")
              .tokens()
              .map(GROUP::matcher)
              .filter(Matcher::lookingAt)
              .forEach(group -> modules.remove(group.group(1)));
        }
      }
    }
  }

  /** If JaCoCo's goal report comes after ours or not at all, an earlier build wrote these. */
  private static boolean testsRanAfter(List<Path> reports, MavenProject project)
      throws IOException {
    Path counters = Path.of(project.getBuild().getDirectory(), "jacoco.exec");
    if (!Files.isRegularFile(counters)) {
      return false;
    }
    FileTime ran = Files.getLastModifiedTime(counters);
    for (Path report : reports) {
      if (Files.getLastModifiedTime(report).compareTo(ran) >= 0) {
        return false;
      }
    }
    return true;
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
