package dev.covbridge.lcov;

import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testkit.FormatContract;
import java.nio.file.Path;
import java.util.List;

class Lcov2FormatTest extends FormatContract {
  Lcov2FormatTest() {
    super("lcov2");
  }

  @Override
  protected List<Path> samples() {
    return List.of(Fixtures.report("cpp/gcc12/lcov.info"));
  }

  @Override
  protected boolean isComplete(String kept, String dropped) {
    return LcovFormatTest.endsBetweenSections(kept);
  }
}
