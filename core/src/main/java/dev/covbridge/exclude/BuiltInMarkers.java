package dev.covbridge.exclude;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.Exclusion;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the built-in markers, such as {@code LCOV_EXCL_LINE}, in one source file. */
final class BuiltInMarkers {
  /** Also matches markers in lower case or with a misspelled ending, so as to warn of them. */
  private static final Pattern CANDIDATE =
      Pattern.compile(
          "(?i)(?<!\\w)(LCOV|GRCOV|GCOVR|GCOV)_((?:EXCL|UNREACH)\\w*"
              + "|(?:EX[A-Z]{0,3}|ECXL|XCL)_(?:BR_)?(?:LINE|START|STOP)\\b)");

  private static final Pattern RANGED =
      Pattern.compile("(EXCL|EXCL_BR|EXCL_EXCEPTION_BR|UNREACHABLE)_(LINE|START|STOP)");
  private static final Set<String> UNSUPPORTED =
      Set.of("EXCL_BR_SOURCE", "UNREACHABLE_BRANCH", "UNREACHABLE_COND");

  private final Markers markers;
  private final FoundExclusions findings;
  private final BuiltInRegions regions;

  BuiltInMarkers(Markers markers, FoundExclusions findings) {
    this.markers = markers;
    this.findings = findings;
    this.regions = new BuiltInRegions(findings);
  }

  void scan(SourceLines source) {
    for (int line = 1; line <= source.size(); line++) {
      String text = source.text(line);
      if (markers.hasOwn()) {
        closeByOwnStop(
            line, text, Markers.Role.START, Markers.Role.STOP, Exclusion.Scope.LINES, "EXCL_STOP");
        closeByOwnStop(
            line,
            text,
            Markers.Role.BRANCH_START,
            Markers.Role.BRANCH_STOP,
            Exclusion.Scope.BRANCHES,
            "EXCL_BR_STOP");
      }
      if (text.contains("COV") || text.contains("cov")) {
        List<MatchResult> found = CANDIDATE.matcher(text).results().toList();
        for (int i = 0; i < found.size(); i++) {
          int end = i + 1 < found.size() ? found.get(i + 1).start() : text.length();
          act(line, text, found.get(i), text.substring(found.get(i).end(), end));
        }
      }
    }
    regions.endOfFile(source.size());
  }

  private void act(int line, String text, MatchResult found, String after) {
    String marker = found.group();
    String name = marker.equals(marker.toUpperCase(Locale.ROOT)) ? found.group(2) : "";
    Matcher ranged = RANGED.matcher(name);
    if (ranged.matches()) {
      Exclusion.Scope scope = scopeOf(ranged.group(1));
      switch (ranged.group(2)) {
        case "LINE" ->
            findings.add(line, line, scope, marker, findings.reason(line, marker, after));
        case "START" ->
            regions.start(
                scope, line, found.group(1), marker, findings.reason(line, marker, after));
        default -> regions.stop(scope, line, found.group(1), marker);
      }
    } else if (name.equals("EXCL_FUNCTION")) {
      ReportDependentMarkers.function(findings, line, marker, after);
    } else if (name.equals("EXCL_BR_WITHOUT_HIT")) {
      ReportDependentMarkers.withoutHit(findings, line, marker, after);
    } else if (UNSUPPORTED.contains(name)) {
      findings.warn(
          Kind.BAD_MARKER, line, marker + " was not applied: covbridge does not support it");
    } else if (Arrays.stream(Markers.Role.values())
        .allMatch(role -> markers.find(role, text).isEmpty())) {
      findings.warn(Kind.BAD_MARKER, line, marker + " is no marker" + suggestion(marker));
    }
  }

  private void closeByOwnStop(
      int line,
      String text,
      Markers.Role start,
      Markers.Role stop,
      Exclusion.Scope scope,
      String builtIn) {
    if (markers.of(start).isEmpty()
        && !text.contains(builtIn)
        && markers.find(stop, text).isPresent()) {
      regions.stopIfOpen(scope, line);
    }
  }

  private static String suggestion(String misspelt) {
    String meant =
        misspelt
            .toUpperCase(Locale.ROOT)
            .replaceFirst("_(EXCLUDE|EX[A-Z]{0,3}|ECXL|XCL)_", "_EXCL_")
            .replaceFirst("_BRANCH(ES)?_", "_BR_")
            .replaceFirst("_END$", "_STOP")
            .replaceFirst("_BEGIN$", "_START")
            .replaceFirst("_LINES$", "_LINE");
    return RANGED.matcher(meant.substring(meant.indexOf('_') + 1)).matches()
        ? "; did you mean " + meant + "?"
        : "";
  }

  private static Exclusion.Scope scopeOf(String family) {
    return switch (family) {
      case "EXCL" -> Exclusion.Scope.LINES;
      case "EXCL_BR" -> Exclusion.Scope.BRANCHES;
      case "UNREACHABLE" -> Exclusion.Scope.UNREACHABLE;
      default -> Exclusion.Scope.EXCEPTION_BRANCHES;
    };
  }
}
