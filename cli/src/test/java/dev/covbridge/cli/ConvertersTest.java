package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.settings.Origin;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertersTest {
  @ParameterizedTest
  @CsvSource({
    "500,500",
    "2K,2048",
    "2kB,2000",
    "10M,10485760",
    "10 MiB,10485760",
    "1.5G,1610612736"
  })
  void sizesAreBinaryUnlessTheUnitIsDecimal(String text, long bytes) {
    Setting<Long> size = new Section("").size("size", "");
    Settings given = new Settings();
    given.add(size, text, new Origin(Path.of(""), "size", ""));

    assertThat(given.get(size)).contains(bytes);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aDemanglerIsSplitAtSpacesOutsideQuotesAndSeesNoShell() {
    Run run =
        Run.withInput(
            "SF:a.c\nFN:1,_Zab\nDA:1,1\nend_of_record\n",
            "convert",
            "-",
            "--demangler",
            "sed -e 's/a/$HOME; /' -e \"s/b/x y/\"");

    assertThat(run.ok()).contains("FN:1,_Z$HOME; x y\n");
  }

  @Test
  void anEmptyDemanglerIsRefused() {
    Run run = Run.of("convert", "-", "--demangler", " ");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--demangler: the command is empty");
  }
}
