package dev.covbridge.exclude;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.code.Language;
import dev.covbridge.model.Exclusion;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the user's own markers in one source file, by grcov's rules. */
final class UserMarkers {
  private static final Pattern COMMENT =
      Pattern.compile("//|/\\*|#(?![\\[!])|(?<!\\S)(--|[;!%])\\s");

  private final Markers markers;
  private final FoundExclusions findings;

  UserMarkers(Markers markers, FoundExclusions findings) {
    this.markers = markers;
    this.findings = findings;
  }

  void scan(SourceLines source) {
    lines(source, Markers.Role.LINE, Exclusion.Scope.LINES);
    lines(source, Markers.Role.BRANCH_LINE, Exclusion.Scope.BRANCHES);
    regions(source, Markers.Role.START, Markers.Role.STOP, Exclusion.Scope.LINES);
    regions(source, Markers.Role.BRANCH_START, Markers.Role.BRANCH_STOP, Exclusion.Scope.BRANCHES);
    blocks(source);
  }

  private void lines(SourceLines source, Markers.Role role, Exclusion.Scope scope) {
    for (int line = 1; line <= source.size(); line++) {
      Matcher match = markers.find(role, source.text(line)).orElse(null);
      if (match != null) {
        findings.add(line, line, scope, match.pattern().pattern(), reason(source, line, match));
      }
    }
  }

  private void regions(
      SourceLines source, Markers.Role start, Markers.Role stop, Exclusion.Scope scope) {
    int line = 1;
    while (line <= source.size()) {
      int first = line++;
      Matcher match = markers.find(start, source.text(first)).orElse(null);
      if (match != null) {
        while (line <= source.size() && markers.find(stop, source.text(line)).isEmpty()) {
          line++;
        }
        findings.add(
            first, line - 1, scope, match.pattern().pattern(), reason(source, first, match));
      }
    }
  }

  private void blocks(SourceLines source) {
    for (int line = 1; line <= source.size(); line++) {
      Matcher match = markers.find(Markers.Role.BLOCK, source.text(line)).orElse(null);
      if (match != null && !isQuotedAttribute(source, line, match)) {
        OptionalInt last = BlockEnd.of(source, line);
        if (last.isEmpty()) {
          findings.warn(
              Kind.BAD_MARKER,
              line,
              "found no end of the block after "
                  + Diagnostic.quote(match.group())
                  + "; excluded only this line");
        }
        findings.add(line, last.orElse(line), Exclusion.Scope.LINES, match.pattern().pattern(), "");
      }
    }
  }

  /** A comment may be a marker, but one that mentions a Rust attribute does not apply it. */
  private static boolean isQuotedAttribute(SourceLines source, int line, Matcher match) {
    return source.language() == Language.RUST
        && match.group().startsWith("#[")
        && !source.code(line).contains("#[");
  }

  /** Where a regex matches code, what follows is more code, and only a comment gives a reason. */
  private String reason(SourceLines source, int line, Matcher match) {
    String text = source.text(line);
    Matcher comment = COMMENT.matcher(text);
    int start = comment.find() ? Math.max(match.end(), comment.end()) : text.length();
    return findings.reason(line, Diagnostic.quote(match.group()), text.substring(start));
  }
}
