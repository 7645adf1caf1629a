package dev.covbridge.cobertura;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.HostedCovbridge;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens with a version of Woodstox against which the shortcuts do not link. */
class PlainXmlParserTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"c/gcc12/gcovr.xml", "js/nyc/cobertura.xml"})
  void thePlainParserGivesTheSameReport(String name) throws Exception {
    Path input = Fixtures.report(name);
    Path withShortcuts = folder.resolve("shortcuts");
    Covbridge.write(Covbridge.read(input), "cobertura", withShortcuts);

    try (var host = HostedCovbridge.without("dev.covbridge.support.xml.ShortcutStreamReader")) {
      Path plain = host.convert(input, "cobertura", folder.resolve("plain"));

      assertThat(Covbridge.read(plain)).isEqualTo(Covbridge.read(withShortcuts));
    }
  }
}
