package dev.covbridge.cli;

import static dev.covbridge.cli.TinyRepository.section;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which folder the relative paths of a report start from. */
class ReportBasesTest {
  private TinyRepository repository;

  @BeforeEach
  void createRepository(@TempDir Path root) throws IOException {
    repository = TinyRepository.in(root);
  }

  @ParameterizedTest
  @CsvSource({
    "CMakeLists.txt, PROJECT (lib C), lib/main.c",
    "meson.build, project('lib'), lib/main.c",
    "CMakeLists.txt, add_library(lib main.c), main.c"
  })
  void aBuildScriptMarksAProjectOnlyIfItDeclaresOne(String script, String text, String path)
      throws IOException {
    repository.create("main.c", "lib/main.c");
    repository.write("lib/" + script, "# The library.\n", text);
    Path report = repository.write("lib/build/lcov.info", section("main.c", 1));

    assertThat(repository.strictly("convert", report).ok()).contains("SF:" + path + "\n");
  }
}
