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
  private final ReadPass reading;
  private final UnreadFiles unread;
  private final Map<String, Queue<FormatReader>> idleReaders = new ConcurrentHashMap<>();

  ReaderDispatcher(Formats formats, @Nullable Format forced, ReadPass reading) {
    this.candidates =
        forced != null ? List.of(forced) : formats.all().stream().filter(Format::canRead).toList();
    this.forced = forced;
    this.reading = reading;
    this.unread = new UnreadFiles(formats);
  }

  @Override
  public void read(InputFile entry, PeekStream raw) throws IOException {
    PeekStream in = Encodings.plain(raw);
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
      ReportContext context = new ReportContext(reading, entry, format, detector.linesSkipped());
      if (forced != null || !TentativeContext.isOptional(entry, format)) {
        read(entry.name(), format, in, context);
      } else if (!tryToRead(entry, format, in, context)) {
        return;
      }
      context.finish();
      entry.origin().foundReport();
      if (ownOutput) {
        entry.origin().foundOwnOutput(entry.name());
      }
    }
  }

  private boolean tryToRead(InputFile entry, Format format, PeekStream in, ReadContext context)
      throws IOException {
    TentativeContext tentative = new TentativeContext(context);
    try {
      read(entry.name(), format, in, tentative);
      tentative.confirm();
    } catch (ReportException e) {
      entry.origin().foundUnreadable(entry.name(), e.diagnostic());
      return false;
    }
    return true;
  }

  private void read(String name, Format format, PeekStream in, ReadContext context)
      throws IOException {
    Queue<FormatReader> idle =
        idleReaders.computeIfAbsent(format.id(), id -> new ConcurrentLinkedQueue<>());
    try {
      FormatReader reader = requireNonNullElseGet(idle.poll(), format::newReader);
      reading.spare().occupy(() -> reader.read(in, context));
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
