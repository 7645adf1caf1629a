package dev.covbridge.gcov;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.Support;
import dev.covbridge.support.scan.LineScanner;
import dev.covbridge.support.scan.NameTable;
import java.util.ServiceLoader;

/** The annotated sources that plain {@code gcov} writes. */
public final class GcovAnnotatedFormat implements Format {
  private static final int LONG_HEAD = 60_000;

  /** Creates the format, for {@link ServiceLoader}. */
  public GcovAnnotatedFormat() {}

  @Override
  public String id() {
    return "gcov-text";
  }

  @Override
  public String description() {
    return "gcov's annotated source, of GCC, llvm-cov gcov and Keil";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case FUNCTIONS, BRANCHES, BRANCH_COUNTS, NOT_EVALUATED, BRANCH_FLAGS, MCDC -> Support.FULL;
      case BRANCH_BLOCKS -> Support.PARTIAL;
      default -> Support.NONE;
    };
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    // With -f, the summaries of all functions come first, and may be more than the head holds.
    boolean manySummaries = head.length() > LONG_HEAD && head.startsWith("Function '");
    if (!manySummaries && !head.contains("0:Source:")) {
      return false;
    }
    String first =
        (manySummaries ? head.substring(0, head.lastIndexOf('\n') + 1) : head)
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !AnnotatedLine.isSummary(line))
            .findFirst()
            .orElse("");
    if (first.isEmpty()) {
      return manySummaries;
    }
    // A listing without its header is recognized too, so that it gives an error instead of being
    // skipped. gcov pads its line numbers, which tells "12:    7:" from a log's time, "12:07:".
    AnnotatedLine line = AnnotatedLine.parse(first);
    return line != null && (line.number() == 0 || first.startsWith(line.count() + ": "));
  }

  @Override
  public FormatReader newReader() {
    NameTable names = new NameTable();
    return (in, context) ->
        new AnnotatedParser(new LineScanner(in, context, names), context).parse();
  }
}
