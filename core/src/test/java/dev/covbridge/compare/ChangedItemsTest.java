package dev.covbridge.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.io.Input;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import dev.covbridge.source.Sources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which items a change of one line is a change of. */
class ChangedItemsTest {
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 1, 1", "3, 0, 1", "4, 0, 0"})
  void aStatementAroundOthersChangesOnlyWithTheLinesAboveThem(int line, int covered, int total)
      throws IOException {
    Statements nested =
        Statements.builder()
            .add(new Span(1, 1, 4, 2), 1, 1)
            .add(new Span(3, 3, 3, 9), 1, 0)
            .build();
    FileCoverage file =
        FileCoverage.builder("a.js").addLine(1, 1).addLine(3, 0).statements(nested).build();

    assertThat(measure(file, change("a.js", line), Sources.none()).totals().regions())
        .isEqualTo(new Ratio(covered, total));
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 2", "2, 2, 2", "3, 0, 3", "4, 0, 3", "5, 0, 0"})
  void aBlockChangesWithAnyLineUpToTheNextBlock(int line, int covered, int total)
      throws IOException {
    Statements blocks =
        Statements.builder()
            .add(new Span(1, 9, 3, 9), 2, 1)
            .add(new Span(3, 9, 4, 9), 3, 0)
            .build();
    FileCoverage file =
        FileCoverage.builder("a.go")
            .addLine(1, 1)
            .addLine(2, 1)
            .addLine(3, 1)
            .addLine(4, 0)
            .statements(blocks)
            .build();

    assertThat(measure(file, change("a.go", line), Sources.none()).totals().regions())
        .isEqualTo(new Ratio(covered, total));
  }

  @ParameterizedTest
  @CsvSource({"cart/a.js, 1", "a.js, 1", "shop/a.js, 0"})
  void insideAPackageAPatchMayStartThereOrAtTheTop(String path, int lines, @TempDir Path top)
      throws IOException {
    for (String folder : new String[] {"cart", "shop"}) {
      Files.createFile(Files.createDirectory(top.resolve(folder)).resolve("a.js"));
    }
    FileCoverage file = FileCoverage.builder("a.js").addLine(1, 1).build();
    Patch patch = change(path, 1).orFrom(Sources.under(top));

    assertThat(measure(file, patch, Sources.under(top.resolve("cart"))).totals().lines().total())
        .isEqualTo(lines);
  }

  private static PatchCoverage measure(FileCoverage file, Patch patch, Sources sources) {
    return PatchCoverage.of(Report.of(file), patch, sources, said -> {});
  }

  private static Patch change(String path, int line) throws IOException {
    String text = "--- a/%1$s\n+++ b/%1$s\n@@ -%2$d +%2$d @@\n-old\n+new\n".formatted(path, line);
    return Patch.read(Input.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "patch"));
  }
}
