package dev.covbridge.gcov;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.scan.ImpliedItemLimit;
import dev.covbridge.support.scan.LineScanner;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of annotated text. A template is listed once with summed counts, then once more for
 * each instance, in sections between dashes. Lines come from the first listing; branches and
 * functions from both.
 */
final class AnnotatedParser {
  private static final int LONGEST_START = 160;
  private static final byte[] SOURCE = LineScanner.prefix("Source:");
  private static final byte[] DASHES = LineScanner.prefix("-".repeat(18));

  private final LineScanner line;
  private final ReadContext context;
  private final ImpliedItemLimit implied;
  private @Nullable AnnotatedListing listing;
  private boolean afterDashes;
  private boolean inSection;
  private boolean sawSource;

  AnnotatedParser(LineScanner line, ReadContext context) {
    this.line = line;
    this.context = context;
    this.implied = new ImpliedItemLimit(context);
  }

  void parse() throws IOException {
    while (line.advance()) {
      try {
        record();
      } catch (ReportException e) {
        context.skipOrThrow(e);
      }
    }
    endListing();
    if (!sawSource) {
      throw context.malformed(line.line(), 0, "found no Source: line of gcov's annotated text");
    }
    TextEndChecks.checkEnd(line, context);
  }

  private void record() throws ReportException {
    boolean mayNameSection = afterDashes;
    afterDashes = false;
    String start = line.lookAhead(LONGEST_START);
    AnnotatedLine source = AnnotatedLine.parse(start);
    if (source != null) {
      line.discard(source.length());
      sourceLine(source);
    } else if (line.skip(DASHES)) {
      afterDashes = true;
      inSection = false;
    } else if (mayNameSection && line.lookAhead(line.remaining()).endsWith(":")) {
      inSection = true;
    } else if (listing == null || !listing.annotation(start)) {
      TextEndChecks.skipUnknown(line, context);
    }
  }

  private void sourceLine(AnnotatedLine source) throws ReportException {
    if (source.number() == 0 && line.skip(SOURCE)) {
      endListing();
      if (line.atEnd()) {
        throw line.malformed("expected the path of a source file after Source:");
      }
      listing = new AnnotatedListing(line.rest(), line, context, implied);
      sawSource = true;
      inSection = false;
    } else if (source.number() > 0) {
      if (listing == null) {
        throw line.malformed(line.quoted() + " comes before any Source: line");
      }
      listing.sourceLine(source, !inSection);
    }
  }

  private void endListing() throws ReportException {
    if (listing != null) {
      listing.finish();
      listing = null;
    }
  }
}
