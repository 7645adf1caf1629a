package dev.covbridge.coveralls;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Support;
import java.util.List;
import java.util.ServiceLoader;

/** The JSON file that Coveralls' reporter uploads. It is only written, and has no job data. */
public final class CoverallsFormat implements Format {
  /** Creates the format, for {@link ServiceLoader}. */
  public CoverallsFormat() {}

  @Override
  public String id() {
    return "coveralls";
  }

  @Override
  public boolean givesWay() {
    return true;
  }

  @Override
  public String description() {
    return "Coveralls JSON, for its reporter to upload";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case BRANCHES, BRANCH_COUNTS, BRANCH_BLOCKS, EMPTY_FILES -> Support.FULL;
      default -> Support.NONE;
    };
  }

  @Override
  public List<String> extensions() {
    return List.of("coveralls.json");
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public FormatWriter newWriter() {
    return new CoverallsWriter();
  }
}
