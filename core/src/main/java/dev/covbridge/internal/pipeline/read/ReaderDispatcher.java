package dev.covbridge.internal.pipeline.read;

import static java.util.Objects.requireNonNullElseGet;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.Formats;
import dev.covbridge.format.ReadContext;
import dev.covbridge.internal.helper.decode.Encodings;
import dev.covbridge.internal.helper.decode.PeekStream;
import dev.covbridge.internal.helper.files.Compression;
import dev.covbridge.internal.helper.log.FormatFailure;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.internal.pipeline.detect.FormatDetector;
import dev.covbridge.internal.pipeline.detect.UnreadFiles;
import dev.covbridge.internal.pipeline.open.InputFile;
import dev.covbridge.internal.pipeline.open.InputOpener;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Detects the format of each stream and has it read. Thread-safe. */
final class ReaderDispatcher implements InputOpener.Handler {
  /** A file that the user named is a report for certain; one in a folder is as likely a log. */
  private static final int LINES_ABOVE_NAMED = 1000;

  private static final int LINES_ABOVE_FOUND = 20;

  private static final int SIGNED_HEAD = 1024;

  /** A report below the first lines of such a file is a sample in a test or a manual. */
  private static final Pattern SOURCE_OR_PROSE =
      Pattern.compile(
          "(?s).*\\.(c|cc|cpp|cs|dart|go|h|hpp|java|jsx?|kts?|md|php|py|rb|rs|rst|scala|sh|swift|tsx?)");

  private final List<Format> candidates;
  private final @Nullable Format forced;
  private final Reading reading;
  private final PendingReports pending;
  private final UnreadFiles unread;
  private final Map<String, Queue<FormatReader>> idleReaders = new ConcurrentHashMap<>();

  ReaderDispatcher(Reading reading, PendingReports pending) {
    Formats formats = reading.settings().formats();
    this.forced = reading.settings().forced();
    this.candidates =
        forced != null ? List.of(forced) : formats.all().stream().filter(Format::canRead).toList();
    this.pending = pending;
    this.reading = reading;
    this.unread = new UnreadFiles(formats);
  }

  @Override
  public void read(InputFile entry, PeekStream raw) throws IOException {
    reading.spare().occupy(() -> detectAndRead(entry, Encodings.plain(raw)));
  }

  private void detectAndRead(InputFile entry, PeekStream in) throws IOException {
    FormatDetector detector = new FormatDetector(entry.name(), in, candidates);
    if (!detector.skipBlank() || detector.isEmptyObject()) {
      if (entry.named()) {
        entry.origin().foundEmpty();
        reading
            .log()
            .accept(
                Diagnostic.of(Kind.EMPTY_INPUT, Position.of(entry.name()), "the input is empty"));
      } else {
        entry.origin().skipped(entry.name(), null);
      }
      return;
    }
    Format format = detector.here().orElse(null);
    if (format == null) {
      format = searchOn(entry, detector);
    }
    if (format != null) {
      boolean ownOutput = !entry.named() && format.recognizesOwnOutput(in.peek(SIGNED_HEAD));
      if (readReport(entry, format, in, detector.linesSkipped())) {
        entry.origin().foundReport();
        if (ownOutput) {
          entry.origin().foundOwnOutput(entry.name());
        }
      }
    }
  }

  @Override
  public void folderEnded(String folder) throws IOException {
    reading.spare().occupy(() -> pending.folderEnded(folder));
  }

