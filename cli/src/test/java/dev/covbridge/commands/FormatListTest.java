package dev.covbridge.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatListTest {
  @TempDir Path folder;

  private static List<String> ids(Formats formats) {
    return formats.all().stream().map(Format::id).toList();
  }

  @Test
  void aWrittenListGivesTheInstalledFormats() throws IOException {
    FormatList.write(folder.resolve("list"));

    assertThat(folder.resolve("list")).content().contains("dev.covbridge.lcov.LcovFormat");
    assertThat(ids(FormatList.read(folder.resolve("list").toString())))
        .isEqualTo(ids(Formats.installed()));
  }

  @Test
  void onlyTheListIsAsked() throws IOException {
    Path list = Files.writeString(folder.resolve("a list"), "dev.covbridge.lcov.LcovFormat\n");

    assertThat(ids(FormatList.read(list.toString()))).containsExactly("lcov");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "no.such.Format\n", "java.lang.String\n", "\0 junk"})
  void aDamagedListIsPassedOver(String text) throws IOException {
    Path list = Files.writeString(folder.resolve("list"), text);

    assertThat(ids(FormatList.read(list.toString()))).isEqualTo(ids(Formats.installed()));
  }

  @Test
  void aMissingListIsPassedOver() {
    assertThat(ids(FormatList.read(folder.resolve("list").toString())))
        .isEqualTo(ids(Formats.installed()));
  }
}
