package dev.covbridge.html;

import dev.covbridge.model.Exclusion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shows what was excluded and why, on the line where each exclusion starts. */
final class ExclusionNotes implements LineNotes {
  private final Markup html;
  private final List<Exclusion> sorted;
  private final Map<Integer, List<Exclusion>> byFirstLine = new HashMap<>();
  private int passed;
  private long removedThrough = Long.MIN_VALUE;

  /** Takes exclusions in the order of their first lines. */
  ExclusionNotes(Markup html, List<Exclusion> sorted) {
    this.html = html;
    this.sorted = sorted;
    for (Exclusion exclusion : sorted) {
      byFirstLine
          .computeIfAbsent(exclusion.lines().first(), line -> new ArrayList<>())
          .add(exclusion);
    }
  }

  /** Tells whether an exclusion of whole lines covers a line. Ask in ascending order. */
  boolean removes(int line) {
    for (; passed < sorted.size() && sorted.get(passed).lines().first() <= line; passed++) {
      Exclusion exclusion = sorted.get(passed);
      if (exclusion.scope() == Exclusion.Scope.LINES
          || exclusion.scope() == Exclusion.Scope.UNREACHABLE) {
        removedThrough = Math.max(removedThrough, exclusion.lines().last());
      }
    }
    return line <= removedThrough;
  }

  @Override
  public void write(int line) throws IOException {
    for (Exclusion exclusion : startingOn(line)) {
      int last = exclusion.lines().last();
      String words = describe(exclusion, last > line ? " to line " + last : "");
      html.leaf("span", words, "class", "chip off reason", "title", exclusion.marker());
    }
  }

  /** Says what an exclusion removes, how far if {@code extent} is not empty, and why. */
  static String describe(Exclusion exclusion, String extent) {
    String what =
        switch (exclusion.scope()) {
          case BRANCHES -> "Branches excluded";
          case EXCEPTION_BRANCHES -> "Exception branches excluded";
          case UNREACHABLE -> "Excluded as unreachable";
          default -> "Excluded";
        };
    String why =
        exclusion.reason().isEmpty() ? " by " + exclusion.marker() : ": " + exclusion.reason();
    return what + extent + why;
  }

  private List<Exclusion> startingOn(int line) {
    return byFirstLine.isEmpty() ? List.of() : byFirstLine.getOrDefault(line, List.of());
  }
}
