package dev.covbridge.examples;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.compare.Patch;
import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Formats;
import dev.covbridge.io.Input;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.LineCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import dev.covbridge.summary.Gate;
import dev.covbridge.summary.Summary;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;

/** The manual's shorter examples. They expect {@code lcov.info} and {@code change.diff} here. */
public final class Snippets {
  private Snippets() {}

  /** Runs each example. */
  public static void main(String[] args) throws IOException {
    Report report = Covbridge.read(Path.of("lcov.info"));
    Covbridge.write(report, "cobertura", Path.of("coverage.xml"));

    gate(report);
    lookInto(report);
    raiseLimit();
    handleErrors();
    addFormat(report);
  }

  private static void gate(Report report) throws IOException {
    Patch patch = Patch.read(Input.of(Path.of("change.diff")));
    PatchCoverage changed =
        PatchCoverage.of(report, patch, Sources.under(Path.of(".")), System.err::println);
    Gate.Outcome outcome = Gate.of(Metric.LINES, new BigDecimal("80")).check(changed);

    System.out.println("changed lines: " + changed.totals().lines() + " " + outcome);
  }

  private static void lookInto(Report report) {
    System.out.println(report); // 2 files: lines 75.0% (3/4), functions 50.0% (1/2)
    for (FileCoverage file : report.files()) {
      for (LineCoverage line : file.lines().onLines(number -> number <= 100)) {
        if (!line.isCovered()) {
          System.out.println("missed: " + file.path() + ":" + line.number());
        }
      }
    }
    Summary.byFunction(report).stream().limit(10).forEach(System.out::println); // The worst.
  }

  private static void raiseLimit() throws IOException {
    ReportLoader loader =
        Covbridge.loader().limits(Limits.defaults().with(Limit.RECORD_LENGTH, 64 << 20));

    System.out.println("read back: " + loader.load(Path.of("coverage.xml")).totals().lines());
  }

  private static void handleErrors() throws IOException {
    try {
      Covbridge.read(Path.of("missing.info"));
    } catch (ReportException e) {
      Diagnostic error = e.diagnostic();
      System.out.println(error.kind() + ": " + error.message());
    }
  }

  private static void addFormat(Report report) throws IOException {
    Formats formats = Formats.installed().with(new CsvFormat());
    Covbridge.writer().formats(formats).write(report, "csv", Path.of("lines.csv"));
  }
}
