package dev.covbridge.gcov;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.Lookalike;
import dev.covbridge.format.Support;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;

/** What {@code gcovr --json} writes. It resembles gcov's JSON, but is filtered and marked. */
public final class GcovrJsonFormat implements Format {
  /** Holds the patterns, so that a run without such a report does not compile them. */
  private static final class Keys {
    static final Pattern VERSION = Pattern.compile("[{,]\\s*+\"gcovr/format_version\"\\s*+:");
    static final Pattern SUMMARY = Pattern.compile("\"gcovr/summary_format_version\"\\s*+:");
    static final Pattern FILES = Pattern.compile("\"files\"\\s*+:\\s*+\\[");
    static final Pattern OWN = Pattern.compile("[{,]\\s*+\"gcovr/\\w++\"\\s*+:");

    /** gcov calls a function's first line "start_line". */
    static final Pattern FUNCTION =
        Pattern.compile(
            "\"functions\"\\s*+:\\s*+\\[\\s*+\\{(?:[^\"}]++|\"[^\"]*+\"){0,40}?\"lineno\"\\s*+:");

    private Keys() {}
  }

  /** Creates the format, for {@link ServiceLoader}. */
  public GcovrJsonFormat() {}

  @Override
  public String id() {
    return "gcovr-json";
  }

  @Override
  public boolean givesWay() {
    return true;
  }

  @Override
  public String description() {
    return "gcovr's JSON, of gcovr 4.2 and later";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case FUNCTIONS, FUNCTION_ENDS, READABLE_NAMES, MCDC, EMPTY_FILES -> Support.FULL;
      case BRANCHES, BRANCH_COUNTS, BRANCH_FLAGS -> Support.FULL;
      case NOT_EVALUATED -> Support.PARTIAL;
      default -> Support.NONE;
    };
  }

  @Override
  public boolean canRead() {
    return true;
  }

  /** Up to gcovr 5.2 the version comes after all files, so the keys inside a file count too. */
  @Override
  public boolean recognizes(String head) {
    if (!head.startsWith("{") || !(head.contains("\"gcovr/") || head.contains("\"lineno\""))) {
      return false;
    }
    if (Keys.VERSION.matcher(head).find()) {
      return true;
    }
    return Keys.FILES.matcher(head).find()
        && !Keys.SUMMARY.matcher(head).find()
        && (Keys.OWN.matcher(head).find()
            || (head.contains("\"execution_count\"") && Keys.FUNCTION.matcher(head).find()));
  }

  @Override
  public List<Lookalike> lookalikes() {
    return List.of(
        Lookalike.of(
            "only gcovr's summary",
            "(?s)\\{(.*?[{,])?\\s*+\"gcovr/summary_format_version\"\\s*:",
            "run gcovr with --json instead of --json-summary"),
        Lookalike.of(
            "gcovr's own JSON",
            "(?s)\\{(.*?[{,])?\\s*+\"gcovr/\\w+\"\\s*:",
            "let its format be detected"));
  }

  @Override
  public FormatReader newReader() {
    return new GcovrJsonReader();
  }
}
