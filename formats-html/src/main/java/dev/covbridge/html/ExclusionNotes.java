package dev.covbridge.html;

import dev.covbridge.model.Exclusion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shows what was excluded and why, on the line where each exclusion starts. */
final class ExclusionNotes {
  private final Markup html;
  private final Map<Integer, List<Exclusion>> byFirstLine = new HashMap<>();
  private long removedThrough = Long.MIN_VALUE;

  ExclusionNotes(Markup html, List<Exclusion> exclusions) {
    this.html = html;
    for (Exclusion exclusion : exclusions) {
      byFirstLine
          .computeIfAbsent(exclusion.lines().first(), line -> new ArrayList<>())
          .add(exclusion);
    }
  }

  /**
   * Tells whether an exclusion of whole lines covers a line. Ask in ascending order, and for every
   * line where an exclusion starts.
   */
  boolean removes(int line) {
    for (Exclusion exclusion : startingOn(line)) {
      if (exclusion.scope() == Exclusion.Scope.LINES
          || exclusion.scope() == Exclusion.Scope.UNREACHABLE) {
        removedThrough = Math.max(removedThrough, exclusion.lines().last());
      }
    }
    return line <= removedThrough;
  }

  void write(int line) throws IOException {
    for (Exclusion exclusion : startingOn(line)) {
      String what =
          switch (exclusion.scope()) {
            case BRANCHES -> "Branches excluded";
            case EXCEPTION_BRANCHES -> "Exception branches excluded";
            case UNREACHABLE -> "Excluded as unreachable";
            default -> "Excluded";
          };
      int last = exclusion.lines().last();
      String extent = last > line ? " to line " + last : "";
      String why =
          exclusion.reason().isEmpty() ? " by " + exclusion.marker() : ": " + exclusion.reason();
      html.leaf(
          "span", what + extent + why, "class", "chip off reason", "title", exclusion.marker());
    }
  }

  private List<Exclusion> startingOn(int line) {
    return byFirstLine.isEmpty() ? List.of() : byFirstLine.getOrDefault(line, List.of());
  }
}
