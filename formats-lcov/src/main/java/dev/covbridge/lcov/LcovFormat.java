package dev.covbridge.lcov;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Support;
import java.util.List;
import java.util.ServiceLoader;

/** Reads every dialect of lcov's tracefile, and writes the one that every consumer accepts. */
public final class LcovFormat implements Format {
  private static final List<String> OPENING_TAGS = List.of("TN:", "SF:", "KF:");
  private static final List<String> NUMBERED_TAGS =
      List.of("DA:", "FN:", "FNDA:", "FNL:", "FNA:", "BRDA:", "MCDC:");

  /** Creates the format, for {@link ServiceLoader}. */
  public LcovFormat() {}

  @Override
  public String id() {
    return "lcov";
  }

  @Override
  public String description() {
    return "lcov tracefile; reads every dialect, writes the one that every consumer accepts";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case FUNCTIONS, BRANCHES, BRANCH_COUNTS, BRANCH_BLOCKS, NOT_EVALUATED, EMPTY_FILES ->
          Support.FULL;
      default -> Support.NONE;
    };
  }

  @Override
  public List<String> extensions() {
    return List.of(".info", ".lcov", ".dat");
  }

  @Override
  public boolean holdsTests() {
    return true;
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    int at = 0;
    while (head.startsWith("#", at)
        || head.startsWith("TD:", at)
        || isLogOfTrueNegatives(head, at)
        || head.startsWith("\n", at)
        || head.startsWith("\r", at)) {
      at = head.indexOf('\n', at) + 1;
      if (at == 0) {
        return false;
      }
    }
    for (String tag : OPENING_TAGS) {
      if (head.startsWith(tag, at)) {
        return true;
      }
    }
    // A tracefile that lost its start is claimed too, so that it fails and is not skipped.
    for (String tag : NUMBERED_TAGS) {
      int value = at + tag.length();
      if (head.startsWith(tag, at)
          && value < head.length()
          && Character.isDigit(head.charAt(value))) {
        return true;
      }
    }
    return false;
  }

  /** A line such as {@code TN: 5 FP: 3} starts a tracefile only if a record follows it. */
  private static boolean isLogOfTrueNegatives(String head, int at) {
    return head.startsWith("TN: ", at) && at + 4 < head.length() && head.charAt(at + 4) > ' ';
  }

  @Override
  public FormatReader newReader() {
    return new TracefileReader();
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  /** Tracefiles are read by the tools of every language. */
  @Override
  public int suitability(String extension) {
    return 1;
  }

  @Override
  public FormatWriter newWriter() {
    return new TracefileWriter(false);
  }
}
