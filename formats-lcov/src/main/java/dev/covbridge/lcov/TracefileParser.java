package dev.covbridge.lcov;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Feature;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.support.scan.ImpliedItemLimit;
import dev.covbridge.support.scan.LineScanner;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** The grammar of one tracefile: sections from {@code SF} to {@code end_of_record}. */
final class TracefileParser {
  private static final int MOST_UNKNOWN_TAGS = 100;

  private final LineScanner line;
  private final ReadContext context;
  private final SectionRecords section;
  private final PlainRecords plain;

  private final ImpliedItemLimit implied;
  private final Set<String> unknownTags = new HashSet<>();
  private long openedOn;
  private boolean sawRecord;
  private long unlistedFunctions;
  private long unlistedBranches;

  TracefileParser(LineScanner line, ReadContext context, SectionRecords section) {
    this.plain = new PlainRecords(line.buffer(), section);
    this.line = line;
    this.context = context;
    this.section = section;
    this.implied = new ImpliedItemLimit(context);
  }

  void parse() throws IOException {
    sawRecord = line.line() > 0;
    while (line.advance()) {
      try {
        record();
        if (openedOn > 0) {
          plain.take();
        }
      } catch (ReportException e) {
        context.skipOrThrow(e);
      }
    }
    if (openedOn > 0) {
      context.skipOrThrow(unclosed("the input is cut off: "));
    }
    if (!sawRecord) {
      throw context.malformed(line.line(), 0, "found no lcov record");
    }
    context.unlisted(Feature.FUNCTIONS, unlistedFunctions);
    context.unlisted(Feature.BRANCHES, unlistedBranches);
  }

  private void record() throws ReportException {
    RecordTag tag = RecordTag.take(line);
    switch (tag) {
      case DA -> open().addLine(line, context);
      case BRDA -> open().branches().add(line, section.path(), context);
      case FN -> open().functions().declare(line);
      case FNDA -> open().functions().count(line, section.path());
      default -> rareRecord(tag);
    }
  }

  private void rareRecord(RecordTag tag) throws ReportException {
    sawRecord |= tag != RecordTag.OTHER && tag != RecordTag.COMMENT;
    switch (tag) {
      case FNL -> open().functions().locate(line);
      case FNA -> open().functions().alias(line, section.path());
      case MCDC -> open().decisions().add(line, section.path(), context, implied);
      case BA -> open().branches().addBazel(line, context);
      case SF, KF -> begin();
      case END -> end();
      case VER -> open().version(line.rest());
      case LF, FNF, BRF -> section.state(tag, line.digits());
      case TN -> context.testName(line.rest().strip());
      case OTHER -> unknown();
      // Totals are recounted: filters upstream leave them stale.
      default -> {}
    }
  }

  private SectionRecords open() throws ReportException {
    if (openedOn == 0) {
      throw line.malformed(line.quoted() + " lies outside a section: no SF record comes before it");
    }
    return section;
  }

  private void begin() throws ReportException {
    if (openedOn > 0) {
      context.skipOrThrow(unclosed(""));
      openedOn = 0;
    }
    String path = line.rest().strip();
    if (path.isEmpty()) {
      throw line.malformed("expected the path of a source file after SF:");
    }
    section.begin(path);
    openedOn = line.line();
  }

  private void end() throws ReportException {
    if (openedOn > 0) {
      openedOn = 0;
      FileCoverage file = section.finish(line, context);
      unlistedFunctions += file.functionsInAnyOrder().isEmpty() ? section.statedFunctions() : 0;
      unlistedBranches += file.countedBranches().size() == 0 ? section.statedBranches() : 0;
      context.add(file);
    }
    // Concatenating files without a final newline glues the next record to this one.
    String glued = line.lookAhead(6);
    if (glued.startsWith("\u00ef\u00bb\u00bf")) {
      line.discard(3);
    }
    if (glued.startsWith("end_")) {
      unknown();
    } else if (!line.atEnd()) {
      record();
    }
  }

  private void unknown() {
    String start = line.lookAhead(16);
    String name = start.substring(0, Math.max(0, start.indexOf(':')));
    if (!name.matches("[A-Z][A-Z0-9_]*")) {
      context.warn(
          Kind.UNKNOWN_TEXT,
          line.line(),
          "skipped a line that is no lcov record: " + line.quoted());
    } else if (unknownTags.size() >= MOST_UNKNOWN_TAGS || unknownTags.add(name)) {
      context.warn(
          Kind.UNKNOWN_TEXT,
          line.line(),
          "skipped the unknown " + name + " records, starting with " + line.quoted());
    }
  }

  private ReportException unclosed(String cause) {
    return context.malformed(
        line.line(), 0, cause + "the section for " + section.path() + " has no end_of_record");
  }
}
