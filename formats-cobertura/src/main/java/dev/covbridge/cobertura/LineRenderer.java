package dev.covbridge.cobertura;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Lines;
import dev.covbridge.support.write.ByteBuilder;
import dev.covbridge.support.xml.XmlWriteSupport;
import java.util.List;

/** Writes the {@code <line>} elements of one file, which are most of a report. */
final class LineRenderer {
  private static final byte[] NUMBER = "<line number=\"".getBytes(US_ASCII);
  private static final byte[] HITS = "\" hits=\"".getBytes(US_ASCII);
  private static final byte[] BRANCH =
      "\" branch=\"true\" condition-coverage=\"".getBytes(US_ASCII);
  private static final byte[] PERCENT = "% (".getBytes(US_ASCII);
  private static final byte[] END = "\"/>".getBytes(US_ASCII);

  private final ByteBuilder out;
  private final String path;
  private final WriteContext context;

  LineRenderer(ByteBuilder out, String path, WriteContext context) {
    this.out = out;
    this.path = path;
    this.context = context;
  }

  /** Writes each line on a row of its own. Every line of {@code branches} must be among them. */
  void lines(Lines lines, BranchTallies branches) {
    int branch = 0;
    for (int i = 0; i < lines.size(); i++) {
      out.write('\n');
      if (branch < branches.size() && branches.line(branch) == lines.number(i)) {
        start(lines.number(i), lines.count(i), branches.taken(branch), branches.total(branch));
        missingBranches(branches.missedNames(branch++));
        out.append(END);
      } else {
        line(lines.number(i), lines.count(i), 0, 0);
      }
    }
  }

  void line(int number, long count, long taken, long total) {
    start(number, count, taken, total);
    out.append(END);
  }

  /** Keeps coverage.py's names of the missed branches, by which a later merge is exact. */
  private void missingBranches(List<String> names) {
    if (!names.isEmpty()) {
      XmlWriteSupport.appendEscaped(
          XmlWriteSupport.legal(String.join(",", names), context),
          out.ascii("\" missing-branches=\""));
    }
  }

  /** Writes an element up to the closing quote of its last attribute. */
  private void start(int number, long count, long taken, long total) {
    out.append(NUMBER)
        .number(number)
        .append(HITS)
        .number(count > Integer.MAX_VALUE ? capped(number, count) : count);
    if (total > 0) {
      out.append(BRANCH).number(100 * taken / total).append(PERCENT).number(taken).write('/');
      out.number(total).write(')');
    }
  }

  /** Jenkins and SonarQube read a larger count as not covered. */
  private long capped(int line, long count) {
    context.report(
        Diagnostic.of(
            Kind.SATURATED_COUNT,
            Position.of(path, line),
            count
                + " hits were written as "
                + Integer.MAX_VALUE
                + ", the most that consumers read"));
    return Integer.MAX_VALUE;
  }
}
