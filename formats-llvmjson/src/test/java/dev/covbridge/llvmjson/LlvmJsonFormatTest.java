package dev.covbridge.llvmjson;

import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testkit.FormatContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

class LlvmJsonFormatTest extends FormatContract {
  LlvmJsonFormatTest() {
    super("llvm-json");
  }

  @Override
  protected List<Path> samples() throws IOException {
    return Fixtures.endingIn("export.json");
  }
}
