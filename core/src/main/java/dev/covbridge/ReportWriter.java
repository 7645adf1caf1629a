package dev.covbridge;

import static java.util.Objects.requireNonNull;

import dev.covbridge.demangle.Demangler;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.internal.helper.log.DiagnosticLog;
import dev.covbridge.internal.pipeline.write.FileTarget;
import dev.covbridge.internal.pipeline.write.OutputContext;
import dev.covbridge.internal.pipeline.write.StagedFiles;
import dev.covbridge.internal.pipeline.write.ViewFormat;
import dev.covbridge.internal.pipeline.write.WriteSettings;
import dev.covbridge.io.Output;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.Report;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import dev.covbridge.summary.Verdict;
import dev.covbridge.summary.VerdictFormat;
import dev.covbridge.summary.VerdictView;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes reports. A file is written beside its target and moved into place once every output of the
 * call is complete, so that a failure leaves existing files as they were.
 *
 * <p>Each setter changes this writer and returns it. Once it is set up, any number of threads may
 * write through it.
 */
public final class ReportWriter {
  private @Nullable Formats formats;
  private @Nullable Sources sources;
  private Demangler demangler = symbols -> symbols;
  private @Nullable Instant timestamp;
  private boolean allWarnings;
  private final Map<String, String> options = new TreeMap<>();
  private Parallelism parallelism = Parallelism.ofProcessors();
  private Consumer<Diagnostic> listener = diagnostic -> {};

  private interface Content {
    void writeTo(OutputContext output) throws IOException;
  }

  ReportWriter() {}

  /** Sets the formats to choose from, in place of the installed ones. */
  public ReportWriter formats(Formats formats) {
    this.formats = requireNonNull(formats);
    return this;
  }

  /**
   * Sets the sources, for formats that show them or name their root. By default the root is the
   * working directory, and no source is read.
   */
  public ReportWriter sources(Sources sources) {
    this.sources = requireNonNull(sources);
    return this;
  }

  /**
   * Sets the demangler for formats that show names to people, as HTML does. By default there is
   * none, and no process is started.
   *
   * @see Demangler#installed()
   */
  public ReportWriter demangler(Demangler demangler) {
    this.demangler = requireNonNull(demangler);
    return this;
  }

  /** Sets the time to record. By default it is {@code SOURCE_DATE_EPOCH} where set, else now. */
  public ReportWriter timestamp(Instant timestamp) {
    this.timestamp = requireNonNull(timestamp);
    return this;
  }

  /**
   * Sets one of a format's {@link Format#options()}. Other formats ignore it, and a note tells if
   * no output's format has it.
   */
  public ReportWriter option(String name, String value) {
    options.put(requireNonNull(name), requireNonNull(value));
    return this;
  }

  /** Sets the threads. By default there is one for each processor. */
  public ReportWriter parallelism(Parallelism parallelism) {
    this.parallelism = requireNonNull(parallelism);
    return this;
  }

  /** Sets who hears of warnings and of the loss note, on the writing thread. */
  public ReportWriter onDiagnostic(Consumer<Diagnostic> listener) {
    this.listener = requireNonNull(listener);
    return this;
  }

  /**
   * Sets whether the listener hears every warning. By default it hears the first few of each kind,
   * and one more that counts the rest.
   */
  public ReportWriter allWarnings(boolean all) {
    this.allWarnings = all;
    return this;
  }

  /**
   * Writes to {@link Output#of(String, Path)}.
   *
   * @throws IOException as {@link #write(Report, List)} does
   */
  public void write(Report report, String format, Path output) throws IOException {
    write(report, List.of(Output.of(format, output)));
  }

  /**
   * Writes to a stream, flushes it and leaves it open.
   *
   * @throws IOException as {@link #write(Report, List)} does
   */
  public void write(Report report, String format, OutputStream output) throws IOException {
    write(report, List.of(Output.of(format, output, "output")));
  }

  /**
   * Writes to several outputs. Streams and devices come last, since they cannot be taken back.
   *
   * @throws IllegalArgumentException if a format cannot be written, or an option is invalid
   * @throws IOException a {@link ReportException} if an output cannot be written; an {@link
   *     InterruptedIOException} if the thread is interrupted
   */
  public void write(Report report, List<Output> outputs) throws IOException {
    Formats known = known();
    FormatBlame.run(
        known, () -> writeAll(outputs, known, known::forWriting, context -> context.write(report)));
  }

