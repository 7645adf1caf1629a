package dev.covbridge.compare;

import dev.covbridge.internal.helper.items.LineSet;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * What a patch does to the statements of one file by changing their later lines.
 *
 * <p>Istanbul lists only the first line of a statement, so a change of a later one counts as that
 * first line. Go lists every line of a block, comments too, so a changed comment is taken out.
 */
final class LongStatements {
  private final FileCoverage file;
  private final Statements statements;
  private final BitSet changed = new BitSet();
  private final Set<Integer> firstLines = new HashSet<>();
  private final Set<Integer> withoutCode = new HashSet<>();

  LongStatements(FileCoverage file, AddedText text) {
    this.file = file;
    this.statements = file.statements();
    if (statements.size() > 0) {
      follow(text);
    }
  }

  /** Tells whether the statement of this index has changed code on a later line. */
  boolean isChanged(int index) {
    return changed.get(index);
  }

  /** Tells whether a line stands for a statement that changed further down. */
  boolean isFirstOfChanged(int line) {
    return firstLines.contains(line);
  }

  /** Tells whether a changed line is a comment or blank, inside a statement. */
  boolean hasNoCode(int line) {
    return withoutCode.contains(line);
  }

  private void follow(AddedText text) {
    // A line on which a statement starts belongs to that statement.
    NavigableSet<Integer> added = new TreeSet<>(text.numbers());
    NavigableSet<Integer> listed = new TreeSet<>();
    file.lines().forEach(line -> listed.add(line.number()));
    for (int i = 0; i < statements.size(); i++) {
      added.remove(statements.span(i).startLine());
      listed.remove(statements.span(i).startLine());
    }
    LineSet excluded =
        new LineSet(
            file.exclusions().stream()
                .filter(exclusion -> exclusion.scope() == Exclusion.Scope.LINES)
                .map(Exclusion::lines)
                .toList());
    added.removeIf(excluded::contains);
    Set<Integer> empty = added.isEmpty() ? Set.of() : text.withoutCode();
    for (int i = 0; i < statements.size(); i++) {
      Span span = statements.span(i);
      Set<Integer> lines = laterLines(added, span);
      if (lines.isEmpty()) {
        continue;
      }
      lines.stream().filter(empty::contains).forEach(withoutCode::add);
      boolean listsEveryLine = !laterLines(listed, span).isEmpty();
      LineSet others = linesOfOthers(i);
      if (lines.stream()
          .filter(line -> !empty.contains(line) && !others.contains(line))
          .anyMatch(line -> !listsEveryLine || listed.contains(line))) {
        changed.set(i);
        if (!listsEveryLine) {
          firstLines.add(span.startLine());
        }
      }
    }
  }

  /**
   * Returns the lines of a statement that are not its own. In a call with a callback, those are the
   * callback's. In an {@code if} or a loop they are all from the first statement of its body on.
   */
  private LineSet linesOfOthers(int index) {
    Span span = statements.span(index);
    // Spans are sorted, so the inner ones follow this one.
    List<Integer> innerStarts =
        IntStream.range(index + 1, statements.size())
            .mapToObj(statements::span)
            .takeWhile(other -> other.startLine() <= span.endLine())
            .filter(other -> span.encloses(other) && !span.equals(other))
            .map(Span::startLine)
            .toList();
    List<LineRange> others = new ArrayList<>();
    for (FunctionCoverage function : file.functionsInAnyOrder()) {
      int end = function.endLine().orElse(0);
      if (span.startLine() <= function.startLine()
          && function.startLine() <= end
          && end <= span.endLine()) {
        others.add(new LineRange(function.startLine(), end));
      }
    }
    LineSet functions = new LineSet(others);
    innerStarts.stream()
        .filter(line -> !functions.contains(line))
        .findFirst()
        .ifPresent(body -> others.add(new LineRange(body, span.endLine())));
    // A statement without inner ones has no callback. A function on its lines is then the one that
    // it is the body of, as in x => f(...), and takes no line from it.
    return new LineSet(innerStarts.isEmpty() ? List.of() : others);
  }

  private static Set<Integer> laterLines(NavigableSet<Integer> lines, Span span) {
    return span.endLine() > span.startLine()
        ? lines.subSet(span.startLine(), false, span.endLine(), true)
        : Set.of();
  }
}
