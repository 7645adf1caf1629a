package dev.covbridge.fuzz;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.capture.internal.BinaryHeader;
import dev.covbridge.capture.internal.CoverageMapping;
import dev.covbridge.capture.internal.FileBytes;
import dev.covbridge.capture.internal.GcovHeader;
import dev.covbridge.capture.internal.NotesSources;
import dev.covbridge.capture.internal.ProfileHeader;
import dev.covbridge.capture.internal.ProfilePart;
import dev.covbridge.compare.Comparison;
import dev.covbridge.compare.Patch;
import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.exclude.Markers;
import dev.covbridge.exclude.NoiseFilter;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.io.Input;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Feeds bytes to one parser. Bad input may cause a {@link ReportException} and nothing else, and
 * whatever is accepted must be writable in every format and readable from there.
 */
public final class Targets {
  private static final Formats FORMATS = Formats.installed();
  private static final List<Format> BOTH_WAYS =
      FORMATS.all().stream().filter(format -> format.canWrite() && format.canRead()).toList();
  // Lower than the defaults, so that the time goes into parsing and not into large valid reports.
  private static final Limits LIMITS =
      Limits.defaults()
          .with(Limit.IMPLIED_ITEMS, 2000)
          .with(Limit.REGION_LINES, 2000)
          .with(Limit.BRANCHES_PER_LINE, 500);
  private static final Report SAMPLE = sample();
  private static final Exclusions EXCLUSIONS = everyExclusion();

  private Targets() {}

  /** Jazzer's entry point. The system property {@code target} names the parser. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    run(System.getProperty("target"), data);
  }

  /**
   * Runs a reading format's ID, {@code containers}, {@code patch}, {@code markers} or {@code
   * headers}.
   */
  static void run(String target, byte[] data) throws IOException {
    switch (target) {
      case "patch" -> patch(data);
      case "markers" -> markers(data);
      case "headers" -> headers(data);
      case "containers" -> report(loader(), data);
      default -> report(loader().format(target), data);
    }
  }

  private static ReportLoader loader() {
    return Covbridge.loader().formats(FORMATS).parallelism(Parallelism.of(1));
  }

  private static void report(ReportLoader loader, byte[] data) throws IOException {
    Report report;
    try {
      report =
          loader
              .limits(LIMITS)
              .keepGoing(data.length % 2 == 0)
              .onDiagnostic(Targets::rejectCrash)
              .load(new ByteArrayInputStream(data), "input");
    } catch (ReportException expected) {
      if (expected.diagnostic().kind() == Kind.FORMAT_FAILED) {
        throw expected;
      }
      return;
    }
    String id = BOTH_WAYS.get(data.length / 2 % BOTH_WAYS.size()).id();
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    Covbridge.writer().formats(FORMATS).parallelism(Parallelism.of(1)).write(report, id, written);
    Report back = loader().format(id).load(new ByteArrayInputStream(written.toByteArray()), id);
    if (report.totals().lines().covered() > 0 && back.totals().lines().covered() == 0) {
      throw new AssertionError("the covered lines did not survive " + id);
    }
  }

  /** When keeping going, a reader's unchecked exception shows only in the words of a warning. */
  private static void rejectCrash(Diagnostic said) {
    if (said.kind() == Kind.SKIPPED_ERROR && said.message().startsWith("the format ")) {
      throw new AssertionError(said);
    }
  }

  private static void patch(byte[] data) {
    Patch patch;
    try {
      patch = Patch.read(Input.of(new ByteArrayInputStream(data), "input"));
    } catch (ReportException expected) {
      return;
    }
    long changed =
        PatchCoverage.of(SAMPLE, patch, Sources.none(), diagnostic -> {}).totals().lines().total();
    if (changed > SAMPLE.totals().lines().total()
        || Comparison.of(SAMPLE, SAMPLE, patch, Sources.none()).paths().isEmpty()) {
      throw new AssertionError("the patch made lines appear or vanish");
    }
  }

  private static void markers(byte[] data) throws IOException {
    Report left = EXCLUSIONS.apply(SAMPLE, path -> Optional.of(data), diagnostic -> {});
    if (!left.totals().lines().plus(left.excluded().lines()).equals(SAMPLE.totals().lines())) {
      throw new AssertionError("lines were lost without being counted as excluded");
    }
  }

  private static void headers(byte[] data) throws IOException {
    List<FileBytes.Parser<?>> parsers =
        List.of(
            GcovHeader::ofNotes,
            GcovHeader::ofCounters,
            NotesSources::relative,
            Targets::profile,
            Targets::mapping);
    for (FileBytes.Parser<?> parser : parsers) {
      try {
        parser.parse(new FileBytes(new SeekableInMemoryByteChannel(data), Path.of("input")));
      } catch (ReportException expected) {
        // Most input is no file of this parser's kind.
      }
    }
  }

  private static List<ProfilePart.Function> profile(FileBytes file) throws IOException {
    List<ProfilePart.Function> all = new ArrayList<>();
    for (ProfilePart part : ProfileHeader.of(file).parts()) {
      ProfilePart.Functions functions = part.functions();
      all.addAll(functions == null ? List.of() : functions.read(name -> true));
    }
    return all;
  }

  private static Optional<CoverageMapping> mapping(FileBytes file) throws IOException {
    Optional<BinaryHeader> header = BinaryHeader.of(file);
    return header.isEmpty()
        ? Optional.empty()
        : Optional.of(CoverageMapping.of(file, header.get()));
  }

  private static Report sample() {
    FileCoverage.Builder file =
        FileCoverage.builder("a.cpp").addFunction("f", 1, 1).addFunction("g", 12, 0);
    for (int line = 1; line <= 24; line++) {
      file.addLine(line, line % 3).addBranches(line, line % 2, 0);
    }
    return Report.of(file.build(), file.path("a.rs").build());
  }

  private static Exclusions everyExclusion() {
    Exclusions.Builder rules =
        Exclusions.builder()
            .markers(Markers.defaults().withBlock(Pattern.compile("mod")))
            .requireReason()
            .warnOfHits();
    Arrays.stream(NoiseFilter.values()).forEach(rules::filter);
    return rules.build();
  }
}
