package dev.covbridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.internal.helper.files.ProgramSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramSearchTest {
  @TempDir Path bin;

  private Path install(String name) throws IOException {
    Path program = Files.createFile(bin.resolve(name));
    assertThat(program.toFile().setExecutable(true)).isTrue();
    return program;
  }

  @Test
  void aProgramIsFoundByItsNameOrItsPath() throws IOException {
    Path program = install("gcov");

    assertThat(new ProgramSearch(bin.toString()).find("gcov")).hasValue(program);
    assertThat(new ProgramSearch("").find(program.toString())).hasValue(program);
  }

  @Test
  void aRelativeFolderIsNotSearched() throws IOException {
    install("gcov");
    Path relative = Path.of("").toAbsolutePath().relativize(bin);

    assertThat(new ProgramSearch(relative.toString()).find("gcov")).isEmpty();
  }

  @Test
  void releasesComeNewestFirst() throws IOException {
    install("llvm-cov");
    Path older = install("llvm-cov-9");
    Path newer = install("llvm-cov-19");
    Files.createDirectory(bin.resolve("llvm-cov-20"));

    assertThat(new ProgramSearch(bin.toString()).releasesOf("llvm-cov"))
        .containsExactly(newer, older);
  }
}
