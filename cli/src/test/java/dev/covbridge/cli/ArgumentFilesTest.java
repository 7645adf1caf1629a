package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void quotesGroupAndBackslashesStay(String charset) throws IOException {
    String text =
        "# comment\r\n--excl-line '\\bc\\b' --map-path=\"C:\\my work\"=\r\nit's a#b\n'' # more\n";
    Path file =
        Files.write(
            folder.resolve("args"), text.getBytes(java.nio.charset.Charset.forName(charset)));

    assertThat(ArgumentFiles.expand("first", "@" + file, "@missing"))
        .containsExactly(
            "first",
            "--excl-line",
            "\\bc\\b",
            "--map-path=C:\\my work=",
            "it's",
            "a#b",
            "",
            "@missing");
  }

  @Test
  void aFileThatIncludesItselfIsAUsageError() throws IOException {
    Path file = folder.resolve("args");
    Files.writeString(file, "'@" + file + "'");

    Run run = Run.of("convert", "@" + file);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("includes itself");
  }
}
