package dev.covbridge.lcov;

import dev.covbridge.compare.Operations;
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
import java.util.Map;

/** Writes a tracefile: a section for each file and test, in lcov's own order of records. */
final class TracefileWriter implements FormatWriter {
  private final boolean extended;

  /** Creates a writer of lcov 2.5's form if {@code extended}, else of the compatible one. */
  TracefileWriter(boolean extended) {
    this.extended = extended;
  }

  @Override
  public void write(Report report, WriteContext context) throws IOException {
    Map<String, String> changed = TestNames.changedIn(report, context);
    RecordWriter.write(
        report,
        context,
        "TN:\n",
        (file, out) ->
            Operations.splitByTest(
                file, (test, own) -> section(changed.getOrDefault(test, test), own, out, context)));
    if (extended) {
      McdcGroups.noteRecount(report, context);
    }
  }

  private void section(String test, FileCoverage file, RecordWriter out, WriteContext context) {
    out.syntax("TN:").text(test).syntax("\nSF:").text(file.path()).end();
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
    if (extended && file.lines().hasChecksums()) {
      ExtendedRecords.lines(file.lines(), out);
    } else {
      lines(file.lines(), out);
    }
    totals("L", file.lines().ratio(), out);
    out.syntax("end_of_record").end();
  }

  private static void functions(
      List<FunctionCoverage> functions, List<String> names, RecordWriter out) {
    byte[][] encoded = new byte[names.size()][];
    for (int i = 0; i < encoded.length; i++) {
      String name = names.get(i);
      encoded[i] = out.encode(name);
      out.syntax(RecordTag.FN.prefix).number(functions.get(i).startLine()).comma();
      // A name that starts with digits and a comma would be read as an end line, unless one is
      // given.
      if (name.charAt(0) <= '9' && name.matches("(?s)[0-9]+,.*")) {
        out.number(0).comma();
      }
      out.syntax(encoded[i]).end();
    }
    for (int i = 0; i < encoded.length; i++) {
      out.syntax(RecordTag.FNDA.prefix).number(functions.get(i).count()).comma();
      out.syntax(encoded[i]).end();
    }
  }

  private static void branches(Branches branches, RecordWriter out) {
    int line = 0;
    int block = 0;
    int id = 0;
    for (int i = 0; i < branches.size(); i++) {
      id = branches.opensBlock(i) ? 0 : id;
      if (!branches.has(i, BranchFlag.UNREACHABLE)) {
        block = branches.line(i) != line ? 0 : id == 0 ? block + 1 : block;
        line = branches.line(i);
        out.numbers(RecordTag.BRDA.prefix, line, block, id++, branches.count(i));
      }
    }
  }

  private static void lines(Lines lines, RecordWriter out) {
    for (int i = 0; i < lines.size(); i++) {
      out.numbers(RecordTag.DA.prefix, lines.number(i), lines.count(i));
    }
  }

  private static void totals(String prefix, Ratio ratio, RecordWriter out) {
    out.syntax(prefix).syntax("F:").number(ratio.total()).end();
    out.syntax(prefix).syntax("H:").number(ratio.covered()).end();
  }
}
