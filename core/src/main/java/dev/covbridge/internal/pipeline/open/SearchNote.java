package dev.covbridge.internal.pipeline.open;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.log.Causes;
import dev.covbridge.internal.helper.log.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The one note on what the searches of a load did not read. For one thread. */
public final class SearchNote {
  private final SortedSet<String> repeats = new TreeSet<>();
  private final SortedSet<String> remarks = new TreeSet<>();

  /** By what they are, the files that hold coverage in a form that cannot be read. */
  private final SortedMap<String, SortedMap<String, Diagnostic>> unreadable = new TreeMap<>();

  private final SortedSet<String> firstOfOtherFiles = new TreeSet<>();
  private long otherFiles;

  /** Adds a report whose run counts through another. */
  public void addRepeat(String name) {
    repeats.add(name);
  }

  void addRemark(String remark) {
    remarks.add(remark);
  }

  void addUnreadable(String name, Diagnostic whatItIs) {
    unreadable.computeIfAbsent(whatItIs.message(), kind -> new TreeMap<>()).put(name, whatItIs);
  }

  void addOtherFiles(int count, String first) {
    otherFiles += count;
    firstOfOtherFiles.add(first);
  }

  /** Returns the note, unless everything was read. */
  public Optional<Diagnostic> result() {
    List<String> parts = new ArrayList<>(remarks);
    if (!repeats.isEmpty()) {
      parts.add(
          "left out "
              + Words.sample(List.copyOf(repeats))
              + ", since another report in its folder holds the same run");
    }
    if (otherFiles > 0) {
      parts.add(
          "skipped "
              + Words.count(otherFiles, "file that is no report", "files that are no reports")
              + (otherFiles == 1 ? ": " : ", such as ")
              + firstOfOtherFiles.first());
    }
    unreadable.forEach(
        (whatItIs, files) -> {
          String more =
              files.size() == 1 ? "" : " with " + (files.size() - 1) + " more of its kind";
          parts.add("skipped " + files.firstKey() + more + ": " + whatItIs);
        });
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    Diagnostic[] causes =
        unreadable.values().stream()
            .map(files -> files.values().iterator().next())
            .toArray(Diagnostic[]::new);
    return Optional.of(
        Causes.withAdviceOf(Diagnostic.of(Kind.SKIPPED_FILES, String.join("; ", parts)), causes));
  }
}
