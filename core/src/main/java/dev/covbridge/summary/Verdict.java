package dev.covbridge.summary;

import dev.covbridge.compare.ChangedFile;
import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Whether a change meets a {@link Policy}, with every figure that led there. {@link VerdictView}
 * shows it, and {@code ReportWriter} writes it. Immutable.
 *
 * <pre>{@code
 * Sources sources = Sources.under(checkout);
 * CoverageChange change = Covbridge.loader().sources(sources).loadChange(
 *     List.of(Input.of(report)), Optional.of(Patch.since("origin/main", checkout)), List.of());
 * Verdict verdict = Verdict.of(change, Policy.builder().gate("patch.line", "90").build(), sources);
 * }</pre>
 */
public final class Verdict {
  private final CoverageChange change;
  private final RepositoryPaths paths;
  private final Part whole;
  private final List<Part> components = new ArrayList<>();
  private final List<GateResult> gates = new ArrayList<>();

  private Verdict(CoverageChange change, Policy policy, Sources sources) {
    this.change = change;
    this.paths = new RepositoryPaths(sources);
    this.whole = new Part("", change, path -> true);
    List<String> broken = change.brokenReports();
    gates.addAll(new Judge(whole, broken, paths).judge(policy.whole()));
    Function<String, Set<String>> spellings = spellings(change, sources);
    for (Policy.Scope scope : policy.components()) {
      Part part = new Part(scope.name(), change, path -> scope.has(spellings.apply(path)));
      components.add(part);
      gates.addAll(new Judge(part, broken, paths).judge(scope));
    }
  }

  /**
   * Judges every gate of a policy.
   *
   * @param sources those that the change was loaded with; paths start from their roots
   */
  public static Verdict of(CoverageChange change, Policy policy, Sources sources) {
    return new Verdict(change, policy, sources);
  }

  /** Tells whether no gate failed. */
  public boolean passed() {
    return gates.stream().noneMatch(GateResult::hasFailed);
  }

  /** Returns it in a sentence, such as {@code Coverage check failed: 1 gate failed, 2 passed}. */
  public String headline() {
    List<String> counts = new ArrayList<>();
    for (GateResult.Status status :
        List.of(GateResult.Status.FAILED, GateResult.Status.PASSED, GateResult.Status.SKIPPED)) {
      long count = gates.stream().filter(gate -> gate.status() == status).count();
      if (count > 0) {
        counts.add((counts.isEmpty() ? Words.count(count, "gate") : count) + " " + status.word());
      }
    }
    return "Coverage check "
        + (passed() ? "passed: " : "failed: ")
        + (counts.isEmpty() ? "no gate is set" : String.join(", ", counts));
  }

  /** Returns how each gate ended: those of the whole, then those of each component. */
  public List<GateResult> gates() {
    return List.copyOf(gates);
  }

  /** Returns one sentence for each reason why a gate failed. */
  public List<String> failures() {
    return gates.stream().filter(GateResult::hasFailed).map(Object::toString).distinct().toList();
  }

  /** Returns the figures of the whole report. */
  public Part whole() {
    return whole;
  }

  /** Returns the figures of each component, in the policy's order. */
  public List<Part> components() {
    return List.copyOf(components);
  }

  /** Returns what was judged. */
  public CoverageChange change() {
    return change;
  }

  /** Returns every file of the patch, or none if there was no patch. */
  public List<ChangedFile> files() {
    return change.patch().map(PatchCoverage::files).orElse(List.of());
  }

  /**
   * Returns a path of the report, the patch or the comparison as it is from the top of the git work
   * tree. Without a work tree it is from the source root; a path outside both stays as it is.
   */
  public String repositoryPath(String path) {
    return paths.apply(path);
  }

  /**
   * Returns all spellings of the file of a path. A glob that matches one of them then takes the
   * file from the report, the baseline and the patch alike.
   */
  private static Function<String, Set<String>> spellings(CoverageChange change, Sources sources) {
    FileIdentity identity = FileIdentity.of(sources);
    Map<String, Set<String>> byFile = new HashMap<>();
    Function<String, Set<String>> spellings =
        path ->
            byFile.computeIfAbsent(
                identity.key(path),
                key -> new HashSet<>(List.of(sources.relativize(path).orElse(path))));
    List<FileCoverage> files = new ArrayList<>(change.report().files());
    change.comparison().ifPresent(comparison -> files.addAll(comparison.baseline().files()));
    files.forEach(file -> spellings.apply(file.path()).add(file.path()));
    return spellings;
  }

  /** Returns the {@link #headline()}, and the {@link #failures()} on a line each. */
  @Override
  public String toString() {
    return Stream.concat(Stream.of(headline()), failures().stream())
        .collect(Collectors.joining("\n"));
  }
}
