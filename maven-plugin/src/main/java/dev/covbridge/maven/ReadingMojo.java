package dev.covbridge.maven;

import dev.covbridge.commands.Command;
import dev.covbridge.commands.Job;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Formats;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.maven.execution.MavenExecutionResult;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What both goals do: find the reports, run their command, and turn failures into Maven's. */
abstract class ReadingMojo extends RulesMojo {
  private static final String SKIPPED = "Skipped, since covbridge.skip is set";

  @SuppressWarnings("NullAway.Init") // Maven sets it.
  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  @SuppressWarnings("NullAway.Init") // Maven sets it.
  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  MojoExecution execution;

  @Parameter(defaultValue = "${session.parallel}", readonly = true)
  boolean parallel;

  @SuppressWarnings("NullAway.Init") // Maven sets it.
  @Parameter(defaultValue = "${session.result}", readonly = true)
  MavenExecutionResult result;

  @Parameter(defaultValue = "${reactorProjects}", readonly = true)
  List<MavenProject> reactorProjects = List.of();

  @Parameter(defaultValue = "${skipTests}", readonly = true)
  boolean skipTests;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  boolean skipTestCompilation;

  /**
   * Reports, folders, archives or globs in any format, from the top of the build. Default: the
   * JaCoCo XML reports of the project and its modules.
   */
  @Parameter(property = "covbridge.inputs")
  List<String> inputs = List.of();

  /** The file of settings, which is then trusted. Default: the nearest covbridge.toml. */
  @Parameter(property = "covbridge.config")
  @Nullable String config;

  /** Reads no covbridge.toml. */
  @Parameter(property = "covbridge.noConfig")
  @Nullable Boolean noConfig;

  /** Fails if there was a warning about the reports. */
  @Parameter(property = "covbridge.strict")
  @Nullable Boolean strict;

  /** Does nothing. */
  @Parameter(property = "covbridge.skip", defaultValue = "false")
  boolean skip;

  private final Command command;

  ReadingMojo(String command) {
    this.command = Command.named(command);
  }

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    Map<String, List<String>> own = GoalParameters.of(this, command);
    if (skip) {
      own.put(Reactor.SKIP, List.of("true"));
    }
    Reactor reactor = new Reactor(reactorProjects, execution, project);
    try {
      // A mistake should fail the module that has it, and not wait for the end of the build.
      if (!skip && reactor.startsHere()) {
        command.prepare(job(own, project, List.of()));
      }
      // A module that skips must still sign in, or the others would wait for it in vain.
      Optional<Reactor.Due> due = reactor.dueAfter(own);
      if (due.isEmpty()) {
        getLog().info(skip ? SKIPPED : "Waiting for the last module");
      } else if (due.get().parameters().containsKey(Reactor.SKIP)) {
        getLog().info(SKIPPED);
      } else {
        perform(due.get(), reactor);
      }
    } catch (IOException e) {
      throw failure(e);
    } catch (RuntimeException | LinkageError e) {
      Optional<ReportException> ofFormat = Formats.installed().blame(e);
      if (ofFormat.isPresent() || e instanceof IllegalArgumentException) {
        throw failure(ofFormat.isPresent() ? ofFormat.get() : e);
      }
      throw e;
    }
  }

  private static MojoExecutionException failure(Throwable cause) {
    return new MojoExecutionException(Diagnostic.escape(String.valueOf(cause.getMessage())), cause);
  }

  private void perform(Reactor.Due due, Reactor reactor) throws IOException, MojoFailureException {
    if (expectsNoReport(due) && !JacocoReports.exist(due.modules())) {
      getLog().info("Skipped, since the tests are skipped and there is no report");
      return;
    }
    Job job = job(due.parameters(), due.project(), due.modules());
    Consumer<String> warn = text -> job.accept(Diagnostic.of(Kind.INCOMPLETE_INPUT, text));
    due.warnings().forEach(warn);
    if (parallel) {
      reactor
          .stillBuilding(result)
          .forEach(
              name ->
                  warn.accept(
                      name
                          + " was still being built, so its report may be missing or old. Let it inherit the execution."));
    }
    if (!due.leftOut().isEmpty()) {
      getLog().info("Not in this build, and so not counted: " + String.join(", ", due.leftOut()));
    }
    if (!job.settings().has(command.inputs().orElseThrow())) {
      Map<String, List<String>> reports = Map.of("inputs", JacocoReports.of(due.modules(), warn));
      job.settings().addDefaults(GoalParameters.parse(reports, command, Reactor.topOf(project)));
    }
    List<String> failures;
    try {
      failures = command.prepare(job).run();
    } catch (ReportException e) {
      throw new MojoFailureException(
          BuildLog.text(e.diagnostic(), job.advice(e.diagnostic())) + whose(due), e);
    }
    if (!failures.isEmpty()) {
      throw new MojoFailureException(
          Diagnostic.escape("gate failed: " + String.join("; ", failures)) + whose(due));
    }
  }

  /** Maven blames the module in which a goal happened to run. */
  private String whose(Reactor.Due due) {
    return due.project().equals(project)
        ? ""
        : ". This is about "
            + due.project().getArtifactId()
            + " and its modules; "
            + project.getArtifactId()
            + " was only the last to be built";
  }

  /** A build without tests must not fail for a goal that only its POM asks for. */
  private boolean expectsNoReport(Reactor.Due due) {
    return (skipTests || skipTestCompilation)
        && !due.parameters().containsKey("inputs")
        && execution.getSource() != MojoExecution.Source.CLI;
  }

  /** Returns a run with these parameters over covbridge.toml, and that over Maven's defaults. */
  private Job job(
      Map<String, List<String>> parameters, MavenProject whole, List<MavenProject> modules) {
    Path top = Reactor.topOf(whole);
    BuildLog log = new BuildLog(getLog(), getClass(), modules);
    Job job = Job.of(command, GoalParameters.parse(parameters, command, top), top, log);
    Path output = Path.of(whole.getBuild().getDirectory(), "covbridge", "cobertura.xml");
    Map<String, List<String>> defaults =
        Map.of("relative-paths", List.of("true"), "output", List.of(output.toString()));
    job.settings().addDefaults(GoalParameters.parse(defaults, command, top));
    return job;
  }
}