  /**
   * Reads a report, and tells whether it counts. A search passes over a broken or empty one in a
   * format that {@linkplain Format#givesWay came late}, since such a search passed before it came.
   */
  private boolean readReport(InputFile entry, Format format, PeekStream in, long linesAbove)
      throws IOException {
    boolean optional = forced == null && !entry.named() && format.givesWay();
    boolean mayBeBroken = optional && entry.reach() == InputFile.Reach.FOUND;
    ReportContext context =
        new ReportContext(reading, entry, pending.recordsFor(entry), linesAbove, !mayBeBroken);
    try {
      read(entry.name(), format, in, context);
    } catch (ReportException e) {
      if (mayBeBroken) {
        entry.origin().foundBroken(entry.name(), e.diagnostic());
        pending.passOver(entry, format, e.diagnostic());
        return false;
      }
      // What came before the error counts if the user asked to keep going.
      pending.add(context.report(format));
      throw e;
    }
    Optional<Diagnostic> emptiness = context.emptiness().filter(any -> optional);
    if (emptiness.isPresent()) {
      entry.origin().foundUnreadable(entry.name(), emptiness.get());
      return false;
    }
    pending.add(context.report(format));
    return true;
  }

  private void read(String name, Format format, PeekStream in, ReadContext context)
      throws IOException {
    Queue<FormatReader> idle =
        idleReaders.computeIfAbsent(format.id(), id -> new ConcurrentLinkedQueue<>());
    try {
      FormatReader reader = requireNonNullElseGet(idle.poll(), format::newReader);
      reader.read(in, context);
      idle.add(reader);
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw FormatFailure.of(name, format.id(), "read", e);
    }
    in.drain();
  }

  /** Returns the format of a stream that does not start with a report, or null to skip it. */
  private @Nullable Format searchOn(InputFile entry, FormatDetector detector) throws IOException {
    String head = detector.head();
    Optional<Diagnostic> coverage = unread.withCoverage(entry.name(), head);
    Diagnostic lookalike =
        coverage.or(() -> UnreadFiles.withoutCoverage(entry.name(), head)).orElse(null);
    Optional<Format> below =
        lookalike != null || (!entry.named() && SOURCE_OR_PROSE.matcher(entry.name()).matches())
            ? Optional.empty()
            : detector.below(
                entry.named() || isNamedLikeAReport(entry) ? LINES_ABOVE_NAMED : LINES_ABOVE_FOUND);
    if (below.isPresent()) {
      warnOfLinesAbove(entry.name(), detector);
      return below.get();
    }
    if (!entry.named()) {
      if (coverage.isPresent()) {
        entry.origin().foundUnreadable(entry.name(), coverage.get());
      } else {
        entry.origin().skipped(entry.name(), lookalike);
      }
      return null;
    }
    if (lookalike == null && forced != null) {
      return forced;
    }
    throw new ReportException(lookalike != null ? lookalike : unknown(entry, detector));
  }

  private void warnOfLinesAbove(String name, FormatDetector detector) {
    List<String> skipped = detector.textSkipped();
    String message =
        "skipped "
            + Words.count(detector.linesSkipped(), "line")
            + " above the report: "
            + Diagnostic.quote(skipped.get(0));
    reading.log().accept(Diagnostic.of(Kind.UNKNOWN_TEXT, Position.of(name, 1), message));
    for (String line : skipped.subList(1, skipped.size())) {
      if (line.startsWith("warning: ")) {
        String said = "its producer said " + Diagnostic.quote(line);
        reading.log().accept(Diagnostic.of(Kind.UNKNOWN_TEXT, Position.of(name), said));
      }
    }
  }

  private boolean isNamedLikeAReport(InputFile entry) {
    String name = Compression.withoutSuffix(entry.name());
    return candidates.stream()
        .flatMap(format -> format.extensions().stream())
        .anyMatch(name::endsWith);
  }

  private Diagnostic unknown(InputFile entry, FormatDetector detector) throws IOException {
    String start =
        detector.head().indexOf(0) >= 0
            ? "it holds binary data"
            : "it starts with " + Diagnostic.quote(detector.firstLine());
    List<String> ids = candidates.stream().map(Format::id).toList();
    return Diagnostic.of(
            Kind.NOT_A_REPORT,
            Position.of(entry.name(), detector.linesSkipped() + 1),
            "not a coverage report, or cut off at its start: " + start)
        .withAdvice(
            ids.isEmpty()
                ? "add a covbridge-formats jar"
                : "the formats that can be read are " + Words.list(ids));
  }
}
