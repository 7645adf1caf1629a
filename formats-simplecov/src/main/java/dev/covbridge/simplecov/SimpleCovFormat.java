package dev.covbridge.simplecov;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.Support;
import dev.covbridge.support.json.JsonHead;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** SimpleCov's raw {@code .resultset.json}, and the {@code coverage.json} that it makes of that. */
public final class SimpleCovFormat implements Format {
  /** Creates the format, for {@link ServiceLoader}. */
  public SimpleCovFormat() {}

  @Override
  public String id() {
    return "simplecov";
  }

  @Override
  public boolean givesWay() {
    return true;
  }

  @Override
  public boolean isSecondChoice() {
    return true;
  }

  @Override
  public String description() {
    return "SimpleCov's .resultset.json and coverage.json";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case FUNCTIONS, FUNCTION_ENDS, BRANCHES, BRANCH_COUNTS, LABELS, EMPTY_FILES -> Support.FULL;
      default -> Support.NONE;
    };
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    if (!head.contains("\"coverage\"") && !head.contains("\"simplecov_version\"")) {
      return false;
    }
    for (JsonHead json = new JsonHead(head); json.next(); ) {
      if (json.isAt("meta", "simplecov_version") || isFileOfAResultset(json)) {
        return true;
      }
    }
    return false;
  }

  /** Settings files have {@code "coverage"} too, but no counts under a path. */
  private static boolean isFileOfAResultset(JsonHead json) {
    if (json.isAt("*", "coverage")) {
      return json.valueStartsWith("{},\"timestamp\":");
    }
    if (json.isAt("*", "coverage", "*", "branches")) {
      return json.valueStartsWith("{\"[:");
    }
    return (json.isAt("*", "coverage", "*") || json.isAt("*", "coverage", "*", "lines"))
        && json.path().get(2).chars().anyMatch(c -> c == '/' || c == '.')
        && Stream.of("null 0 1 2 3 4 5 6 7 8 9".split(" ", -1))
            .anyMatch(count -> json.valueStartsWith("[" + count));
  }

  @Override
  public Optional<String> finalReportOf(String fileName) {
    return fileName.equals(".resultset.json") ? Optional.of("coverage.json") : Optional.empty();
  }

  @Override
  public FormatReader newReader() {
    return SimpleCovParser::read;
  }
}
