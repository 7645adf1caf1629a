package dev.covbridge.compare;

import dev.covbridge.internal.helper.code.CodeLexer;
import dev.covbridge.internal.helper.code.Language;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The lines that a patch adds to one file, held against that file in the checkout. */
final class AddedText {
  /** Added lines that start at one number in the patch, and at another in the checkout. */
  record Shift(int inPatch, int inCheckout) {}

  private final String path;
  private final List<String> source;
  private final NavigableMap<Integer, String> added = new TreeMap<>();

  /** The new side of all hunks: the added lines and their context. */
  private final NavigableMap<Integer, String> shown = new TreeMap<>();

  /** Takes the lines of the file in the checkout, or none if it is not there. */
  AddedText(FileEdits edits, List<String> source) {
    this.path = edits.path();
    this.source = source.stream().map(String::stripTrailing).toList();
    for (Hunk hunk : edits.hunks()) {
      for (HunkLine line : hunk.lines()) {
        line.newNumber().ifPresent(number -> shown.put(number, line.text()));
        if (line.isAdded()) {
          added.put(line.newNumber().orElseThrow(), line.text().stripTrailing());
        }
      }
    }
  }

  NavigableSet<Integer> numbers() {
    return added.navigableKeySet();
  }

  /**
   * Returns the lines that are blank or only a comment. Without the source the hunks must tell,
   * though they may start in the middle of a long comment.
   */
  Set<Integer> withoutCode() {
    Map<Integer, String> lines = new TreeMap<>(shown);
    for (int i = 0; i < source.size(); i++) {
      lines.put(i + 1, source.get(i));
    }
    String text = String.join("\n", lines.values());
    Language language = Language.of(path);
    String[] bare =
        (language == Language.UNKNOWN ? text : new CodeLexer(text, language).bareText())
            .split("\n", -1);
    Set<Integer> empty = new HashSet<>();
    int index = 0;
    for (int number : lines.keySet()) {
      if (bare[index++].isBlank()) {
        empty.add(number);
      }
    }
    return empty;
  }

  /** Returns the first run of added lines that the checkout has, but not where the patch says. */
  Optional<Shift> shift() {
    Integer first = added.isEmpty() || source.isEmpty() ? null : added.firstKey();
    while (first != null) {
      List<String> run = new ArrayList<>();
      while (added.containsKey(first + run.size())) {
        run.add(added.get(first + run.size()));
      }
      int end = first - 1 + run.size();
      boolean inPlace = end <= source.size() && source.subList(first - 1, end).equals(run);
      // A lone brace or a blank line is found anywhere, and shows nothing.
      boolean telling = String.join("", run).chars().anyMatch(Character::isLetterOrDigit);
      int found = inPlace || !telling ? -1 : Collections.indexOfSubList(source, run);
      if (found >= 0) {
        return Optional.of(new Shift(first, found + 1));
      }
      first = added.higherKey(end);
    }
    return Optional.empty();
  }
}
