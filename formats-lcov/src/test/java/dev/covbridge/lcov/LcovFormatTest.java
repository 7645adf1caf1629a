package dev.covbridge.lcov;

import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testkit.FormatContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

class LcovFormatTest extends FormatContract {
  LcovFormatTest() {
    super("lcov");
  }

  @Override
  protected List<Path> samples() throws IOException {
    return Fixtures.endingIn(".info");
  }

  @Override
  protected boolean isComplete(String kept, String dropped) {
    return endsBetweenSections(kept);
  }

  static boolean endsBetweenSections(String text) {
    return text.matches("(?s)(.*end_of_record)?\\s*(TN:\\w*\\s*)?");
  }
}
