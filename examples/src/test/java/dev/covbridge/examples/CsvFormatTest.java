package dev.covbridge.examples;

import dev.covbridge.testkit.FormatContract;
import java.nio.file.Path;
import java.util.List;

class CsvFormatTest extends FormatContract {
  CsvFormatTest() {
    super(new CsvFormat());
  }

  @Override
  protected List<Path> samples() {
    return List.of(Path.of("src/test/resources/sample.csv"));
  }

  /** The format has no end marker, so a cut between two rows cannot be noticed. */
  @Override
  protected boolean isComplete(String kept, String dropped) {
    return kept.endsWith("\n");
  }
}
