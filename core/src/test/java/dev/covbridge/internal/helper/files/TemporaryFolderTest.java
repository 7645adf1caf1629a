package dev.covbridge.internal.helper.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TemporaryFolderTest {
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege")
  void aFolderGoesWithAllItHoldsButNotWithWhatItLinksTo(@TempDir Path build) throws IOException {
    Path kept = Files.createFile(build.resolve("kept"));
    Path folder;
    try (Cleanup cleanup = new Cleanup()) {
      folder = cleanup.temporaryFolder();
      Files.createSymbolicLink(
          Files.createDirectory(folder.resolve("inner")).resolve("link"), build);
    }

    assertThat(folder).doesNotExist();
    assertThat(kept).exists();
  }
}
