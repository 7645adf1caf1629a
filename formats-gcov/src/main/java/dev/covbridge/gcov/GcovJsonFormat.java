package dev.covbridge.gcov;

import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Lookalike;
import dev.covbridge.format.Support;
import java.util.List;
import java.util.ServiceLoader;

/** The JSON of GCC 9 and later. */
public final class GcovJsonFormat implements Format {
  /** The extensions of what GCC compiles: the C family, Fortran, Ada and D. */
  static final String GCC_SOURCES =
      "c|h|cc|hh|cpp|hpp|cxx|hxx|c\\+\\+|m|mm|cu|f|f\\d\\d|for|ad[bs]|d";

  private static final String RUN_GCOV =
      "give the build folder to %s, or run gcov first: gcov --branch-probabilities --json-format FILE.gcda";

  /** Creates the format, for {@link ServiceLoader}. */
  public GcovJsonFormat() {}

  @Override
  public String id() {
    return "gcov-json";
  }

  @Override
  public String description() {
    return "gcov's JSON, of GCC 9 and later; reads versions 1 and 2, writes 1";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case FUNCTIONS, FUNCTION_ENDS, READABLE_NAMES, BRANCH_COUNTS, BRANCH_FLAGS -> Support.FULL;
      case BRANCHES, BRANCH_BLOCKS, NOT_EVALUATED -> Support.PARTIAL;
      default -> Support.NONE;
    };
  }

  @Override
  public List<String> extensions() {
    return List.of(".gcov.json");
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    return head.startsWith("{") && GcovJsonHead.mayBeGcov(head);
  }

  @Override
  public int specificity(String head) {
    return GcovJsonHead.hasOwnKeys(head) ? 0 : -1;
  }

  @Override
  public List<Lookalike> lookalikes() {
    return List.of(
        Lookalike.of(
            "binary gcov data (.gcda)",
            "adcg|gcda[^\\n]{0,12}\\x00",
            RUN_GCOV,
            SettingName.CAPTURE),
        Lookalike.of(
            "binary gcov notes (.gcno)",
            "oncg|gcno[^\\n]{0,12}\\x00",
            RUN_GCOV,
            SettingName.CAPTURE));
  }

  @Override
  public FormatReader newReader() {
    return new GcovJsonReader();
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public int suitability(String extension) {
    return extension.matches(GCC_SOURCES) ? 0 : -1;
  }

  @Override
  public FormatWriter newWriter() {
    return new GcovJsonWriter();
  }
}
