package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports that lie far from two packages, each of which has a {@code src/index.js}. */
class DownloadedReportsTest {
  private static final String INDEX = "SF:src/index.js\nDA:1,1\nend_of_record\n";

  @TempDir Path root;

  @BeforeEach
  void twoPackages() throws IOException {
    for (String name : List.of("cart", "shop")) {
      write("packages/" + name + "/package.json", "{}");
      write("packages/" + name + "/src/index.js", "start();\n");
    }
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    Files.writeString(root.resolve(path), text);
  }

  @Test
  void aLabelNamesThePackageInEveryCommand() throws IOException {
    write("jobs/1.info", INDEX);

    assertThat(Run.in(root, "convert", "cart=jobs/1.info", "--to", "lcov", "--strict").ok())
        .contains("SF:packages/cart/src/index.js");
  }

  @Test
  void reportsWithoutSourcesShareOneNote() throws IOException {
    for (String name : List.of("a", "b", "c")) {
      write("jobs/" + name + ".out", "mode: set\nx.org/" + name + "/main.go:1.1,1.9 1 1\n");
    }

    assertThat(Run.in(root, "summary", "jobs", "--no-markers").err())
        .hasLineCount(1)
        .contains("x.org/a/main.go", "and 2 more of this kind", "--source-root");
  }

  @Test
  void aReportIsOfTheSourceRootThatItIsNamedAfter() throws IOException {
    write("jobs/shop/lcov.info", INDEX);

    Run run =
        Run.in(
            root,
            "convert",
            "jobs",
            "--to=lcov",
            "--source-root=packages/cart",
            "--source-root=packages/shop");

    assertThat(run.ok()).contains("packages/shop/src/index.js");
  }

  @Test
  void aHealthyRunPrintsTwoNotes() throws IOException {
    write("packages/cart/src/index.js", "start();\nstop(); // LCOV_EXCL_LINE\n");
    write("jobs/cart/lcov.info", INDEX.replace("DA:1,1", "FN:1,f\nFNDA:1,f\nDA:1,1\nDA:2,0"));
    write("jobs/cart/test.log", "passed\n");

    assertThat(Run.in(root, "convert", "jobs", "--to", "sonar").err().lines())
        .satisfiesExactly(
            inputs -> assertThat(inputs).contains("test.log; excluded 1 line"),
            output -> assertThat(output).contains("sonar cannot hold"));
  }

  @Test
  void anArgumentIsNoLabel() throws IOException {
    write("shop-jobs/packages/cart/lcov.info", INDEX);

    assertThat(Run.in(root, "summary", "shop-jobs", "--by", "input", "--list-inputs").err())
        .contains("paths start from packages/cart");
  }
}
