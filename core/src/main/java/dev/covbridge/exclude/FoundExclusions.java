package dev.covbridge.exclude;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.FunctionSpans;
import dev.covbridge.model.LineRange;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The exclusions that were found for one file, and the way to warn about it. For one thread. */
final class FoundExclusions {
  private final FileCoverage file;
  private final ExclusionAudit audit;
  private final List<Consumer<BranchTallies>> lateChecks = new ArrayList<>();
  private final boolean requireReason;
  private final Set<Exclusion> exclusions = new LinkedHashSet<>();
  private @Nullable FunctionSpans spans;
  private @Nullable BranchTallies branchesPerLine;

  FoundExclusions(FileCoverage file, ExclusionAudit audit, boolean requireReason) {
    this.file = file;
    this.audit = audit;
    this.requireReason = requireReason;
  }

  FileCoverage file() {
    return file;
  }

  BranchTallies branchesPerLine() {
    if (branchesPerLine == null) {
      branchesPerLine = file.branchesPerLine();
    }
    return branchesPerLine;
  }

  Set<Exclusion> exclusions() {
    return exclusions;
  }

  void add(int first, int last, Exclusion.Scope scope, String marker, String reason) {
    if (first <= last) {
      exclusions.add(Exclusion.of(new LineRange(first, last), scope, marker).withReason(reason));
    }
  }

  /** Returns the reason that the text after a marker gives, and warns where one is required. */
  String reason(int line, String marker, String after) {
    int commentEnd = after.indexOf("*/");
    String reason =
        (commentEnd < 0 ? after : after.substring(0, commentEnd))
            .replaceFirst("^[\\s:,;-]+", "")
            .strip();
    if (reason.chars().noneMatch(Character::isLetterOrDigit)) {
      reason = "";
    }
    if (reason.isEmpty() && requireReason) {
      warn(Kind.MISSING_REASON, line, marker + " gives no reason");
    }
    return reason;
  }

  /** Returns a function's last line, with a warning where it is a guess. */
  int endOf(FunctionCoverage function) {
    if (spans == null) {
      spans = FunctionSpans.of(file);
    }
    int end = spans.likelyEnd(function);
    if (function.endLine().isEmpty()) {
      warn(
          Kind.INCOMPLETE_INPUT,
          function.startLine(),
          "function "
              + Diagnostic.quote(function.readableName())
              + " has no end line; taken to end on line "
              + end);
    }
    return end;
  }

  void warn(Kind kind, int line, String message) {
    audit.report(Diagnostic.of(kind, Position.of(file.path(), line), message));
  }

  /** Saves a check of the branches, to be run once the other rules have removed theirs. */
  void afterRemoval(Consumer<BranchTallies> check) {
    lateChecks.add(check);
  }

  /** Runs the checks that {@link #afterRemoval} saved, and tells whether they exclude more. */
  boolean checkRest(FileCoverage rest) {
    int before = exclusions().size();
    BranchTallies branches = lateChecks.isEmpty() ? BranchTallies.NONE : rest.branchesPerLine();
    lateChecks.forEach(check -> check.accept(branches));
    return exclusions().size() > before;
  }
}
