package dev.covbridge.gcov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.Branches;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.support.scan.LineScanner;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The grammar of intermediate text: each {@code file:} record holds until the next. */
final class IntermediateParser {
  private static final byte[] LCOUNT = LineScanner.prefix("lcount:");
  private static final byte[] BRANCH = LineScanner.prefix("branch:");
  private static final byte[] FUNCTION = LineScanner.prefix("function:");
  private static final byte[] FILE = LineScanner.prefix("file:");
  private static final byte[] CWD = LineScanner.prefix("cwd:");
  private static final byte[] VERSION = LineScanner.prefix("version:");

  private final LineScanner line;
  private final ReadContext context;
  private String directory = "";
  private String path = "";
  private @Nullable SourceRecord source;
  private BranchBlock block = new BranchBlock();
  private int blockLine;
  private boolean sawRecord;
  private boolean hasVersion;

  IntermediateParser(LineScanner line, ReadContext context) {
    this.line = line;
    this.context = context;
  }

  void parse() throws IOException {
    while (line.advance()) {
      try {
        record();
      } catch (ReportException e) {
        context.skipOrThrow(e);
      }
    }
    endFile();
    if (!sawRecord) {
      throw context.malformed(line.line(), 0, "found no record of gcov's intermediate text");
    }
    TextEndChecks.checkEnd(line, context);
  }

  private void record() throws ReportException {
    if (line.skip(LCOUNT)) {
      endBlock();
      int number = line.integer("a line number");
      line.comma("an execution count");
      long count = line.count(path);
      if (line.skip(',') && line.digits() < 0) {
        throw line.malformed("expected 0 or 1 at the end of " + line.quoted());
      }
      source().addLine(number, count);
    } else if (line.skip(BRANCH)) {
      branch();
    } else if (line.skip(FUNCTION)) {
      function();
    } else if (line.skip(FILE)) {
      beginFile();
    } else if (line.skip(CWD)) {
      directory = line.rest();
    } else if (line.skip(VERSION)) {
      hasVersion = true;
    } else {
      TextEndChecks.skipUnknown(line, context);
      return;
    }
    sawRecord = true;
  }

  private void branch() throws ReportException {
    int number = line.integer("a line number");
    line.comma("taken, nottaken or notexec");
    String state = line.rest();
    long count =
        switch (state) {
          case "taken" -> 1;
          case "nottaken" -> 0;
          case "notexec" -> Branches.NOT_EVALUATED;
          default ->
              throw line.malformed(
                  "expected taken, nottaken or notexec but found " + Diagnostic.quote(state));
        };
    if (number != blockLine) {
      endBlock();
      blockLine = number;
    }
    source().checkWidth(block.size() + 1L, line.line());
    block.add(count, BranchBlock.PLAIN, "");
  }

  /** Reads {@code function:LINE,COUNT,NAME}, or GCC 8's form with an end line before the count. */
  private void function() throws ReportException {
    int start = line.integer("a line number");
    line.comma("an execution count");
    int end = 0;
    if (line.lookAhead(80).matches("(?s)[0-9]+,-?[0-9]+,.+")) {
      end = line.integer("an end line");
      line.comma("an execution count");
    }
    long count = line.count(path);
    line.comma("a name");
    if (line.atEnd()) {
      throw line.malformed("expected a function's name at the end of " + line.quoted());
    }
    source().addFunction(line.rest(), "", start, end, count);
  }

  private void beginFile() throws ReportException {
    endFile();
    if (line.atEnd()) {
      throw line.malformed("expected the path of a source file after file:");
    }
    path = SourcePaths.resolve(directory, line.rest());
    source = new SourceRecord(context);
    source.markEstimated();
  }

  private SourceRecord source() throws ReportException {
    if (source == null) {
      throw line.malformed(line.quoted() + " comes before any file: record");
    }
    return source;
  }

  private void endBlock() throws ReportException {
    if (block.size() > 0) {
      source().addBlock(blockLine, block, line.line());
      block = new BranchBlock();
    }
  }

  private void endFile() throws ReportException {
    endBlock();
    if (source != null && !source.isEmpty()) {
      // The format has no flags. Only GCC 8 states a version; GCC 7 passes for clang.
      context.add(
          source.build(path, (lines, branches) -> hasVersion ? Compilers.GCC : Compilers.CLANG));
    }
    source = null;
  }
}
