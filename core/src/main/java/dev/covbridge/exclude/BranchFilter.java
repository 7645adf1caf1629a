package dev.covbridge.exclude;

import dev.covbridge.internal.helper.items.ItemRemoval;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Drops the branches that a compiler made for a statement without a conditional. */
final class BranchFilter {
  private static final int LOOK_AHEAD = 10;
  private static final Pattern CONDITIONAL =
      Pattern.compile("[?!<>]|&&|\\|\\||==|\\b(if|switch|case|while|for)\\b");
  private static final Pattern TEMPLATE_ARGUMENTS =
      Pattern.compile("(?<!<)<(?![^<>]*&&\\s*\\w)[\\w\\s:,*&]*+>");

  private BranchFilter() {}

  static FileCoverage apply(FileCoverage file, SourceLines source) {
    Map<Integer, Boolean> known = new HashMap<>();
    return ItemRemoval.ofBranches(
        file,
        line ->
            known.computeIfAbsent(
                line, key -> line >= 1 && line <= source.size() && isUnconditional(source, line)));
  }

  /** Drops each block that has only one reachable branch left, since that is no choice. */
  static FileCoverage withoutOrphans(FileCoverage file) {
    Branches branches = file.countedBranches();
    BitSet orphaned = new BitSet();
    for (int from = 0; from < branches.size(); from = branches.blockEnd(from)) {
      int end = branches.blockEnd(from);
      orphaned.set(
          from,
          end,
          IntStream.range(from, end).filter(i -> !branches.has(i, BranchFlag.UNREACHABLE)).count()
              == 1);
    }
    return file.toBuilder().countedBranches(branches.select(i -> !orphaned.get(i))).build();
  }

  private static boolean isUnconditional(SourceLines source, int first) {
    StringBuilder statement = new StringBuilder();
    for (int line = first; line <= source.size() && line - first < LOOK_AHEAD; line++) {
      String code = simplify(statement.append(' ').append(source.code(line)).toString());
      if (CONDITIONAL.matcher(code).find()) {
        return false;
      }
      if (code.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() == 0) {
        return true;
      }
      if (code.endsWith(";") || code.endsWith("{")) {
        return false;
      }
    }
    return false;
  }

  private static String simplify(String statement) {
    String code = statement.replace("->", ".");
    for (String before = ""; !before.equals(code); ) {
      before = code;
      code = TEMPLATE_ARGUMENTS.matcher(code).replaceAll("");
    }
    return code.replace("<<", " ").replace(">>", " ").strip();
  }
}