  /**
   * Writes a verdict to several outputs, each in one of the {@link #verdictFormats()}.
   *
   * @throws IllegalArgumentException if a format is none of those, or an option is invalid
   * @throws IOException as {@link #write(Report, List)} does
   */
  public void write(Verdict verdict, List<Output> outputs) throws IOException {
    Formats known = known();
    FormatBlame.run(
        known,
        () ->
            writeAll(
                outputs,
                known,
                id -> ViewFormat.find(id, known),
                context -> context.write(verdict)));
  }

  /**
   * Returns the IDs in which a verdict can be written: the {@link VerdictView#formats()}, and those
   * of the formats that are a {@link VerdictFormat}.
   */
  public List<String> verdictFormats() {
    return List.copyOf(ViewFormat.with(known()).keySet());
  }

  private void writeAll(
      List<Output> outputs, Formats known, Function<String, Format> formatOf, Content content)
      throws IOException {
    for (Output output : outputs) {
      Format format = formatOf.apply(output.format());
      for (Map.Entry<String, String> option : options.entrySet()) {
        if (format.options().contains(option.getKey())) {
          format.checkOption(option.getKey(), option.getValue());
        }
      }
    }
    List<Output> ordered = new ArrayList<>(outputs);
    ordered.sort((a, b) -> Boolean.compare(isWrittenInPlace(a), isWrittenInPlace(b)));
    DiagnosticLog log = DiagnosticLog.foldingUnless(allWarnings);
    WriteSettings settings =
        new WriteSettings(
            known,
            sources != null ? sources : new WorkingDirectory(),
            demangler,
            Map.copyOf(options),
            timestamp != null ? timestamp : now(),
            parallelism,
            sources != null ? log : said -> log.accept(blameUnsetSources(said)));
    noteUnusedOptions(outputs, formatOf, log);
    try (StagedFiles staging = new StagedFiles()) {
      for (Output output : ordered) {
        content.writeTo(
            new OutputContext(formatOf.apply(output.format()), output, settings, staging));
      }
      staging.commit();
    }
    log.flushTo(listener);
  }

  /**
   * Returns the files that writing an output may replace: its own and, where an option of its
   * format is set, the numbered parts of an earlier run.
   *
   * @throws IllegalArgumentException if the format cannot be written
   * @throws IOException if the output's folder cannot be listed
   */
  public List<Path> filesReplacedBy(Output output) throws IOException {
    return FormatBlame.during(formats, () -> filesOf(output));
  }

  private List<Path> filesOf(Output output) throws IOException {
    Format format = known().forWriting(output.format());
    List<Path> files = new ArrayList<>();
    if (output.path().isPresent()) {
      files.add(output.path().get());
      if (!Collections.disjoint(format.options(), options.keySet())) {
        files.addAll(FileTarget.earlierParts(output.path().get(), format));
      }
    }
    return List.copyOf(files);
  }

  private static boolean isWrittenInPlace(Output output) {
    return output.path().map(FileTarget::isSpecial).orElse(true);
  }

  private void noteUnusedOptions(
      List<Output> outputs, Function<String, Format> formatOf, Consumer<Diagnostic> log) {
    for (String name : options.keySet()) {
      if (outputs.stream()
          .noneMatch(output -> formatOf.apply(output.format()).options().contains(name))) {
        log.accept(
            Diagnostic.of(
                Kind.UNUSED_OPTION, "no output's format has the option " + Diagnostic.quote(name)));
      }
    }
  }

  /**
   * Where no sources were set, none can be shown. That is likely an oversight, so the note becomes
   * a warning.
   */
  private static Diagnostic blameUnsetSources(Diagnostic said) {
    if (said.kind() != Kind.SOURCES_NOT_SHOWN) {
      return said;
    }
    return Diagnostic.of(Kind.SOURCE_MISMATCH, said.message())
        .withAdvice("set the sources with ReportWriter.sources");
  }

  private Formats known() {
    return formats != null ? formats : Formats.installed();
  }

  private static Instant now() {
    String epoch = System.getenv("SOURCE_DATE_EPOCH");
    return epoch != null && epoch.matches("[0-9]{1,12}")
        ? Instant.ofEpochSecond(Long.parseLong(epoch))
        : Instant.now();
  }

  /** A root for relative paths, under which nothing is read since nobody allowed it. */
  private static final class WorkingDirectory implements Sources {
    private final List<String> roots =
        List.of(SourcePaths.normalize(Path.of("").toAbsolutePath().toString()));

    @Override
    public Optional<byte[]> read(String path) {
      return Optional.empty();
    }

    @Override
    public List<String> roots() {
      return roots;
    }
  }
}
