package dev.covbridge.istanbul;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.Lookalike;
import dev.covbridge.format.Support;
import java.util.List;
import java.util.ServiceLoader;

/** The {@code coverage-final.json} of nyc, Jest, Vitest and c8. */
public final class IstanbulFormat implements Format {
  /** Creates the format, for {@link ServiceLoader}. */
  public IstanbulFormat() {}

  @Override
  public String id() {
    return "istanbul";
  }

  @Override
  public boolean givesWay() {
    return true;
  }

  @Override
  public String description() {
    return "Istanbul's JSON, from nyc, Jest, Vitest and c8";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case FUNCTIONS, FUNCTION_ENDS, BRANCHES, BRANCH_COUNTS, BRANCH_BLOCKS, EMPTY_FILES ->
          Support.FULL;
      default -> Support.NONE;
    };
  }

  @Override
  public boolean holdsStatements() {
    return true;
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    return head.startsWith("{") && IstanbulHead.of(head) != IstanbulHead.OTHER;
  }

  @Override
  public int specificity(String head) {
    return IstanbulHead.of(head) == IstanbulHead.COVERAGE ? 0 : -1;
  }

  @Override
  public List<Lookalike> lookalikes() {
    return List.of(
        Lookalike.of(
            "Istanbul's summary, which has only totals",
            "\\{\\s*+\"total\"\\s*+:\\s*+\\{\\s*+\"(lines|statements|functions|branches)\"\\s*+:\\s*+\\{",
            "use the json reporter, which writes coverage-final.json"),
        Lookalike.of(
            "raw coverage of V8",
            "\\{\\s*+\"result\"\\s*+:\\s*+\\[\\s*+\\{\\s*+\"scriptId\"",
            "run c8 report with the json reporter, which writes coverage-final.json"));
  }

  @Override
  public FormatReader newReader() {
    return new CoverageMapReader();
  }
}
