package dev.covbridge.exclude;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.items.EachTest;
import dev.covbridge.internal.helper.items.ItemRemoval;
import dev.covbridge.internal.helper.items.LineSet;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Totals;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Applies every rule to one file: finds what to exclude, removes it, and records that. */
final class FileExclusion {
  private final Exclusions rules;
  private final FileCoverage file;
  private final ExclusionAudit audit;
  private final FoundExclusions findings;
  private final RubyMarkers ruby;

  /** The functions that share their first line with one inside them that a pattern names. */
  private final List<FunctionCoverage> enclosing = new ArrayList<>();

  FileExclusion(Exclusions rules, FileCoverage file, ExclusionAudit audit) {
    this.rules = rules;
    this.file = file;
    this.audit = audit;
    this.findings = new FoundExclusions(file, audit, rules.requireReason);
    this.ruby = new RubyMarkers(findings);
  }

  FileCoverage apply(Sources sources) {
    Optional<SourceLines> source = rules.needsSources() ? read(sources) : Optional.empty();
    if (source.isEmpty() && !rules.removesUnmarkedCode()) {
      return file;
    }
    source.ifPresent(this::scan);
    findFunctions();
    FileCoverage rest = removeFound(source);
    if (findings.checkRest(rest)) {
      rest = removeFound(source);
    }
    return findings.exclusions().isEmpty() && !ruby.foundAny() && !rules.removesUnmarkedCode()
        ? file
        : record(rest);
  }

  private FileCoverage removeFound(Optional<SourceLines> source) {
    return EachTest.remove(file, record -> removeFound(record, source));
  }

  private FileCoverage removeFound(FileCoverage record, Optional<SourceLines> source) {
    NoiseFilterPasses filters = new NoiseFilterPasses(rules, source);
    FileCoverage rest =
        filters.beforeMarkers(
            rules.functions.isEmpty()
                ? record
                : ItemRemoval.ofFunctions(record, this::isExcludedWithoutStart));
    rest = ruby.remove(rest);
    return filters.afterMarkers(
        findings.exclusions().isEmpty()
            ? rest
            : ScopeRemoval.remove(rest, findings.exclusions(), new SharedLines(source, enclosing)));
  }

  private Optional<SourceLines> read(Sources sources) {
    boolean underRoot = sources.roots().isEmpty() || sources.relativize(file.path()).isPresent();
    try {
      Optional<byte[]> content = sources.read(file.path());
      if (content.isPresent()) {
        return Optional.of(new SourceLines(file.path(), content.get()));
      }
      if (underRoot && rules.warnOfMissingSources) {
        findings.warn(
            Kind.SOURCE_MISMATCH, 0, "the source is missing, so its markers were not applied");
      }
    } catch (IOException e) {
      findings.warn(
          Kind.SOURCE_MISMATCH,
          0,
          "the source cannot be read, so its markers were not applied: " + Words.cause(e));
      audit.unreadable();
      return Optional.empty();
    }
    audit.notScanned(underRoot);
    return Optional.empty();
  }

  private void scan(SourceLines source) {
    if (rules.markers.hasBuiltIn()) {
      new BuiltInMarkers(rules.markers, findings).scan(source);
      if (RubyMarkers.applyTo(file)) {
        ruby.scan(source);
      }
    }
    if (rules.markers.hasOwn()) {
      new UserMarkers(rules.markers, findings).scan(source);
    }
    Lines lines = file.lines();
    int last = lines.size() == 0 ? 0 : lines.number(lines.size() - 1);
    if (last > source.size() && !findings.exclusions().isEmpty()) {
      findings.warn(
          Kind.SOURCE_MISMATCH,
          0,
          "the source has "
              + Words.count(source.size(), "line")
              + " but the report goes to line "
              + last
              + ", so markers may be misplaced");
    }
  }

  private void findFunctions() {
    if (rules.functions.isEmpty()) {
      return;
    }
    List<LineRange> taken = new ArrayList<>();
    findings.exclusions().stream()
        .filter(exclusion -> exclusion.scope() == Exclusion.Scope.LINES)
        .forEach(exclusion -> taken.add(exclusion.lines()));
    Map<Integer, List<FunctionCoverage>> matched = new HashMap<>();
    for (Pattern regex : rules.functions) {
      for (FunctionCoverage function : file.functions()) {
        if (function.hasKnownStart() && matches(regex, function)) {
          int start = function.startLine();
          int end = findings.endOf(function);
          findings.add(start, end, Exclusion.Scope.LINES, regex.pattern(), "");
          matched.computeIfAbsent(start, line -> new ArrayList<>()).add(function);
          if (end > start) {
            taken.add(new LineRange(start + 1, end));
          }
        }
      }
    }
    LineSet takenAnyway = new LineSet(taken);
    for (FunctionCoverage function : file.functions()) {
      List<FunctionCoverage> beside = matched.get(function.startLine());
      if (beside != null
          && !takenAnyway.contains(function.startLine())
          && !isMatched(function)
          && beside.stream().allMatch(inner -> SharedLines.encloses(function, inner))) {
        enclosing.add(function);
      }
    }
  }

  private boolean isMatched(FunctionCoverage function) {
    return rules.functions.stream().anyMatch(regex -> matches(regex, function));
  }

  private static boolean matches(Pattern regex, FunctionCoverage function) {
    return regex.matcher(function.name()).find() || regex.matcher(function.readableName()).find();
  }

  /** Such a function has no lines to exclude, so it goes alone. */
  private boolean isExcludedWithoutStart(FunctionCoverage function) {
    return !function.hasKnownStart() && isMatched(function);
  }

  private FileCoverage record(FileCoverage result) {
    List<Exclusion> all = new ArrayList<>(file.exclusions());
    boolean needsFlags = rules.throwBranches || rules.filters.contains(NoiseFilter.EXCEPTION);
    Branches branches = file.branches();
    for (Exclusion exclusion : findings.exclusions()) {
      long hits = ScopeRemoval.hits(file.lines(), branches, exclusion);
      all.add(exclusion.withHits(hits));
      needsFlags |= exclusion.scope() == Exclusion.Scope.EXCEPTION_BRANCHES;
      if (hits > 0 && exclusion.scope() == Exclusion.Scope.UNREACHABLE) {
        findings.warn(
            Kind.EXCLUDED_CODE_RAN,
            exclusion.lines().first(),
            "code marked unreachable ran (" + Words.count(hits, "hit") + "), and was kept");
      } else if (hits > 0 && rules.warnOfHits) {
        findings.warn(
            Kind.EXCLUDED_CODE_RAN,
            exclusion.lines().first(),
            "code excluded by " + exclusion.marker() + " ran (" + Words.count(hits, "hit") + ")");
      }
    }
    Totals before = file.totals();
    if (needsFlags && before.branches().total() > 0) {
      audit.needThrowFlags();
    }
    Totals removed = before.minus(result.totals());
    audit.removed(removed);
    return result.toBuilder().exclusions(all, file.excluded().plus(removed)).build();
  }
}
