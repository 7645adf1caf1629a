package dev.covbridge.maven;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenExecutionResult;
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

  /** The key that a module's parameters have if it skips the goal. */
  static final String SKIP = "skip";

  /** The parameters that decide whether a build fails. */
  private static final Pattern DECISIVE =
      Pattern.compile("skip|strict|include|exclude|fail-under-.*|gate|component");

  private final List<MavenProject> projects;
  private final MojoExecution execution;
  private final MavenProject current;

  /** The projects of this build that the execution is about. */
  private final List<MavenProject> built;

  /** Those of them in which Maven runs it. */
  private final List<MavenProject> binding;

  private final MavenProject owner;

  /**
   * Work that is due.
   *
   * @param parameters those of the POM that declares the execution
   * @param project the project that the reports are about
   * @param modules that project and its modules, as far as they are in this build
   * @param leftOut the names of its other modules
   * @param warnings which modules have parameters of their own
   */
  record Due(
      Map<String, List<String>> parameters,
      MavenProject project,
      List<MavenProject> modules,
      List<String> leftOut,
      List<String> warnings) {}

  Reactor(List<MavenProject> projects, MojoExecution execution, MavenProject current) {
    this.projects = projects;
    this.execution = execution;
    this.current = current;
    boolean called = execution.getSource() == MojoExecution.Source.CLI;
    // With -pl, the project that lists the modules may be no part of the build.
    Stream<MavenProject> listing =
        Stream.iterate(current, Objects::nonNull, MavenProject::getParent)
            .filter(above -> withModules(above).contains(current));
    owner =
        called
            ? listing
                .filter(above -> withModules(above).containsAll(projects))
                .findFirst()
                .orElse(current)
            : Stream.concat(projects.stream(), listing)
                .filter(project -> binds(project) && governs(project, current))
                .reduce((a, b) -> governs(a, b) ? a : b)
                .orElse(current);
    built = projects.stream().filter(project -> called || governs(owner, project)).toList();
    binding =
        called
            ? List.of(current)
            : built.stream().filter(project -> project.equals(current) || binds(project)).toList();
  }

  /** Returns a project and all the modules below it. */
  private static List<MavenProject> withModules(MavenProject project) {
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

  /** Tells whether the current project is the first in which Maven runs the execution. */
  boolean startsHere() {
    return binding.get(0).equals(current);
  }

  /** Takes the current project's parameters. Returns nothing if a later module will do the work. */
  Optional<Due> dueAfter(Map<String, List<String>> parameters) throws MojoExecutionException {
    Map<MavenProject, Map<String, List<String>>> arrived = signIn(parameters);
    if (!arrived.keySet().containsAll(binding)) {
      return Optional.empty();
    }
    MavenProject last = built.get(built.size() - 1);
    if (execution.getSource() != MojoExecution.Source.CLI && !binding.contains(last)) {
      MavenProject next = built.get(built.indexOf(binding.get(binding.size() - 1)) + 1);
      throw new MojoExecutionException(
          "covbridge would run before "
              + next.getArtifactId()
              + " is built. Let the modules inherit the execution, or run: mvn verify covbridge:"
              + execution.getGoal());
    }
    Function<MavenProject, Map<String, List<String>>> of =
        module -> arrived.getOrDefault(module, Map.of());
    // Where the owner is no part of the build, its modules have inherited its parameters.
    MavenProject deciding =
        binding.contains(owner)
            ? owner
            : binding.stream()
                .filter(module -> !of.apply(module).containsKey(SKIP))
                .findFirst()
                .orElse(current);
    List<String> warnings =
        binding.stream()
            .filter(module -> !decisive(of.apply(module)).equals(decisive(of.apply(deciding))))
            .map(
                module ->
                    "The settings of "
                        + module.getArtifactId()
                        + " are not used, since the goal runs once with those of "
                        + deciding.getArtifactId())
            .toList();
    MavenProject whole = aggregator();
    // A user who selects only the top project means all of its modules too.
    Map<Boolean, List<MavenProject>> counted =
        Stream.concat(withModules(whole).stream(), built.stream())
            .distinct()
            .collect(
                Collectors.partitioningBy(
                    module -> projects.contains(module) || projects.equals(List.of(whole))));
    return Optional.of(
        new Due(
            of.apply(deciding),
            whole,
            counted.getOrDefault(true, List.of()),
            counted.getOrDefault(false, List.of()).stream()
                .filter(module -> !module.equals(whole))
                .map(MavenProject::getArtifactId)
                .toList(),
            warnings));
  }

  /** Names the modules of a parallel build that nothing waits for, and that are not done. */
  List<String> stillBuilding(MavenExecutionResult result) {
    return built.stream()
        .filter(
            module ->
                execution.getSource() != MojoExecution.Source.CLI && !binding.contains(module))
        .filter(module -> !module.getPackaging().equals("pom"))
        .filter(module -> result.getBuildSummary(module) == null)
        .map(MavenProject::getArtifactId)
        .toList();
  }

  private static Map<String, List<String>> decisive(Map<String, List<String>> parameters) {
    Map<String, List<String>> decisive = new HashMap<>(parameters);
    decisive.keySet().removeIf(key -> !DECISIVE.matcher(key).matches());
    decisive.values().removeIf(List.of("false")::equals);
    return decisive;
  }

  /** Tells whether a project is another, lists it as a module, or is among its parents. */
  private static boolean governs(MavenProject project, MavenProject other) {
    return withModules(project).contains(other)
        || Stream.iterate(other, Objects::nonNull, MavenProject::getParent)
            .anyMatch(project::equals);
  }

  /** A parent may lie beside its children, with a POM above them all that lists the modules. */
  private MavenProject aggregator() {
    return projects.stream()
        .filter(project -> withModules(project).containsAll(built))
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

  /**
   * Leaves the current project's parameters with the first project, and returns those of all that
   * have come so far. Modules may be built at the same time. One with plug-in repositories of its
   * own also has its own copy of our classes, so only Java's and Maven's types and locks are
   * shared.
   */
  private Map<MavenProject, Map<String, List<String>>> signIn(
      Map<String, List<String>> parameters) {
    String key = PLUGIN + ":" + execution.getGoal() + "@" + execution.getExecutionId();
    MavenProject first = binding.get(0);
    synchronized (first) {
      @SuppressWarnings("unchecked") // Only this method sets it.
      var earlier = (Map<MavenProject, Map<String, List<String>>>) first.getContextValue(key);
      Map<MavenProject, Map<String, List<String>>> arrived =
          new HashMap<>(requireNonNullElse(earlier, Map.of()));
      arrived.put(current, parameters);
      first.setContextValue(key, arrived);
      return arrived;
    }
  }
}
