package dev.covbridge.exclude;

import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Drops a lone closing brace whose count follows from the lines before it. */
final class BraceFilter {
  private static final Pattern CONTROL = Pattern.compile("\\b(if|switch|case|while|for)\\b");

  private BraceFilter() {}

  static FileCoverage apply(FileCoverage file, Source source) {
    Lines lines = file.lines();
    BranchTallies branches = file.branchesPerLine();
    BitSet dropped = new BitSet();
    int previous = -1;
    for (int i = 0; i < lines.size() && lines.number(i) <= source.size(); i++) {
      int line = lines.number(i);
      if (previous >= 0
          && source.code(line).equals("}")
          && branches.ratioOf(line).total() == 0
          && isRedundant(lines, previous, i, source)) {
        dropped.set(i);
      } else {
        previous = i;
      }
    }
    return file.toBuilder().lines(lines.select(i -> !dropped.get(i))).build();
  }

  private static boolean isRedundant(Lines lines, int previous, int brace, Source source) {
    boolean missedAfterHit = lines.count(brace) == 0 && lines.count(previous) > 0;
    for (int line = lines.number(brace) - 1; line > lines.number(previous); line--) {
      if (source.code(line).equals("{")) {
        return missedAfterHit
            && IntStream.range(lines.number(previous), line)
                .noneMatch(above -> CONTROL.matcher(source.code(above)).find());
      }
    }
    return missedAfterHit || lines.count(brace) == lines.count(previous);
  }
}
