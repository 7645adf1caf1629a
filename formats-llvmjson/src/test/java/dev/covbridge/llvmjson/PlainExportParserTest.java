package dev.covbridge.llvmjson;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.HostedCovbridge;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens with a version of Jackson against which the shortcuts do not link. */
class PlainExportParserTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"c/llvm14/export.json", "cpp/llvm22/export.json", "rust/llvm22/export.json"})
  void thePlainParserGivesTheSameReport(String name) throws Exception {
    Path input = Fixtures.report(name);
    Path withShortcuts = folder.resolve("shortcuts");
    Covbridge.write(Covbridge.read(input), "llvm-json", withShortcuts);

    try (var host = HostedCovbridge.without("dev.covbridge.support.json.ShortcutParser")) {
      Path plain = host.convert(input, "llvm-json", folder.resolve("plain"));

      assertThat(Covbridge.read(plain)).isEqualTo(Covbridge.read(withShortcuts));
    }
  }
}
