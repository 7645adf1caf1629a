package dev.covbridge.merge;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.log.Words;
import java.util.EnumSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Gathers the doubts about all files of a merge, so that each note is written once. */
final class MergeNotes {
  private final Set<LowerBounds.Cause> causes = EnumSet.noneOf(LowerBounds.Cause.class);
  private final SortedMap<String, Integer> firstLines = new TreeMap<>();
  private long lines;
  private final SortedSet<String> ofSeveralBuilds = new TreeSet<>();

  void addLowerBounds(String path, LowerBounds bounds) {
    if (!bounds.lines.isEmpty()) {
      causes.addAll(bounds.causes);
      firstLines.put(path, bounds.lines.first());
      lines += bounds.lines.size();
    }
  }

  void addSeveralBuilds(String path) {
    ofSeveralBuilds.add(path);
  }

  void tell(Consumer<Diagnostic> listener) {
    if (lines > 0) {
      listener.accept(
          Diagnostic.of(
              Kind.LOWER_BOUND,
              "branch coverage is a lower bound on "
                  + Words.count(lines, "line")
                  + ", such as "
                  + firstLines.firstKey()
                  + ":"
                  + firstLines.values().iterator().next()
                  + ": merged inputs "
                  + causes.stream().map(cause -> cause.text).collect(Collectors.joining("; or "))));
    }
    if (!ofSeveralBuilds.isEmpty()) {
      listener.accept(
          Diagnostic.of(
              Kind.COUNTED_DIFFERENTLY,
              "inputs list different lines for "
                  + Words.count(ofSeveralBuilds.size(), "file")
                  + ", such as "
                  + ofSeveralBuilds.first()
                  + ", and may be of different builds; their branches were paired by position,"
                  + " which is right only if one compiler made them"));
    }
  }
}
