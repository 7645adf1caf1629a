package dev.covbridge.internal.pipeline.write;

import dev.covbridge.demangle.Demangler;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.WriteContext;
import dev.covbridge.internal.helper.link.RequiredLibrary;
import dev.covbridge.internal.helper.log.FormatFailure;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.internal.helper.work.Interrupts;
import dev.covbridge.internal.helper.work.TaskQueue;
import dev.covbridge.io.Output;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import dev.covbridge.summary.Verdict;
import dev.covbridge.summary.VerdictFormat;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The writing of one output. Thread-safe. */
public final class OutputContext implements WriteContext {
  private final Format format;
  private final Output output;
  private final WriteSettings settings;
  private final StagedFiles staging;
  private final LossNote losses = new LossNote();
  private final Set<OutputGuard> unclosed = ConcurrentHashMap.newKeySet();
  private final Set<Throwable> callersFailures = ConcurrentHashMap.newKeySet();
  private @Nullable FolderTarget folder;
  private int parts;

  /** Prepares to write {@code output} into {@code staging}. */
  public OutputContext(Format format, Output output, WriteSettings settings, StagedFiles staging) {
    this.format = format;
    this.output = output;
    this.settings = settings;
    this.staging = staging;
  }

  /** Runs the format's writer, then notes what the format could not hold. */
  public void write(Report report) throws IOException {
    produce(
        () -> {
          // Counting comes first, as it has the functions of all files sorted in parallel.
          losses.count(report, format, settings.parallelism());
          runWriter(() -> format.newWriter().write(report, this));
        });
    losses.tell(report, format, settings.formats(), settings.log());
  }

  /** Has the format, which must be a {@link VerdictFormat}, write a verdict. */
  public void write(Verdict verdict) throws IOException {
    produce(() -> runWriter(() -> ((VerdictFormat) format).write(verdict, this)));
  }

  private void produce(TaskQueue.Task content) throws IOException {
    Interrupts.check();
    staging.begin(output.name());
    Closeable openFolder = this::closeFolder;
    try (openFolder) {
      content.run();
      if (format.writesFolder()) {
        folder().finish();
      }
      noteEarlierOutput();
    } catch (IOException e) {
      Interrupts.rethrow(e);
      throw unwritable(output.name(), e);
    } catch (LinkageError e) {
      throw RequiredLibrary.missing(output.name(), e);
    }
  }

  private void runWriter(TaskQueue.Task writer) throws IOException {
    Closeable streams = this::closeStreams;
    try (streams) {
      writer.run();
    } catch (RuntimeException | LinkageError | AssertionError e) {
      if (callersFailures.contains(e)) {
        throw e;
      }
      throw FormatFailure.of(output.name(), format.id(), "write", e);
    }
  }

  /** Closes what the writer left open: a compressed file is complete only once it is closed. */
  private void closeStreams() throws IOException {
    IOException first = null;
    for (OutputGuard stream : List.copyOf(unclosed)) {
      try {
        stream.close();
      } catch (IOException e) {
        first = first != null ? first : e;
      }
    }
    if (first != null) {
      throw first;
    }
  }

  /** Such files are not removed: they may be this run's inputs. */
  private synchronized void noteEarlierOutput() {
    Path whole = output.path().orElse(null);
    if (whole == null
        || format.options().isEmpty()
        || format.writesFolder()
        || FileTarget.isSpecial(whole)) {
      return;
    }
    try {
      List<Path> left =
          parts == 0
              ? FileTarget.earlierParts(whole, format)
              : Files.exists(whole) ? List.of(whole) : List.of();
      if (!left.isEmpty()) {
        String names =
            Words.list(
                left.stream().map(file -> String.valueOf(file.getFileName())).sorted().toList());
        report(
            Diagnostic.of(
                Kind.EARLIER_OUTPUT,
                Position.of(output.name()),
                "an earlier run left " + names + ", which this one does not replace"));
      }
    } catch (IOException e) {
      // A folder may be writable and not listable. The output itself is complete.
    }
  }

  static ReportException unwritable(String name, IOException failure) {
    return unwritable(name, failure, "");
  }

  static ReportException unwritable(String name, IOException failure, String consequence) {
    return failure instanceof ReportException known
        ? known
        : new ReportException(
            Diagnostic.of(
                Kind.UNWRITABLE_OUTPUT,
                Position.of(name),
                "cannot be written: " + Words.cause(failure) + consequence),
            failure);
  }

  @Override
  public OutputStream open() throws IOException {
    return guarded(
        output.stream().isPresent()
            ? new CallersStream(output.stream().get(), callersFailures::add)
            : FileTarget.open(output.path().orElseThrow(), staging));
  }

  @Override
  public synchronized OutputStream openPart() throws IOException {
    return guarded(
        FileTarget.openPart(path("numbered parts need a file's name"), ++parts, format, staging));
  }

  @Override
  public OutputStream openFile(String name) throws IOException {
    Interrupts.check();
    return guarded(folder().open(name));
  }

  @Override
  public void report(Diagnostic diagnostic) {
    settings.log().accept(diagnostic);
  }

  @Override
  public void lose(Feature feature, long items) {
    losses.add(feature, items);
  }

  @Override
  public Optional<String> option(String name) {
    return Optional.ofNullable(settings.options().get(name));
  }

  @Override
  public Sources sources() {
    return settings.sources();
  }

  @Override
  public Instant timestamp() {
    return settings.timestamp();
  }

  @Override
  public Parallelism parallelism() {
    return settings.parallelism();
  }

  @Override
  public Demangler demangler() {
    return settings.demangler();
  }

  private OutputStream guarded(OutputStream out) {
    return new OutputGuard(out, output.name(), unclosed);
  }

  private synchronized FolderTarget folder() throws IOException {
    if (folder == null) {
      folder = new FolderTarget(path(format.id() + " needs a folder"), staging);
    }
    return folder;
  }

  private synchronized void closeFolder() throws IOException {
    if (folder != null) {
      folder.close();
    }
  }

  private Path path(String otherwise) throws IOException {
    return output
        .path()
        .filter(path -> !FileTarget.isSpecial(path))
        .orElseThrow(() -> new IOException(otherwise));
  }
}
