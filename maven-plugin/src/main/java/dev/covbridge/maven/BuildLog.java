package dev.covbridge.maven;

import dev.covbridge.commands.Caller;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Level;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Runs commands for a build: all that they say goes to Maven's log, at its level. */
final class BuildLog implements Caller, Caller.Progress {
  private final Log log;
  private final Class<?> goal;
  private final List<MavenProject> modules;

  BuildLog(Log log, Class<?> goal, List<MavenProject> modules) {
    this.log = log;
    this.goal = goal;
    this.modules = modules;
  }

  static String text(Diagnostic diagnostic, String advice) {
    return Diagnostic.escape(diagnostic + (advice.isEmpty() ? "" : "; " + advice));
  }

  @Override
  public String spell(String key) {
    return GoalParameters.exists(goal, key)
        ? GoalParameters.property(key)
        : key + " (in covbridge.toml)";
  }

  @Override
  public void show(Diagnostic diagnostic, String advice) {
    if (diagnostic.level() == Level.NOTE) {
      log.info(text(diagnostic, advice));
    } else {
      log.warn(text(diagnostic, advice));
    }
  }

  @Override
  public void list(String what, String line) {
    log.info(Diagnostic.escape(what + ": " + line));
  }

  @Override
  public void print(String text) {
    text.lines().forEach(log::info);
  }

  @Override
  public InputStream in() {
    throw new IllegalArgumentException("a build has no standard input");
  }

  @Override
  public OutputStream out() {
    throw new IllegalArgumentException(
        "the format of an output needs covbridge.output, with a file");
  }

  /** A build also compiles sources that it generated, and may have removed them since. */
  @Override
  public boolean expectsEverySource() {
    return false;
  }

  @Override
  public List<String> testFolders() {
    return modules.stream().flatMap(module -> module.getTestCompileSourceRoots().stream()).toList();
  }

  @Override
  public Progress progress() {
    return this;
  }

  @Override
  public void wrote(String name) {
    log.info(Diagnostic.escape("Wrote " + name));
  }
}
