package dev.covbridge.maven;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;

/**
 * Decides when a goal runs, and for which project. Maven builds a parent before its modules, so a
 * goal that a parent binds to a phase waits for the last module that inherits it.
 */
final class Reactor {
  private static final String PLUGIN = "dev.covbridge:covbridge-maven-plugin";
  private static final String DEFAULT_PHASE = "verify";

  private final List<MavenProject> projects;
  private final MojoExecution execution;

  private record Arrivals(Set<MavenProject> projects) {}

  Reactor(List<MavenProject> projects, MojoExecution execution) {
    this.projects = projects;
    this.execution = execution;
  }

  /** Returns a project and all the modules below it. */
  static List<MavenProject> withModules(MavenProject project) {
    List<MavenProject> modules = project.getCollectedProjects();
    return Stream.concat(Stream.of(project), modules == null ? Stream.empty() : modules.stream())
        .toList();
  }

  /** Returns the folder of the highest parent that holds the project's own. */
  static Path topOf(MavenProject project) {
    Path top = project.getBasedir().toPath();
    for (MavenProject above = project.getParent(); above != null; above = above.getParent()) {
      if (above.getBasedir() != null && top.startsWith(above.getBasedir().toPath())) {
        top = above.getBasedir().toPath();
      }
    }
    return top;
  }

  /** Returns the project whose reports are due now, or nothing if a later module will read them. */
  Optional<MavenProject> dueAfter(MavenProject current) throws MojoExecutionException {
    if (execution.getSource() == MojoExecution.Source.CLI) {
      return Optional.of(current);
    }
    MavenProject owner =
        projects.stream()
            .filter(project -> binds(project) && withModules(project).contains(current))
            .reduce((a, b) -> withModules(a).contains(b) ? a : b)
            .orElse(current);
    List<MavenProject> built = withModules(owner).stream().filter(projects::contains).toList();
    List<MavenProject> binding = built.stream().filter(this::binds).toList();
    if (!isLast(current, owner, binding.size())) {
      return Optional.empty();
    }
    int last = binding.stream().mapToInt(projects::indexOf).max().orElse(projects.size());
    for (MavenProject module : built) {
      if (projects.indexOf(module) > last) {
        throw new MojoExecutionException(
            "covbridge would run before "
                + module.getArtifactId()
                + " is built. Let the modules inherit the execution, or run: mvn verify covbridge:"
                + execution.getGoal());
      }
    }
    return Optional.of(owner);
  }

  private boolean binds(MavenProject project) {
    Plugin plugin = project.getPlugin(PLUGIN);
    return plugin != null && plugin.getExecutions().stream().anyMatch(this::isThisExecution);
  }

  /** A module switches an inherited execution off by giving it another phase, such as none. */
  private boolean isThisExecution(PluginExecution bound) {
    return bound.getId().equals(execution.getExecutionId())
        && bound.getGoals().contains(execution.getGoal())
        && requireNonNullElse(bound.getPhase(), DEFAULT_PHASE)
            .equals(requireNonNullElse(execution.getLifecyclePhase(), DEFAULT_PHASE));
  }

  /** Modules may be built at the same time, so each signs in with the owner. */
  private boolean isLast(MavenProject current, MavenProject owner, int expected) {
    String key = PLUGIN + ":" + execution.getGoal() + "@" + execution.getExecutionId();
    synchronized (Reactor.class) {
      Arrivals arrivals =
          owner.getContextValue(key) instanceof Arrivals known
              ? known
              : new Arrivals(new HashSet<>());
      owner.setContextValue(key, arrivals);
      arrivals.projects().add(current);
      return arrivals.projects().size() >= expected;
    }
  }
}
