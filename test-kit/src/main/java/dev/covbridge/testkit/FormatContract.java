package dev.covbridge.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.Support;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.testkit.internal.LossNote;
import dev.covbridge.testkit.internal.ReportFacts;
import dev.covbridge.testkit.internal.ReportGenerator;
import dev.covbridge.testkit.internal.TestIo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * Tests that every format that reads and writes one file should pass. Extend it in a JUnit Jupiter
 * test, and name some sample reports.
 *
 * <p>Beyond the tests of {@link ReaderContract}, it writes reports, reads them back and checks
 * that:
 *
 * <ul>
 *   <li>each feature with {@link Support#FULL} support is unchanged;
 *   <li>any other feature is unchanged or is named in the loss note;
 *   <li>no path or function name can pass for a record;
 *   <li>an empty report and a very high line number are no trouble.
 * </ul>
 *
 * <p>The reports are made from fixed seeds, so every run tests the same ones.
 */
public abstract class FormatContract extends ReaderContract {
  /** Tests a format, which need not be installed. */
  protected FormatContract(Format format) {
    super(format);
  }

  /**
   * Tests the installed format of an ID, and so also that it is registered as a service.
   *
   * @throws IllegalArgumentException if no format of that ID reads
   */
  protected FormatContract(String id) {
    super(id);
  }

  @Test
  void theEmptyReportRoundTrips() throws IOException {
    List<Diagnostic> said = new ArrayList<>();

    assertEquals(Report.empty(), roundTrip(Report.empty(), said));
    assertEquals(List.of(), said);
  }

  @Test
  void whatItDeclaresRoundTripsWithoutALossNote() {
    Set<Feature> held = EnumSet.allOf(Feature.class);
    held.removeIf(feature -> feature.supportIn(format) != Support.FULL);

    forRandomReports(
        150,
        seed -> ReportGenerator.with(seed, held),
        report -> {
          List<Diagnostic> said = new ArrayList<>();
          Report back = roundTrip(report, said);
          assertEquals("", LossNote.in(said).text(), "the loss note");
          ReportFacts.assertKeptOrNoted(report, back, said);
        });
  }

  @Test
  void anythingElseIsKeptOrInTheLossNote() {
    forRandomReports(
        300,
        ReportGenerator::any,
        report -> {
          List<Diagnostic> said = new ArrayList<>();
          Report back = roundTrip(report, said);
          ReportFacts.assertKeptOrNoted(report, back, said);
        });
  }

  @Test
  void noPathOrNameCanForgeARecord() throws IOException {
    // Whatever the format's syntax, its own output has the text that starts and ends a record.
    Report other = Report.of(FileCoverage.builder("/x").addLine(9, 9).build());
    String forged =
        "\n" + new String(write(other, new ArrayList<>()), UTF_8) + "\r\n\"/>\"}]\u001b[2J\0";
    FileCoverage file =
        FileCoverage.builder("/project/a" + forged)
            .addLine(1, 1)
            .addFunction("12,f" + forged, 1, 1)
            .build();

    FileCoverage back = roundTrip(file);

    assertEquals("{1=1}", back.lines().toString());
    if (format.support(Feature.FUNCTIONS) != Support.NONE) {
      assertEquals(1, back.functions().size(), "the number of functions");
      FunctionCoverage function = back.functions().get(0);
      assertTrue(function.name().startsWith("12,f"), "the name became " + function.name());
      assertEquals(1, function.count(), "the function's count");
    }
  }

  @Test
  void aVeryHighLineNumberCostsOneEntry() throws IOException {
    FileCoverage file =
        FileCoverage.builder("/project/a.c").addLine(1, 0).addLine(Integer.MAX_VALUE, 1).build();

    int size = write(Report.of(file), new ArrayList<>()).length;

    assertTrue(size < 10_000, "two lines took " + size + " bytes");
    assertEquals(file.lines(), roundTrip(file).lines());
  }

  private static void forRandomReports(
      int tries, LongFunction<Report> generator, ThrowingConsumer<Report> check) {
    // Consecutive seeds would all start with nearly the same random numbers.
    for (long seed : new Random(2).longs(tries).toArray()) {
      assertDoesNotThrow(() -> check.accept(generator.apply(seed)), "the report of seed " + seed);
    }
  }

  private FileCoverage roundTrip(FileCoverage file) throws IOException {
    List<FileCoverage> back = roundTrip(Report.of(file), new ArrayList<>()).files();
    assertEquals(1, back.size(), "the number of files that were read back");
    return back.get(0);
  }

  /** A format may hold its paths relative to the source root, and not the root itself. */
  private Report roundTrip(Report report, List<Diagnostic> saidByWriter) throws IOException {
    Report back = read(write(report, saidByWriter), new ArrayList<>());
    return Report.of(
        back.files().stream()
            .map(
                file -> file.toBuilder().path(SourcePaths.resolve("/project", file.path())).build())
            .toList());
  }

  private byte[] write(Report report, List<Diagnostic> said) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TestIo.writer().formats(formats).onDiagnostic(said::add).write(report, format.id(), out);
    return out.toByteArray();
  }
}
