package dev.covbridge.gcov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import dev.covbridge.support.write.RecordWriter;
import java.io.IOException;
import java.util.List;

/** Writes the form of GCC 7, the only one that lcov, grcov and Bazel all read. */
final class IntermediateWriter implements FormatWriter {
  @Override
  public void write(Report report, WriteContext context) throws IOException {
    RecordWriter.write(
        report,
        context,
        "version:7.5.0\n",
        (file, out) -> {
          out.syntax("file:").text(file.path()).end();
          functions(file, out, context);
          lines(file.lines(), file.branches(), out);
        });
  }

  private static void functions(FileCoverage file, RecordWriter out, WriteContext context) {
    List<String> names = context.uniqueNames(file);
    for (int i = 0; i < names.size(); i++) {
      FunctionCoverage function = file.functions().get(i);
      String name = names.get(i);
      out.syntax("function:").number(function.startLine()).comma();
      if (name.contains(",")) {
        context.warn(
            Kind.ADAPTED_DATA,
            "lcov 1.16 and Bazel drop functions with a comma in their name, such as "
                + Diagnostic.quote(name));
        if (name.matches("(?s)-?[0-9]+,.*")) {
          // In GCC 7's form, a name such as "12,f" would be read as a count and a name. GCC 8's
          // form, with an end line, leaves no doubt.
          out.number(0).comma();
        }
      }
      out.number(function.count()).comma().text(name).end();
    }
  }

  private static void lines(Lines lines, Branches branches, RecordWriter out) {
    int branch = 0;
    for (int i = 0; i <= lines.size(); i++) {
      for (;
          branch < branches.size()
              && (i == lines.size() || branches.line(branch) < lines.number(i));
          branch++) {
        long count = branches.count(branch);
        if (!branches.has(branch, BranchFlag.UNREACHABLE)) {
          out.syntax("branch:")
              .number(branches.line(branch))
              .syntax(count > 0 ? ",taken" : count == 0 ? ",nottaken" : ",notexec")
              .end();
        }
      }
      if (i < lines.size()) {
        out.syntax("lcount:").number(lines.number(i)).comma().number(lines.count(i)).end();
      }
    }
  }
}
