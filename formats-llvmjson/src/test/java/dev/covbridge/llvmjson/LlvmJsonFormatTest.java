package dev.covbridge.llvmjson;

import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.FormatContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

class LlvmJsonFormatTest extends FormatContract {
  @Override
  protected String id() {
    return "llvm-json";
  }

  @Override
  protected List<Path> fixtures() throws IOException {
    return Fixtures.endingIn("export.json");
  }
}
