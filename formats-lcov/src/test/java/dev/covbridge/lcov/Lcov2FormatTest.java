package dev.covbridge.lcov;

import dev.covbridge.testdata.Fixtures;
import java.nio.file.Path;
import java.util.List;

class Lcov2FormatTest extends LcovFormatTest {
  @Override
  protected String id() {
    return "lcov2";
  }

  @Override
  protected List<Path> fixtures() {
    return List.of(Fixtures.report("cpp/gcc12/lcov.info"));
  }
}
