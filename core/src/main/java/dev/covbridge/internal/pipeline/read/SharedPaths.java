package dev.covbridge.internal.pipeline.read;

import static java.util.stream.Collectors.partitioningBy;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.files.FileExtension;
import dev.covbridge.internal.helper.items.MangledNames;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.internal.place.Checkout;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.SourcePaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds relative paths that are one file by their spelling alone, though the reports show different
 * code for them: the {@code src/index.js} of two packages whose sources are not here. Thread-safe.
 */
final class SharedPaths {
  /** Each program has its own instances of a header's templates and inline functions. */
  private static final Set<String> HEADERS =
      Set.of(".h", ".hh", ".hpp", ".hxx", ".inl", ".ipp", ".tcc", ".tpp");

  /** One compiler starts a function at its name, and another at its brace. */
  private static final int LINES_APART = 4;

  private final Checkout checkout;

  /** For each path, the functions of one record for each version of its code. */
  private final Map<String, Map<Long, List<FunctionCoverage>>> versionsByPath = new HashMap<>();

  /** For each name that has no source, the modules whose reports list it. */
  private final Map<String, SortedSet<String>> modulesByName = new HashMap<>();

  SharedPaths(Checkout checkout) {
    this.checkout = checkout;
  }

  /**
   * Two modules may each generate a class of one name. A report of several says nothing of that.
   */
  synchronized void addNamesWithoutSource(PlacedReport report) {
    Set<String> names = report.read().records().withoutSource;
    List<String> modules = names.isEmpty() ? List.of() : report.bases();
    if (modules.size() == 1) {
      names.forEach(
          name -> modulesByName.computeIfAbsent(name, any -> new TreeSet<>()).addAll(modules));
    }
  }

  void add(PlacedFile file) {
    String path = file.path();
    List<FunctionCoverage> functions = file.file().functionsInAnyOrder();
    if (!functions.isEmpty()
        && !SourcePaths.isAbsolute(path)
        && !HEADERS.contains(FileExtension.of(path))
        && path.equals(SourcePaths.normalize(file.spellings().get(0)))) {
      add(path, versionOf(file), functions);
    }
  }

  /** The record with the most functions stands for its version. */
  private synchronized void add(String path, long version, List<FunctionCoverage> functions) {
    Map<Long, List<FunctionCoverage>> versions =
        versionsByPath.computeIfAbsent(path, any -> new HashMap<>(2));
    List<FunctionCoverage> known = versions.get(version);
    if (known == null || known.size() < functions.size()) {
      versions.put(version, functions);
    }
  }

  /**
   * Equal lines show one version of a file that is here, and of one with templates, whose instances
   * differ from program to program. Other records must have the same functions too.
   */
  private long versionOf(PlacedFile file) {
    List<FunctionCoverage> functions = file.file().functionsInAnyOrder();
    long version = file.shape();
    if (!checkout.exists(file.path())
        && functions.stream().noneMatch(SharedPaths::mayBeAnInstance)) {
      for (FunctionCoverage function : functions) {
        version = version * 1_000_003 + function.name().hashCode();
      }
    }
    return version;
  }

  private static boolean mayBeAnInstance(FunctionCoverage function) {
    return MangledNames.isMangled(function.name()) || function.name().indexOf('<') > 0;
  }

  /** Warns of the paths in doubt that are files of {@code report}. */
  synchronized void warn(Report report, Consumer<Diagnostic> log) {
    modulesByName.forEach(
        (name, modules) -> {
          if (modules.size() > 1 && report.file(name).isPresent() && !checkout.exists(name)) {
            warn(
                name,
                "the reports of "
                    + Words.sample(List.copyOf(modules))
                    + " have no source for this path",
                log);
          }
        });
    versionsByPath.forEach(
        (path, versions) -> {
          // Where the root has the file, there is doubt only if a package has one of that path too.
          if (versions.size() > 1
              && report.file(path).isPresent()
              && !areLinked(versions.values())
              && (!checkout.exists(path) || checkout.endingIn(path).size() > 1)) {
            warn(path, "inputs share none of the functions of this path", log);
          }
        });
  }

  private static void warn(String path, String cause, Consumer<Diagnostic> log) {
    log.accept(
        Diagnostic.of(
            Kind.SHARED_PATH,
            Position.of(path),
            cause + ", so they may mean different files; merged anyway"));
  }

  /** Tells whether shared functions lead from any of the versions to every other. */
  private static boolean areLinked(Collection<List<FunctionCoverage>> versions) {
    List<List<FunctionCoverage>> apart = new ArrayList<>(versions);
    Set<String> reached = new HashSet<>();
    for (List<List<FunctionCoverage>> joined = List.of(apart.remove(0)); !joined.isEmpty(); ) {
      joined.forEach(functions -> functions.forEach(each -> reached.add(startOf(each, 0))));
      Map<Boolean, List<List<FunctionCoverage>>> bySharing =
          apart.stream()
              .collect(
                  partitioningBy(
                      functions -> functions.stream().anyMatch(each -> isAmong(each, reached))));
      joined = bySharing.getOrDefault(true, List.of());
      apart = bySharing.getOrDefault(false, List.of());
    }
    return apart.isEmpty();
  }

  /** A generated name is in many files, so it counts only on the very same line. */
  private static boolean isAmong(FunctionCoverage function, Set<String> starts) {
    int apart = function.anonymousAt().isPresent() ? 0 : LINES_APART;
    return IntStream.rangeClosed(-apart, apart)
        .anyMatch(by -> starts.contains(startOf(function, by)));
  }

  private static String startOf(FunctionCoverage function, int movedBy) {
    return (function.startLine() + movedBy) + " " + function.name();
  }
}
