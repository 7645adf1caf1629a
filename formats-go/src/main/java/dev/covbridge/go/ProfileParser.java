package dev.covbridge.go;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Producer;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import dev.covbridge.support.scan.ImpliedItemLimit;
import dev.covbridge.support.scan.LineScanner;
import dev.covbridge.support.scan.SourceOfReport;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads one profile. Each mode line starts a section, which merges like an input of its own. A
 * file's blocks may lie anywhere in a section, so its files are handed over when it ends.
 */
final class ProfileParser {
  private static final Producer GO = Producer.of("Go", Producer.Trait.DISJOINT_STATEMENTS);

  private static final Pattern OTHER_ROW =
      Pattern.compile("^mode: |\\.go:[0-9]|:[0-9]++\\.[0-9]++,[0-9]++\\.[0-9]");

  private final LineScanner rows;
  private final ReadContext context;
  private final ImportPaths paths;
  private final ImpliedItemLimit impliedLines;
  private final int longestBlock;
  private final Map<String, FileBlocks> files = new LinkedHashMap<>();
  private @Nullable FileBlocks current;
  private boolean setMode;
  private boolean empty = true;
  private boolean hasSplitBlocks;
  private boolean splitInDoubt;

  ProfileParser(LineScanner rows, ReadContext context, ImportPaths paths) {
    this.rows = rows;
    this.context = context;
    this.paths = paths;
    this.impliedLines = new ImpliedItemLimit(context);
    this.longestBlock = context.limits().get(Limit.REGION_LINES);
  }

  void parse() throws IOException {
    if (!rows.advance() || !takeModeLine()) {
      throw rows.malformed(
          "expected \"mode: set\", \"mode: count\" or \"mode: atomic\" but found " + rows.quoted());
    }
    while (rows.advance()) {
      BlockRow row = BlockRow.take(rows);
      if (row != null && isRunTogether(row.path())) {
        context.skipOrThrow(
            rows.malformed(
                "two rows share this line, as when a profile without a final line end is joined to another: "
                    + rows.quoted()));
      } else if (row != null) {
        add(row);
      } else if (!takeModeLine()) {
        context.skipOrThrow(
            rows.malformed(
                "expected PATH:LINE.COLUMN,LINE.COLUMN STATEMENTS COUNT but found "
                    + rows.quoted()));
      }
    }
    endSection();
    if (empty) {
      context.warn(Kind.EMPTY_INPUT, 0, "the profile lists no code");
    }
    noteSplitBlocks();
    paths.noteUnresolved();
  }

  /**
   * A row is parsed from the right, so whatever stands before it on its line ends up in its path.
   */
  private static boolean isRunTogether(String path) {
    return path.indexOf(':') >= 0 && OTHER_ROW.matcher(path).find();
  }

  private boolean takeModeLine() throws IOException {
    String line = rows.lookAhead(rows.remaining());
    if (!GoFormat.isModeLine(line)) {
      return false;
    }
    endSection();
    setMode = line.endsWith("set");
    return true;
  }

  private void add(BlockRow row) throws ReportException {
    if (row.span().endLine() - row.span().startLine() >= longestBlock) {
      throw rows.exceeded(Limit.REGION_LINES);
    }
    if (!rows.isTerminated()) {
      context.warn(
          Kind.INCOMPLETE_INPUT, rows.line(), "the last row has no line end, and may be cut off");
    }
    if (current == null || !current.path().equals(row.path())) {
      if (current != null) {
        current.pause();
      }
      current = files.computeIfAbsent(row.path(), path -> new FileBlocks(path, setMode));
    }
    current.add(row);
    impliedLines.listed(1);
    empty = false;
  }

  private void endSection() throws IOException {
    current = null;
    paths.expect(files.keySet());
    boolean repeatsCounts =
        files.values().stream().anyMatch(file -> SplitBlocks.showIn(file.blocks()));
    for (Iterator<FileBlocks> each = files.values().iterator(); each.hasNext(); each.remove()) {
      FileBlocks file = each.next();
      String path = file.path();
      Statements blocks =
          repeatsCounts ? corrected(file.finish(context), path) : file.finish(context);
      paths.add(
          FileCoverage.builder(path)
              .producer(hasTruePlaces(blocks) ? GO : Producer.UNKNOWN)
              .statements(blocks)
              .lines(linesOf(blocks, file.path()))
              .ranOrNot(setMode)
              .build());
    }
  }

  private Statements corrected(Statements blocks, String path) {
    SplitBlocks split =
        new SplitBlocks(blocks, SourceOfReport.lines(context, paths.sourceOf(path)));
    Statements corrected = split.corrected();
    hasSplitBlocks = true;
    splitInDoubt |= split.isInDoubt();
    return corrected;
  }

  private void noteSplitBlocks() {
    String message =
        "Go 1.27.0 repeats a block's statements in each of its pieces; they were counted once, so the total is below that of go test -cover";
    if (splitInDoubt) {
      context.report(
          Diagnostic.of(
                  Kind.INCOMPLETE_INPUT,
                  context.position(0, 0),
                  message + ", and only an estimate without the sources")
              .withAdvice("name their folder with %s", SettingName.SOURCE_ROOT));
    } else if (hasSplitBlocks) {
      context.warn(Kind.COUNTED_DIFFERENTLY, 0, message);
    }
  }

  /**
   * A {@code //line} directive can make blocks overlap. It gives column 0, or ends before starts.
   */
  private static boolean hasTruePlaces(Statements blocks) {
    for (int i = 0; i < blocks.size(); i++) {
      Span span = blocks.span(i);
      if (span.startColumn() == 0 || span.endColumn() == 0 || span.endLine() < span.startLine()) {
        return false;
      }
    }
    return true;
  }

  private Lines linesOf(Statements blocks, String path) throws ReportException {
    Lines.Builder lines = Lines.builder();
    boolean warned = false;
    for (int i = 0; i < blocks.size(); i++) {
      Span span = blocks.span(i);
      if (span.startLine() > 0 && span.endLine() >= span.startLine()) {
        int length = lineCount(span);
        impliedLines.implied(length, 0);
        for (int offset = 0; offset < length; offset++) {
          lines.add(span.startLine() + offset, blocks.count(i));
        }
      } else if (!warned) {
        warned = true;
        context.warn(
            Kind.DROPPED_RECORD,
            0,
            path
                + ": a block from line "
                + span.startLine()
                + " to line "
                + span.endLine()
                + " covers no line, so only its statements count");
      }
    }
    return setMode ? atMostOnce(lines.build()) : lines.build();
  }

  /** The end is exclusive, so a block that ends in column 1 holds nothing of that line. */
  static int lineCount(Span span) {
    int below = span.endLine() - span.startLine();
    return below > 0 && span.endColumn() == 1 ? below : below + 1;
  }

  private static Lines atMostOnce(Lines lines) {
    long[] counts = new long[lines.size()];
    Arrays.setAll(counts, i -> Math.min(1, lines.count(i)));
    return lines.withCounts(counts);
  }
}
