package dev.covbridge.cobertura;

import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testkit.FormatContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

class CoberturaFormatTest extends FormatContract {
  CoberturaFormatTest() {
    super("cobertura");
  }

  @Override
  protected List<Path> samples() throws IOException {
    return Fixtures.endingIn("cobertura.xml", "coverage.xml", "gcovr.xml", "grcov.xml");
  }
}
