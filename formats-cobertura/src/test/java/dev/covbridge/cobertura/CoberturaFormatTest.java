package dev.covbridge.cobertura;

import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.FormatContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

class CoberturaFormatTest extends FormatContract {
  @Override
  protected String id() {
    return "cobertura";
  }

  @Override
  protected List<Path> fixtures() throws IOException {
    return Fixtures.endingIn(".xml");
  }
}
