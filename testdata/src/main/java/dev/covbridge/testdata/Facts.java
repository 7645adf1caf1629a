package dev.covbridge.testdata;

import dev.covbridge.format.Feature;
import dev.covbridge.model.Report;
import dev.covbridge.testkit.internal.ReportFacts;
import java.io.IOException;
import java.util.List;

/** The test kit's {@link ReportFacts}, for tests that work with {@link Written}. */
public final class Facts {
  private Facts() {}

  /** Returns each line as {@code path:line=count}. */
  public static List<String> lines(Report report) {
    return ReportFacts.lines(report);
  }

  /** Returns the sorted facts of a feature. */
  public static List<String> of(Feature feature, Report report) {
    return ReportFacts.of(feature, report);
  }

  /** Asserts that each feature is read back unchanged, or else is named in the loss note. */
  public static void assertKeptOrNoted(Report report, Written written) throws IOException {
    ReportFacts.assertKeptOrNoted(report, written.readBack().report(), written.diagnostics());
  }
}
