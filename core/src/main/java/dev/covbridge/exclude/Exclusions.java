package dev.covbridge.exclude;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.internal.helper.items.MangledNames;
import dev.covbridge.internal.helper.log.DiagnosticLog;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Rules that remove code from a report. Immutable.
 *
 * <p>They never add an item or change a count that stays, and applying them twice changes nothing
 * more. What they removed from the files that stay is in {@link FileCoverage#exclusions()} and
 * {@link Report#excluded()}.
 */
public final class Exclusions {
  final Markers markers;
  final List<Pattern> functions;
  final Set<NoiseFilter> filters;
  final boolean throwBranches;
  final boolean requireReason;
  final boolean warnOfHits;
  final boolean warnOfMissingSources;

  private Exclusions(Builder builder) {
    markers = builder.markers;
    functions = List.copyOf(builder.functions);
    filters = EnumSet.copyOf(builder.filters);
    throwBranches = builder.throwBranches;
    requireReason = builder.requireReason;
    warnOfHits = builder.warnOfHits;
    warnOfMissingSources = builder.warnOfMissingSources;
  }

  /** Returns a builder of rules that remove nothing. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the report without what these rules remove, working on this thread alone.
   *
   * @param listener told of faulty markers, and in one note how much was removed
   * @throws IOException if the thread is interrupted; an unreadable source is only a warning
   */
  public Report apply(Report report, Sources sources, Consumer<Diagnostic> listener)
      throws IOException {
    return apply(report, sources, Parallelism.of(1), listener);
  }

  /**
   * As {@link #apply(Report, Sources, Consumer)}, scanning sources in parallel. The listener is
   * called on this thread.
   *
   * @throws IOException if the thread is interrupted
   */
  public Report apply(
      Report report, Sources sources, Parallelism parallelism, Consumer<Diagnostic> listener)
      throws IOException {
    if (!needsSources() && !removesUnmarkedCode()) {
      return report;
    }
    DiagnosticLog log = new DiagnosticLog();
    ExclusionAudit audit = new ExclusionAudit(log);
    Report present =
        filters.contains(NoiseFilter.MISSING) ? MissingSources.drop(report, sources, log) : report;
    List<FileCoverage> files =
        parallelism.map(
            present.files(), file -> new FileExclusion(this, file, audit).apply(sources));
    audit.conclude(present);
    long mangled = functions.isEmpty() ? 0 : MangledNames.countMangled(present);
    if (mangled > 0) {
      log.accept(
          Diagnostic.of(
                  Kind.MANGLED_NAMES,
                  "function patterns saw only the mangled name of "
                      + Words.count(mangled, "function"))
              .withAdvice(
                  "to match readable names, use %s, or name a program with %s",
                  SettingName.DEMANGLE, SettingName.DEMANGLER));
    }
    log.flushTo(listener);
    return Report.of(files);
  }

  boolean removesUnmarkedCode() {
    return !functions.isEmpty() || !filters.isEmpty() || throwBranches;
  }

  boolean needsSources() {
    return markers.hasBuiltIn()
        || markers.hasOwn()
        || !EnumSet.of(NoiseFilter.EXCEPTION, NoiseFilter.MISSING).containsAll(filters);
  }

  /** Collects rules. For one thread. */
  public static final class Builder {
    private Markers markers = Markers.none();
    private final List<Pattern> functions = new ArrayList<>();
    private final EnumSet<NoiseFilter> filters = EnumSet.noneOf(NoiseFilter.class);
    private boolean throwBranches;
    private boolean requireReason;
    private boolean warnOfHits;
    private boolean warnOfMissingSources;

    private Builder() {}

    /** Sets the markers to look for. */
    public Builder markers(Markers markers) {
      this.markers = requireNonNull(markers);
      return this;
    }

    /**
     * Removes each function in whose mangled or readable name a regex finds a match, from its first
     * line to its last. This needs no source.
     */
    public Builder function(Pattern regex) {
      functions.add(requireNonNull(regex));
      return this;
    }

    /** Removes each branch that is flagged as a throw, as gcovr does. */
    public Builder throwBranches() {
      throwBranches = true;
      return this;
    }

    /** Adds a noise filter. */
    public Builder filter(NoiseFilter filter) {
      filters.add(filter);
      return this;
    }

    /** Warns of each marker that no text follows. */
    public Builder requireReason() {
      requireReason = true;
      return this;
    }

    /** Warns of each exclusion whose code ran. */
    public Builder warnOfHits() {
      warnOfHits = true;
      return this;
    }

    /** Warns of each source that should be under a root and is not. The note always counts them. */
    public Builder warnOfMissingSources() {
      warnOfMissingSources = true;
      return this;
    }

    /** Returns the rules as they stand. */
    public Exclusions build() {
      return new Exclusions(this);
    }
  }
}
