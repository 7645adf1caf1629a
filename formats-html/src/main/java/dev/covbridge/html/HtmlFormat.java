package dev.covbridge.html;

import dev.covbridge.format.Feature;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Support;
import dev.covbridge.format.WriteContext;
import dev.covbridge.summary.Thresholds;
import dev.covbridge.summary.Verdict;
import dev.covbridge.summary.VerdictFormat;
import java.io.IOException;
import java.util.ServiceLoader;
import java.util.Set;

/** Static HTML pages of a report or of a verdict, for people to read. It is only written. */
public final class HtmlFormat implements VerdictFormat {
  /** The option that names the report on every page. */
  static final String TITLE = "title";

  /** The option that says where medium and high coverage begin, such as {@code 75,90}. */
  static final String THRESHOLDS = "thresholds";

  /** Creates the format, for {@link ServiceLoader}. */
  public HtmlFormat() {}

  @Override
  public String id() {
    return "html";
  }

  @Override
  public String description() {
    return "A folder of static pages: an index and the annotated sources";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case FUNCTIONS,
          FUNCTION_ENDS,
          READABLE_NAMES,
          BRANCHES,
          BRANCH_COUNTS,
          BRANCH_BLOCKS,
          NOT_EVALUATED,
          BRANCH_FLAGS,
          LABELS,
          UNREACHABLE,
          MCDC,
          TEST_VECTORS,
          VERSIONS,
          EMPTY_FILES ->
          Support.FULL;
      // Regions are shown by shading the source, so a file without its source loses them.
      case REGIONS -> Support.PARTIAL;
      default -> Support.NONE;
    };
  }

  @Override
  public boolean holdsStatements() {
    return true;
  }

  @Override
  public boolean holdsTests() {
    return true;
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public boolean writesFolder() {
    return true;
  }

  @Override
  public Set<String> options() {
    return Set.of(TITLE, THRESHOLDS);
  }

  @Override
  public void checkOption(String name, String value) {
    if (name.equals(THRESHOLDS)) {
      var unused = Thresholds.parse(value);
    } else if (name.equals(TITLE) && value.isBlank()) {
      throw new IllegalArgumentException("expected a title that is not blank");
    }
  }

  @Override
  public FormatWriter newWriter() {
    return new HtmlWriter();
  }

  @Override
  public void write(Verdict verdict, WriteContext context) throws IOException {
    ChangeWriter.write(verdict, context);
  }
}
