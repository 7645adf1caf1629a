package dev.covbridge.lcov;

import dev.covbridge.format.Feature;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.support.write.RecordWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes the records that only lcov 2.5 reads. */
final class ExtendedRecords {
  private ExtendedRecords() {}

  /** lcov 2.5 knows one end for each start line, so the functions of a line share the largest. */
  static void functions(
      List<FunctionCoverage> functions,
      List<String> names,
      RecordWriter out,
      WriteContext context) {
    int index = 0;
    for (int from = 0, to = 0; from < functions.size(); from = to) {
      int start = functions.get(from).startLine();
      int end = 0;
      for (; to < functions.size() && functions.get(to).startLine() == start; to++) {
        end = Math.max(end, functions.get(to).endLine().orElse(0));
      }
      out.syntax("FNL:").number(index).comma().number(start);
      (end == 0 ? out : out.comma().number(end)).end();
      for (int alias = from; alias < to; alias++) {
        if (functions.get(alias).endLine().orElse(0) != end) {
          context.lose(Feature.FUNCTION_ENDS, 1);
        }
        out.syntax("FNA:")
            .number(index)
            .comma()
            .number(functions.get(alias).count())
            .comma()
            .text(names.get(alias))
            .end();
      }
      index++;
    }
  }

  static void branches(Branches branches, RecordWriter out, WriteContext context) {
    int block = 0;
    for (int from = 0; from < branches.size(); from = branches.blockEnd(from)) {
      block = from > 0 && branches.line(from - 1) == branches.line(from) ? block + 1 : 0;
      Set<String> ids = new HashSet<>();
      boolean labelled = keepsOrder(branches, from);
      for (int i = from, end = branches.blockEnd(from); i < end; i++) {
        String label = branches.label(i);
        if (!labelled && !label.isEmpty()) {
          context.lose(Feature.LABELS, 1);
        }
        String id = labelled && !label.isEmpty() ? label : Integer.toString(i - from);
        // Two branches of a block with one ID would be read as one.
        while (!ids.add(id)) {
          id += " #" + (i - from);
        }
        out.syntax("BRDA:").number(branches.line(i)).comma().syntax(flags(branches, i, context));
        out.number(block).comma().text(id).comma();
        long count = branches.count(i);
        (count == Branches.NOT_EVALUATED ? out.syntax("-") : out.number(count)).end();
      }
    }
  }

  /**
   * Tells whether a block's labels may be its IDs. Readers sort by ID, numbers first, and a branch
   * that changed places would later be merged with the wrong partner.
   */
  private static boolean keepsOrder(Branches branches, int from) {
    for (int i = from + 1, end = branches.blockEnd(from); i < end; i++) {
      if (NaturalOrder.compare(branches.label(i - 1), branches.label(i)) > 0) {
        return false;
      }
    }
    return true;
  }

  static void lines(Lines lines, RecordWriter out) {
    for (int i = 0; i < lines.size(); i++) {
      out.syntax("DA:").number(lines.number(i)).comma().number(lines.count(i));
      (lines.checksum(i).isEmpty() ? out : out.comma().text(lines.checksum(i))).end();
    }
  }

  static void decisions(List<Decision> decisions, RecordWriter out) {
    for (Decision decision : decisions) {
      for (int i = 0; i < decision.conditions().size(); i++) {
        outcome(decision, i, ",t,", decision.conditions().get(i).trueCount(), out);
        outcome(decision, i, ",f,", decision.conditions().get(i).falseCount(), out);
      }
    }
  }

  private static void outcome(
      Decision decision, int index, String sense, long count, RecordWriter out) {
    Condition condition = decision.conditions().get(index);
    out.syntax("MCDC:").number(decision.line()).syntax(condition.isUnreachable() ? ",U" : ",");
    out.number(decision.conditions().size())
        .syntax(sense)
        .number(count)
        .comma()
        .number(index)
        .comma();
    out.text(condition.label().isEmpty() ? Integer.toString(index) : condition.label()).end();
  }

  private static String flags(Branches branches, int i, WriteContext context) {
    boolean isThrow = branches.has(i, BranchFlag.THROW);
    boolean fallsThrough = branches.has(i, BranchFlag.FALLTHROUGH);
    if (isThrow && fallsThrough) {
      context.lose(Feature.BRANCH_FLAGS, 1);
    }
    String kind = isThrow ? "e" : fallsThrough ? "f" : "";
    return branches.has(i, BranchFlag.UNREACHABLE) ? kind + "U" : kind;
  }
}
