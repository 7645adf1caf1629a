package dev.covbridge.exclude;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Ratio;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * gcovr's {@code EXCL_FUNCTION} and {@code EXCL_BR_WITHOUT_HIT}, whose effect depends on what the
 * report says about their line.
 */
final class ReportDependentMarkers {
  private static final Pattern UNTAKEN_OF_TOTAL =
      Pattern.compile("\\s*:?\\s*([0-9]{1,9})\\s*/\\s*([0-9]{1,9})");

  private ReportDependentMarkers() {}

  /** Excludes the functions that start on a line, but not those nested in them. */
  static void function(FoundExclusions findings, int line, String marker, String after) {
    String reason = findings.reason(line, marker, after);
    int end = 0;
    int from = line;
    for (FunctionCoverage function : findings.file().functions()) {
      if (!function.hasKnownStart()) {
        continue;
      }
      if (function.startLine() == line) {
        end = Math.max(end, findings.endOf(function));
      } else if (function.startLine() > line && function.startLine() <= end) {
        findings.add(from, function.startLine() - 1, Exclusion.Scope.LINES, marker, reason);
        int nestedEnd = findings.endOf(function);
        if (nestedEnd >= end) {
          return;
        }
        from = Math.max(from, nestedEnd + 1);
      }
    }
    if (end == 0) {
      mismatch(findings, line, marker, "no function starts on this line");
    }
    findings.add(from, end, Exclusion.Scope.LINES, marker, reason);
  }

  /** Excludes all branches of a line, if exactly as many as the marker says are untaken. */
  static void withoutHit(FoundExclusions findings, int line, String marker, String after) {
    Matcher stated = UNTAKEN_OF_TOTAL.matcher(after);
    if (!stated.lookingAt()) {
      mismatch(findings, line, marker, "it needs \": UNTAKEN/TOTAL\" after it");
      return;
    }
    String reason = findings.reason(line, marker, after.substring(stated.end()));
    long untaken = Long.parseLong(stated.group(1));
    Predicate<Ratio> fits =
        actual -> actual.missed() == untaken && actual.total() == Long.parseLong(stated.group(2));
    if (fits.test(findings.branchesPerLine().ratioOf(line))) {
      findings.add(line, line, Exclusion.Scope.BRANCHES, marker, reason);
      return;
    }
    // The marker's numbers may be meant for the branches that other rules leave, so check again
    // once those rules have run.
    findings.afterRemoval(
        rest -> {
          Ratio actual = rest.ratioOf(line);
          if (fits.test(actual)) {
            findings.add(line, line, Exclusion.Scope.BRANCHES, marker, reason);
          } else {
            mismatch(
                findings,
                line,
                marker,
                "it says "
                    + untaken
                    + "/"
                    + stated.group(2)
                    + " but "
                    + actual.missed()
                    + "/"
                    + actual.total()
                    + " branches are untaken");
          }
        });
  }

  private static void mismatch(FoundExclusions findings, int line, String marker, String cause) {
    boolean appliedBefore =
        findings.file().exclusions().stream()
            .anyMatch(e -> e.lines().first() == line && e.marker().equals(marker));
    if (!appliedBefore) {
      findings.warn(Kind.BAD_MARKER, line, marker + " was not applied: " + cause);
    }
  }
}
