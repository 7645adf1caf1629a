package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.settings.Section;
import dev.covbridge.settings.Trust;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TrustTest {
  /** Only in the working directory is a file's whole name a dash. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkNamedLikeAStandardStreamIsFollowed(@TempDir Path outside) throws IOException {
    Section section = new Section("");
    Path here = Path.of("");
    Path link = Files.createSymbolicLink(Path.of("-"), outside);
    try {
      assertThat(Trust.breach(section.input("a", "A", ""), "-/", here)).isPresent();
      assertThat(Trust.breach(section.path("b", "B", ""), "-", here)).isPresent();
      assertThat(Trust.breach(section.input("c", "C", ""), "-", here)).isEmpty();
    } finally {
      Files.delete(link);
    }
  }
}
