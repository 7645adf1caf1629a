package dev.covbridge.lcov;

import static java.util.Objects.requireNonNullElseGet;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limits;
import dev.covbridge.support.parallel.OrderedWork;
import dev.covbridge.support.scan.LineScanner;
import dev.covbridge.support.scan.NameTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;

/**
 * Reads tracefiles. A large one is cut at the ends of sections, and idle threads parse the pieces.
 * From the first piece that needs a warning or an error on, this thread reads alone, so that every
 * message is what it would be without pieces.
 */
final class TracefileReader implements FormatReader {

  /** Buffers and a table of texts, which serve one piece or input after the other. */
  private record Workspace(NameTable texts, SectionRecords section) {
    static Workspace create() {
      return new Workspace(new NameTable(), new SectionRecords());
    }
  }

  private final Deque<Workspace> idle = new ConcurrentLinkedDeque<>();
  private final Deque<byte[]> freeArrays = new ArrayDeque<>();

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    SectionCutter cutter = new SectionCutter(in, freeArrays);
    Deque<SectionCutter.Piece> unread = new ArrayDeque<>();
    long lines = readPieces(cutter, unread, context);
    List<InputStream> rest = new ArrayList<>();
    unread.forEach(piece -> rest.add(piece.open()));
    rest.add(cutter.rest());
    InputStream joined = new SequenceInputStream(Collections.enumeration(rest));
    parse(names -> new LineScanner(joined, context, names), lines, context);
  }

  /** Returns the number of lines read, and leaves in {@code unread} the pieces that were not. */
  private long readPieces(
      SectionCutter cutter, Deque<SectionCutter.Piece> unread, ReadContext context)
      throws IOException {
    Limits limits = context.limits();
    long lines = 0;
    try (OrderedWork<PieceContext> work = new OrderedWork<>(context.parallelism())) {
      while (true) {
        while (work.wantsMore()) {
          SectionCutter.Piece piece = cutter.next();
          if (piece == null) {
            break;
          }
          unread.add(piece);
          work.add(() -> parse(piece, limits));
        }
        PieceContext done = work.isEmpty() ? null : work.next();
        if (done == null || !done.clean) {
          return lines;
        }
        cutter.recycle(unread.remove());
        lines += done.lines;
        done.passTo(context);
      }
    }
  }

  private PieceContext parse(SectionCutter.Piece piece, Limits limits) throws IOException {
    PieceContext context = new PieceContext(limits);
    try {
      context.lines =
          parse(
              names -> new LineScanner(piece.bytes(), piece.length(), context, names), 0, context);
    } catch (ReportException e) {
      context.clean = false;
    }
    return context;
  }

  /** Parses what follows so many lines, and returns the number of its last line. */
  private long parse(Function<NameTable, LineScanner> scanner, long linesAbove, ReadContext context)
      throws IOException {
    Workspace workspace = requireNonNullElseGet(idle.poll(), Workspace::create);
    LineScanner line = scanner.apply(workspace.texts());
    line.startAfter(linesAbove);
    new TracefileParser(line, context, workspace.section()).parse();
    idle.push(workspace);
    return line.line();
  }
}
