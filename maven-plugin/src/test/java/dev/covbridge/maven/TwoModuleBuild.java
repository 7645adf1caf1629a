package dev.covbridge.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A build of two modules, in each of which line 1 of 2 ran. */
abstract class TwoModuleBuild {
  @TempDir Path top;
  final List<String> log = new ArrayList<>();
  final List<MavenProject> projects = new ArrayList<>();
  MavenProject parent;

  @BeforeEach
  void build() throws IOException {
    parent = project(top, "pom");
    for (String name : List.of("cart", "tax")) {
      project(top.resolve(name), "jar").setParent(parent);
      write(name + "/src/main/java/" + name + "/A.java", "ran();\nmissed(); // slow\n");
      write(
          name + "/target/site/jacoco/jacoco.xml",
          """
          <report name="r"><package name="%s"><sourcefile name="A.java">
          <line nr="1" mi="0" ci="2" mb="0" cb="0"/><line nr="2" mi="2" ci="0" mb="0" cb="0"/>
          </sourcefile></package></report>
          """
              .formatted(name));
    }
    parent.setCollectedProjects(List.copyOf(projects.subList(1, 3)));
  }

  /** Sets up a goal as Maven does where it is named on the command line. */
  <T extends ReadingMojo> T called(T goal) {
    goal.project = parent;
    goal.reactorProjects = projects;
    goal.execution = new MojoExecution(new MojoDescriptor(), "cli", MojoExecution.Source.CLI);
    goal.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence text) {
            log.add(text.toString());
          }

          @Override
          public void warn(CharSequence text) {
            log.add("warning: " + text);
          }
        });
    return goal;
  }

  MavenProject project(Path folder, String packaging) {
    MavenProject project = new MavenProject();
    project.setArtifactId(folder.getFileName().toString());
    project.setPackaging(packaging);
    project.setFile(folder.resolve("pom.xml").toFile());
    project.getBuild().setDirectory(folder.resolve("target").toString());
    project.addCompileSourceRoot(folder.resolve("src/main/java").toString());
    project.addTestCompileSourceRoot(folder.resolve("src/test/java").toString());
    projects.add(project);
    return project;
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(top.resolve(name).getParent());
    Files.writeString(top.resolve(name), text);
  }
}
