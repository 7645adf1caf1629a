package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {
  @Test
  void itExercisesEveryWriter(@TempDir Path folder) throws IOException {
    CdsTrainingRun.main(new String[] {folder.toString()});

    assertThat(Formats.installed().all())
        .filteredOn(Format::canWrite)
        .isNotEmpty()
        .allMatch(
            format ->
                Files.exists(
                    folder.resolve(
                        format.writesFolder() ? format.id() : "reports/" + format.id() + ".gz")));
  }
}
