package dev.covbridge.lcov;

import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.support.write.RecordWriter;
import java.io.IOException;
import java.util.List;

/** Writes a tracefile: one section a file, in the order of records that lcov itself uses. */
final class TracefileWriter implements FormatWriter {
  private static final byte[] NOT_EVALUATED = {'-'};

  private final boolean extended;

  /** Creates a writer of lcov 2.5's form if {@code extended}, else of the compatible one. */
  TracefileWriter(boolean extended) {
    this.extended = extended;
  }

  @Override
  public void write(Report report, WriteContext context) throws IOException {
    RecordWriter.write(report, context, "TN:\n", (file, out) -> section(file, out, context));
    if (extended) {
      McdcGroups.noteRecount(report, context);
    }
  }

  private void section(FileCoverage file, RecordWriter out, WriteContext context) {
    out.syntax("TN:\nSF:").text(file.path()).end();
    List<String> names = context.uniqueNames(file);
    Branches branches = file.branches();
    if (extended) {
      if (file.version().isPresent()) {
        out.syntax("VER:").text(file.version().get()).end();
      }
      ExtendedRecords.functions(file.functions(), names, out, context);
    } else {
      functions(file.functions(), names, out);
    }
    totals("FN", file.total(Metric.FUNCTIONS), out);
    if (extended) {
      ExtendedRecords.branches(branches, out, context);
    } else {
      branches(branches, out);
    }
    totals("BR", branches.ratio(), out);
    if (extended && !file.decisions().isEmpty()) {
      List<Decision> groups = McdcGroups.of(file);
      ExtendedRecords.decisions(groups, out);
      totals("MC", McdcGroups.total(groups), out);
    }
    lines(file.lines(), out);
    totals("L", file.lines().ratio(), out);
    out.syntax("end_of_record").end();
  }

  private static void functions(
      List<FunctionCoverage> functions, List<String> names, RecordWriter out) {
    for (int i = 0; i < names.size(); i++) {
      int start = functions.get(i).startLine();
      out.syntax(RecordTag.FN.prefix).number(start).comma();
      // A name that starts with digits and a comma would be read as an end line, unless one is
      // given.
      if (Character.isDigit(names.get(i).charAt(0)) && names.get(i).matches("(?s)[0-9]+,.*")) {
        out.number(0).comma();
      }
      out.text(names.get(i)).end();
    }
    for (int i = 0; i < names.size(); i++) {
      out.syntax(RecordTag.FNDA.prefix)
          .number(functions.get(i).count())
          .comma()
          .text(names.get(i))
          .end();
    }
  }

  private static void branches(Branches branches, RecordWriter out) {
    int previousLine = 0;
    int block = 0;
    int id = 0;
    for (int i = 0; i < branches.size(); i++) {
      id = branches.opensBlock(i) ? 0 : id;
      if (!branches.has(i, BranchFlag.UNREACHABLE)) {
        block = branches.line(i) != previousLine ? 0 : id == 0 ? block + 1 : block;
        previousLine = branches.line(i);
        taken(
            branches.count(i),
            out.syntax(RecordTag.BRDA.prefix)
                .number(previousLine)
                .comma()
                .number(block)
                .comma()
                .number(id++));
      }
    }
  }

  /** Ends a branch's record with its count. */
  static void taken(long count, RecordWriter out) {
    (count == Branches.NOT_EVALUATED
            ? out.comma().syntax(NOT_EVALUATED)
            : out.comma().number(count))
        .end();
  }

  private void lines(Lines lines, RecordWriter out) {
    boolean checksums = extended && lines.hasChecksums();
    for (int i = 0; i < lines.size(); i++) {
      out.syntax(RecordTag.DA.prefix).number(lines.number(i)).comma().number(lines.count(i));
      if (checksums && !lines.checksum(i).isEmpty()) {
        out.comma().text(lines.checksum(i));
      }
      out.end();
    }
  }

  private static void totals(String prefix, Ratio ratio, RecordWriter out) {
    out.syntax(prefix).syntax("F:").number(ratio.total()).end();
    out.syntax(prefix).syntax("H:").number(ratio.covered()).end();
  }
}
