package dev.covbridge.exclude;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissingSourcesTest {
  private final List<Diagnostic> said = new ArrayList<>();

  private List<String> kept(Sources sources, String... paths) throws IOException {
    Report report =
        Report.of(
            Stream.of(paths)
                .map(path -> FileCoverage.builder(path).addLine(1, 0).build())
                .toList());
    Exclusions rules = Exclusions.builder().filter(NoiseFilter.MISSING).build();
    return rules.apply(report, sources, said::add).files().stream()
        .map(FileCoverage::path)
        .toList();
  }

  @Test
  void aFileGoesOnlyIfItExistsNowhere(@TempDir Path folder) throws IOException {
    Path root = Files.createDirectory(folder.resolve("project"));
    Files.createFile(root.resolve("kept.c"));
    String header = SourcePaths.normalize(Files.createFile(folder.resolve("system.h")).toString());

    assertThat(kept(Sources.under(root), "kept.c", "old.c", header, "/gone/a.h"))
        .containsExactlyInAnyOrder("kept.c", header);
    assertThat(said)
        .extracting(Diagnostic::message)
        .containsExactly("dropped 2 files whose source is missing: /gone/a.h and old.c");
  }

  @Test
  void droppingEveryFileIsAWarning() throws IOException {
    assertThat(kept(Sources.none(), "a", "b", "c", "d", "e")).isEmpty();
    assertThat(said).extracting(Diagnostic::kind).containsExactly(Kind.NOTHING_SELECTED);
    assertThat(said.get(0).message()).endsWith("a, b, c and 2 more");
  }
}
