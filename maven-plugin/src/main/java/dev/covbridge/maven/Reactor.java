package dev.covbridge.maven;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

  /** The goal as Maven set it up in each project that it has reached. */
  private record Arrivals(Map<MavenProject, ReadingMojo> goals) {}

  /**
   * Work that is due.
   *
   * @param goal the goal with the settings of the POM that declares the execution
   * @param project the project whose modules have the reports
   * @param inModules the goal as each module set it up
   */
  record Due(ReadingMojo goal, MavenProject project, List<ReadingMojo> inModules) {}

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

  /** Returns what is due once a goal has been reached, or nothing if a later module will do it. */
  Optional<Due> dueAfter(ReadingMojo reached) throws MojoExecutionException {
    MavenProject current = reached.project;
    if (execution.getSource() == MojoExecution.Source.CLI) {
      return Optional.of(new Due(reached, current, List.of()));
    }
    MavenProject owner =
        projects.stream()
            .filter(project -> binds(project) && governs(project, current))
            .reduce((a, b) -> governs(a, b) ? a : b)
            .orElse(current);
    List<MavenProject> built =
        projects.stream().filter(project -> governs(owner, project)).toList();
    List<MavenProject> binding = built.stream().filter(this::binds).toList();
    Map<MavenProject, ReadingMojo> arrived = signIn(reached, owner);
    if (arrived.size() < binding.size()) {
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
    return Optional.of(
        new Due(
            arrived.getOrDefault(owner, reached),
            aggregatorOf(built, owner),
            binding.stream().map(arrived::get).filter(Objects::nonNull).toList()));
  }

  /** Tells whether a project is another, lists it as a module, or is among its parents. */
  private static boolean governs(MavenProject project, MavenProject other) {
    return withModules(project).contains(other)
        || Stream.iterate(other, Objects::nonNull, MavenProject::getParent)
            .anyMatch(project::equals);
  }

  /** A parent may lie beside its children, with a POM above them all that lists the modules. */
  private MavenProject aggregatorOf(List<MavenProject> members, MavenProject owner) {
    return projects.stream()
        .filter(project -> withModules(project).containsAll(members))
        .min(Comparator.comparingInt(project -> withModules(project).size()))
        .orElse(owner);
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
  private Map<MavenProject, ReadingMojo> signIn(ReadingMojo reached, MavenProject owner) {
    String key = PLUGIN + ":" + execution.getGoal() + "@" + execution.getExecutionId();
    synchronized (Reactor.class) {
      Arrivals arrivals =
          owner.getContextValue(key) instanceof Arrivals known
              ? known
              : new Arrivals(new HashMap<>());
      owner.setContextValue(key, arrivals);
      arrivals.goals().put(reached.project, reached);
      return Map.copyOf(arrivals.goals());
    }
  }
}
