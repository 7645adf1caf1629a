package dev.covbridge.lcov;

import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.FormatContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

class LcovFormatTest extends FormatContract {
  @Override
  protected String id() {
    return "lcov";
  }

  @Override
  protected List<Path> fixtures() throws IOException {
    return Fixtures.endingIn(".info");
  }

  @Override
  protected boolean isComplete(String kept, String dropped) {
    return kept.matches("(?s)(.*end_of_record)?\\s*(TN:\\w*\\s*)?");
  }
}
