package dev.covbridge.coveralls;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import dev.covbridge.support.json.JsonDocuments;
import dev.covbridge.support.write.RepositoryFile;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Writes the {@code source_files} of a Coveralls job, and nothing about the job itself. */
final class CoverallsWriter implements FormatWriter {
  /** Each line up to the last takes an entry, so one stray line number could fill a disk. */
  private static final int MOST_LINES = 2_000_000;

  /** So could many files. A report gets this many entries, and more for each line with a count. */
  private static final int SPARE_ENTRIES = 10_000_000;

  private static final int ENTRIES_PER_LINE = 100;

  @Override
  public void write(Report report, WriteContext context) throws IOException {
    List<RepositoryFile<String>> files =
        RepositoryFile.allOf(report, context, CoverallsWriter::md5);
    checkLengths(files);
    try (JsonGenerator json = JsonDocuments.generator(context.open())) {
      json.writeStartObject();
      json.writeArrayFieldStart("source_files");
      for (RepositoryFile<String> file : files) {
        writeFile(file, json);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
    RepositoryFile.describeUnread(files)
        .ifPresent(
            unread -> context.warn(Kind.SOURCE_MISMATCH, unread + "; written without a digest"));
  }

  private static void checkLengths(List<RepositoryFile<String>> files) throws ReportException {
    long left = SPARE_ENTRIES;
    for (RepositoryFile<String> file : files) {
      left += (long) ENTRIES_PER_LINE * file.coverage().lines().size();
    }
    long most = left;
    for (RepositoryFile<String> file : files) {
      Lines lines = file.coverage().lines();
      int last = lines.size() == 0 ? 0 : lines.number(lines.size() - 1);
      left -= last;
      if (last > MOST_LINES || left < 0) {
        throw new ReportException(
            Diagnostic.of(
                Kind.LIMIT_EXCEEDED,
                Position.of(file.coverage().path(), last),
                "coveralls needs an entry for each line up to this one, and at most "
                    + (last > MOST_LINES
                        ? MOST_LINES + " are written for a file"
                        : most + " are written for a report of so few counted lines")));
      }
    }
  }

  private static void writeFile(RepositoryFile<String> file, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("name", file.name());
    if (file.source().isPresent()) {
      json.writeStringField("source_digest", file.source().get());
    }
    writeLines(file.coverage().lines(), json);
    Branches all = file.coverage().branches();
    Branches reachable = all.select(i -> !all.has(i, BranchFlag.UNREACHABLE));
    if (reachable.size() > 0) {
      writeBranches(reachable, json);
    }
    json.writeEndObject();
  }

  /** The first entry is line 1, and null stands for a line that is not instrumented. */
  private static void writeLines(Lines lines, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("coverage");
    for (int line = 1, row = 0; row < lines.size(); line++) {
      if (lines.number(row) == line) {
        json.writeNumber(lines.count(row++));
      } else {
        json.writeNull();
      }
    }
    json.writeEndArray();
  }

  /** One flat array has four numbers for each branch: line, block, branch and count. */
  private static void writeBranches(Branches branches, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("branches");
    int block = 0;
    int blockStart = 0;
    for (int i = 0; i < branches.size(); i++) {
      if (branches.opensBlock(i)) {
        block = i > 0 && branches.line(i - 1) == branches.line(i) ? block + 1 : 0;
        blockStart = i;
      }
      json.writeNumber(branches.line(i));
      json.writeNumber(block);
      json.writeNumber(i - blockStart);
      json.writeNumber(branches.count(i) == Branches.NOT_EVALUATED ? 0 : branches.count(i));
    }
    json.writeEndArray();
  }

  private static String md5(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java runtime lacks MD5, which Coveralls needs", e);
    }
  }
}
