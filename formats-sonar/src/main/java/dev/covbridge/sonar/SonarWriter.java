package dev.covbridge.sonar;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import dev.covbridge.support.write.BranchPlacement;
import dev.covbridge.support.write.ByteBuilder;
import dev.covbridge.support.write.ParallelRenderer;
import dev.covbridge.support.write.RepositoryFile;
import dev.covbridge.support.xml.XmlWriteSupport;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes generic coverage XML within what SonarQube's importer accepts. */
final class SonarWriter implements FormatWriter {
  private static final String START =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<coverage version=\"1\">\n";
  private static final byte[] NUMBER = "    <lineToCover lineNumber=\"".getBytes(US_ASCII);
  private static final byte[] COVERED = "\" covered=\"true".getBytes(US_ASCII);
  private static final byte[] MISSED = "\" covered=\"false".getBytes(US_ASCII);
  private static final byte[] TOTAL = "\" branchesToCover=\"".getBytes(US_ASCII);
  private static final byte[] TAKEN = "\" coveredBranches=\"".getBytes(US_ASCII);
  private static final byte[] END_OF_LINE = "\"/>\n".getBytes(US_ASCII);

  @Override
  public void write(Report report, WriteContext context) throws IOException {
    List<RepositoryFile<Boolean>> files = RepositoryFile.allOf(report, context, source -> true);
    BranchPlacement placement = new BranchPlacement(context);
    try (OutputStream out = new BufferedOutputStream(context.open(), 1 << 16)) {
      out.write(START.getBytes(US_ASCII));
      ParallelRenderer.inOrder(
          files,
          file -> 256 + 64L * file.coverage().lines().size(),
          context.parallelism(),
          (file, bytes) -> render(file.name(), placement.of(file.coverage()), bytes, context),
          (file, bytes) -> bytes.writeTo(out));
      out.write("</coverage>\n".getBytes(US_ASCII));
    }
    placement.noteMoved();
    RepositoryFile.describeUnread(files).ifPresent(unread -> noteUnchecked(unread, context));
  }

  private static void noteUnchecked(String unread, WriteContext context) {
    context.report(
        Diagnostic.of(
            Kind.SOURCES_NOT_FOUND,
            unread + ", so a line past the end, on which SonarQube fails, would go unnoticed"));
  }

  private static void render(
      String name, BranchPlacement.Placed file, ByteBuilder out, WriteContext context) {
    BranchTallies branches = file.branches();
    Lines lines = file.lines();
    if (lines.size() == 0) {
      return;
    }
    out.ascii("  <file path=\"");
    XmlWriteSupport.appendEscaped(XmlWriteSupport.legal(name, context), out);
    out.ascii("\">\n");
    int branch = 0;
    for (int i = 0; i < lines.size(); i++) {
      out.append(NUMBER).number(lines.number(i)).append(lines.count(i) > 0 ? COVERED : MISSED);
      if (branch < branches.size() && branches.line(branch) == lines.number(i)) {
        out.append(TOTAL).number(branches.total(branch));
        out.append(TAKEN).number(branches.taken(branch++));
      }
      out.append(END_OF_LINE);
    }
    out.ascii("  </file>\n");
  }
}
