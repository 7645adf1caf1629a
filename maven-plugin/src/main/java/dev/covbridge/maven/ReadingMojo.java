package dev.covbridge.maven;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.io.Input;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What both goals do: find the reports, set up the loader, and turn failures into Maven's. */
abstract class ReadingMojo extends RulesMojo {
  private static final String SKIPPED = "Skipped, since covbridge.skip is set";

  @SuppressWarnings("NullAway.Init") // Maven sets it.
  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  @SuppressWarnings("NullAway.Init") // Maven sets it.
  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  MojoExecution execution;

  @Parameter(defaultValue = "${reactorProjects}", readonly = true)
  List<MavenProject> reactorProjects = List.of();

  @Parameter(defaultValue = "${skipTests}", readonly = true)
  boolean skipTests;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  boolean skipTestCompilation;

  /**
   * Reports, folders or archives in any format, from the top of the build. Default: the JaCoCo XML
   * reports of the project and its modules.
   */
  @Parameter(property = "covbridge.inputs")
  List<String> inputs = List.of();

  /** Fails if there was a warning about the reports. */
  @Parameter(property = "covbridge.strict", defaultValue = "false")
  boolean strict;

  /** Does nothing. */
  @Parameter(property = "covbridge.skip", defaultValue = "false")
  boolean skip;

  /**
   * What a goal works with.
   *
   * @param project the project whose reports these are
   * @param top the top of the build
   * @param inputs the reports
   * @param loader a loader with the user's rules
   * @param log where diagnostics go
   */
  record Job(
      MavenProject project, Path top, List<Input> inputs, ReportLoader loader, BuildLog log) {}

  /** Does the goal's work, and returns why the build must fail. */
  abstract List<String> run(Job job) throws IOException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    // A module that skips must still sign in, or the others would wait for it in vain.
    Optional<Reactor.Due> due = new Reactor(reactorProjects, execution).dueAfter(this);
    if (due.isPresent()) {
      due.get().goal().perform(due.get());
    } else {
      getLog().info(skip ? SKIPPED : "Waiting for the last module");
    }
  }

  /** Returns the settings that decide whether the build fails, to compare with a module's. */
  List<Object> verdictSettings() {
    return List.of(skip, strict, include, exclude);
  }

  private void perform(Reactor.Due due) throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info(SKIPPED);
      return;
    }
    BuildLog log = new BuildLog(getLog());
    for (ReadingMojo inModule : due.inModules()) {
      if (!inModule.verdictSettings().equals(verdictSettings())) {
        log.warn(
            "The settings of "
                + inModule.project.getArtifactId()
                + " are not used, since the goal runs once with those of "
                + project.getArtifactId());
      }
    }
    List<String> failures;
    try {
      if (expectsNoReport() && !JacocoReports.exist(due.project())) {
        getLog().info("Skipped, since the tests are skipped and there is no report");
        return;
      }
      failures = new ArrayList<>(run(job(due.project(), log)));
    } catch (ReportException e) {
      throw new MojoFailureException(BuildLog.text(e.diagnostic()), e);
    } catch (IOException | IllegalArgumentException e) {
      throw new MojoExecutionException(String.valueOf(e.getMessage()), e);
    }
    if (strict && log.hasWarned()) {
      failures.add("there were warnings, and covbridge.strict is set");
    }
    if (!failures.isEmpty()) {
      throw new MojoFailureException("gate failed: " + String.join("; ", failures));
    }
  }

  /** A build without tests must not fail for a goal that only its POM asks for. */
  private boolean expectsNoReport() {
    return (skipTests || skipTestCompilation)
        && inputs.isEmpty()
        && execution.getSource() != MojoExecution.Source.CLI;
  }

  private Job job(MavenProject due, BuildLog log) throws IOException, MojoFailureException {
    Path top = Reactor.topOf(due);
    ReportLoader loader =
        Covbridge.loader()
            .paths(pathRules())
            .sources(sources(top))
            .exclusions(exclusions())
            .onDiagnostic(log);
    List<Input> reports =
        inputs.isEmpty()
            ? JacocoReports.of(due, log)
            : inputs.stream().map(top::resolve).map(Input::of).toList();
    return new Job(due, top, reports, loader, log);
  }
}
