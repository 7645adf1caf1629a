package dev.covbridge.coveragepy;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.Lookalike;
import dev.covbridge.format.Support;
import dev.covbridge.support.json.JsonHead;
import java.util.List;
import java.util.ServiceLoader;

/** What {@code coverage json} writes. It says whether code ran, and never how often. */
public final class CoveragePyFormat implements Format {
  /** Creates the format, for {@link ServiceLoader}. */
  public CoveragePyFormat() {}

  @Override
  public String id() {
    return "coveragepy-json";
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
    return "JSON of coverage.py and pytest-cov";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case FUNCTIONS, BRANCHES, BRANCH_BLOCKS, NOT_EVALUATED, LABELS, EMPTY_FILES -> Support.FULL;
      default -> Support.NONE;
    };
  }

  @Override
  public boolean holdsHitCounts() {
    return false;
  }

  @Override
  public boolean canRead() {
    return true;
  }

  /** A tool that sorts the keys puts {@code meta} last, so a file's own lists count too. */
  @Override
  public boolean recognizes(String head) {
    if (!head.contains("\"branch_coverage\"") && !head.contains("\"executed_lines\"")) {
      return false;
    }
    boolean hasMeta = false;
    for (JsonHead json = new JsonHead(head); json.next(); ) {
      hasMeta |= json.isAt("meta", "branch_coverage");
      if (hasMeta
          ? json.isAt("files") && json.valueStartsWith("{")
          : json.isAt("files", "*", "executed_lines") && json.valueStartsWith("[")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Lookalike> lookalikes() {
    return List.of(
        Lookalike.of(
            "an SQLite database, such as coverage.py's .coverage",
            "SQLite format 3\\x00",
            "run coverage json, coverage xml or coverage lcov"));
  }

  @Override
  public FormatReader newReader() {
    return new CoveragePyReader();
  }
}
