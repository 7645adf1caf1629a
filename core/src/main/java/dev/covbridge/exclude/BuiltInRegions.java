package dev.covbridge.exclude;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.Exclusion;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * Pairs START with STOP as the tool that owns the prefix does: gcovr's regions nest and need their
 * STOP, while lcov's do not nest and run to the end of the file.
 */
final class BuiltInRegions {
  private final FoundExclusions findings;
  private final Map<Exclusion.Scope, Deque<Open>> open = new EnumMap<>(Exclusion.Scope.class);

  private record Open(int line, String prefix, String marker, String reason) {
    boolean nests() {
      return prefix.startsWith("GCOV");
    }
  }

  BuiltInRegions(FoundExclusions findings) {
    this.findings = findings;
  }

  void start(Exclusion.Scope scope, int line, String prefix, String marker, String reason) {
    Open region = new Open(line, prefix, marker, reason);
    Optional<Open> outer =
        region.nests()
            ? Optional.empty()
            : stack(scope).stream().filter(other -> !other.nests()).findFirst();
    if (outer.isPresent()) {
      warn(
          line,
          marker + " is ignored: the region from line " + outer.get().line() + " is still open");
    } else {
      stack(scope).push(region);
    }
  }

  void stop(Exclusion.Scope scope, int line, String prefix, String marker) {
    Open region = stack(scope).peek();
    if (region == null) {
      warn(line, marker + " has no START before it");
      return;
    }
    if (region.line() == line) {
      warn(line, region.marker() + " and " + marker + " on one line exclude nothing");
    } else if (!region.prefix().equals(prefix)) {
      warn(
          line,
          marker
              + " ends the "
              + region.marker()
              + " of line "
              + region.line()
              + ", which has another prefix");
    }
    stopIfOpen(scope, line);
  }

  void stopIfOpen(Exclusion.Scope scope, int line) {
    Open region = stack(scope).poll();
    if (region != null) {
      findings.add(region.line(), line - 1, scope, region.marker(), region.reason());
    }
  }

  void endOfFile(int lastLine) {
    open.forEach(
        (scope, regions) -> {
          for (Open region : regions) {
            String stop = region.marker().replace("_START", "_STOP");
            warn(
                region.line(),
                region.marker()
                    + " has no "
                    + stop
                    + (region.nests()
                        ? ", so it excludes nothing"
                        : ", so it excludes to the end of the file"));
            if (!region.nests()) {
              findings.add(region.line(), lastLine, scope, region.marker(), region.reason());
            }
          }
        });
  }

  private Deque<Open> stack(Exclusion.Scope scope) {
    return open.computeIfAbsent(scope, key -> new ArrayDeque<>());
  }

  private void warn(int line, String message) {
    findings.warn(Kind.BAD_MARKER, line, message);
  }
}
