package dev.covbridge.exclude;

import static java.util.stream.Collectors.toSet;

import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import java.util.BitSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Drops a lone closing brace whose count follows from the lines before it. */
final class BraceFilter {
  private static final Pattern CONTROL = Pattern.compile("\\b(if|switch|case|while|for)\\b");
  private static final Pattern INITIALISERS = Pattern.compile(":(?!:)");

  private BraceFilter() {}

  static FileCoverage apply(FileCoverage file, SourceLines source) {
    Lines lines = file.lines();
    BranchTallies branches = file.branchesPerLine();
    Set<Integer> decided = file.decisions().stream().map(Decision::line).collect(toSet());
    BitSet dropped = new BitSet();
    int previous = -1;
    for (int i = 0; i < lines.size() && lines.number(i) <= source.size(); i++) {
      int line = lines.number(i);
      if (previous >= 0
          && source.code(line).equals("}")
          && branches.ratioOf(line).total() == 0
          && !decided.contains(line)
          && isRedundant(lines, previous, i, source)) {
        dropped.set(i);
      } else {
        previous = i;
      }
    }
    return file.toBuilder().lines(lines.select(i -> !dropped.get(i))).build();
  }

  private static boolean isRedundant(Lines lines, int previous, int brace, SourceLines source) {
    if (lines.count(brace) > 0) {
      return lines.count(brace) == lines.count(previous);
    }
    for (int line = lines.number(brace) - 1; line > lines.number(previous); line--) {
      if (source.code(line).equals("{")) {
        return lines.count(previous) > 0 && !isConditional(source, lines.number(previous), line);
      }
    }
    return true;
  }

  /** Tells whether the statement above an opening brace may skip the block. */
  private static boolean isConditional(SourceLines source, int first, int openingBrace) {
    return !INITIALISERS.matcher(source.code(first)).lookingAt()
        && IntStream.range(first, openingBrace)
            .anyMatch(line -> CONTROL.matcher(source.code(line)).find());
  }
}
