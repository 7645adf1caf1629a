package dev.covbridge.internal.pipeline.write;

import dev.covbridge.format.Format;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells whether a format is of use for a report's languages, so that advice can name it. */
final class FormatAudience {
  private static final String C_FAMILY = "c|h|cc|hh|cpp|hpp|cxx|hxx|c\\+\\+|m|mm|cu";

  /**
   * The formats that only one toolchain's users can do anything with, by the start of their IDs.
   */
  private static final Map<String, String> EXTENSIONS =
      Map.of(
          "gcov", C_FAMILY + "|f|f\\d\\d|for|ad[bs]|d",
          "llvm", C_FAMILY + "|rs|swift",
          "jacoco", "java|kt|scala|groovy");

  private FormatAudience() {}

  static boolean suits(Format format, Report report) {
    return EXTENSIONS.entrySet().stream()
        .filter(family -> format.id().startsWith(family.getKey()))
        .map(family -> Pattern.compile("(?i)\\.(" + family.getValue() + ")$").asPredicate())
        .allMatch(suits -> report.files().stream().map(FileCoverage::path).anyMatch(suits));
  }
}
