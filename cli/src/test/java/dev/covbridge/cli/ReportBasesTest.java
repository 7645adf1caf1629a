package dev.covbridge.cli;

import static dev.covbridge.cli.TinyRepository.section;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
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

  @Test
  void aReportThatNamesItsOwnFolderStartsFromTheRoot() throws IOException {
    repository.create("src/a.js", "cart/src/a.js", "cart/package.json");
    Path report =
        repository.write(
            "cart/coverage/lcov.info",
            section("/ci/src/a.js", 0, 0),
            section("/ci/cart/src/a.js", 1, 1));

    assertThat(repository.strictly("convert", report, "--map-path", "/ci=").report().files())
        .extracting(FileCoverage::path)
        .containsExactly("cart/src/a.js", "src/a.js");
  }

  @Test
  void aBaselineThatIsKeptElsewhereTakesTheBaseOfTheReport() throws IOException {
    repository.create("cart/src/a.js", "shop/src/a.js");
    Path report = repository.write("cart/coverage/lcov.info", section("src/a.js", 1, 0));
    Path baseline = repository.write("main.info", section("src/a.js", 1, 1));

    assertThat(repository.strictly("diff", report, "--baseline", baseline).ok())
        .contains("Lines gained: 0, lost: 1");
  }

  @Test
  void aShardThatWasCopiedOutJoinsThePackageThatHasItsFiles() throws IOException {
    repository.create("cart/src/a.js", "cart/src/cart.js", "shop/src/a.js", "shop/src/shop.js");
    Path own = repository.write("cart/coverage/lcov.info", section("src/a.js", 1, 0));
    Path ofCart = repository.write("1.info", section("src/a.js", 0, 1), section("src/cart.js", 1));
    Path ofShop = repository.write("2.info", section("src/a.js", 0, 0), section("src/shop.js", 1));

    assertThat(
            repository
                .strictly("summary", own, ofCart, ofShop, "--no-markers", "--by", "file")
                .ok())
        .containsPattern("cart/src/a.js +100.0% +2/2")
        .containsPattern("Total +66.7% +4/6");
  }

  @Test
  void aShardThatFitsTwoPackagesStaysApartWithAWarning() throws IOException {
    repository.create("cart/src/a.js", "shop/src/a.js");
    Path own = repository.write("cart/coverage/lcov.info", section("src/a.js", 1, 0));
    Path shard = repository.write("shard.info", section("src/a.js", 0, 1));

    Run run = repository.strictly("summary", own, shard, "--no-markers");

    assertThat(run.out()).contains("2/4");
    assertThat(run.err())
        .contains("shard.info: its paths are not found, and may start from cart", "--input-root");
    assertThat(run.exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"src/generated.js, true", "../common/gone.js, false", "webpack/runtime.js, false"})
  void aMissingFileOfTwoPackagesWarnsIfEachMayHaveItsOwn(String missing, boolean warns)
      throws IOException {
    repository.create("cart/src/a.js", "shop/src/a.js");
    repository.write("cart/lcov.info", section("src/a.js", 1), section(missing, 1));
    repository.write("shop/lcov.info", section("src/a.js", 1), section(missing, 0));

    Run run = repository.strictly("summary", repository.root());

    assertThat(run.err().contains("may mean different files")).as(run.err()).isEqualTo(warns);
  }
}
