package dev.covbridge;

import static dev.covbridge.ToyFormat.toy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.compare.Comparison;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.io.Input;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which folder the relative paths of a report start from. */
class ReportBasesTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({"Cargo.toml, lib/main.c", "CMakeLists.txt, main.c"})
  void aNearerFileWinsOverTheRootsOnlyInAProject(String marker, String path) throws IOException {
    create("main.c", "lib/main.c", "lib/" + marker);

    assertThat(load(report("lib/build/a.toy", "main.c,1,1")).paths()).containsExactly(path);
  }

  @Test
  void aReportThatNamesItsOwnFolderStartsFromTheRoot() throws IOException {
    create("src/a.js", "cart/src/a.js", "cart/package.json");
    Input report = report("cart/coverage/a.toy", "/ci/src/a.js,1,0", "/ci/cart/src/a.js,1,1");

    assertThat(Loaded.from(loader().mapPath("/ci", ""), List.of(report)).paths())
        .containsExactly("cart/src/a.js", "src/a.js");
  }

  @Test
  void aBaselineThatIsKeptElsewhereTakesTheBaseOfTheReport() throws IOException {
    create("cart/src/a.js", "shop/src/a.js");
    Input report = report("cart/coverage/a.toy", "src/a.js,1,0");
    Input baseline = report("main.toy", "src/a.js,1,1");

    Comparison change =
        loader()
            .loadChange(List.of(report), Optional.empty(), List.of(baseline))
            .comparison()
            .orElseThrow();

    assertThat(change.paths()).containsExactly("cart/src/a.js");
    assertThat(change.lost("cart/src/a.js").size()).isEqualTo(1);
  }

  @Test
  void aShardThatWasCopiedOutJoinsThePackageThatHasItsFiles() throws IOException {
    create("cart/src/a.js", "cart/src/cart.js", "shop/src/a.js", "shop/src/shop.js");

    Loaded loaded =
        load(
            report("cart/coverage/a.toy", "src/a.js,1,1"),
            report("of-cart.toy", "src/a.js,1,2", "src/cart.js,1,1"),
            report("of-shop.toy", "src/a.js,1,4", "src/shop.js,1,1"));

    assertThat(loaded.paths())
        .containsExactly("cart/src/a.js", "cart/src/cart.js", "src/a.js", "src/shop.js");
    assertThat(loaded.report().files().get(0).lines()).hasToString("{1=3}");
    assertThat(loaded.kinds()).containsExactly(Kind.PLACED_PATHS);
  }

  @Test
  void aShardThatFitsTwoPackagesStaysApartWithAWarning() throws IOException {
    create("cart/src/a.js", "shop/src/a.js");

    Loaded loaded = load(report("cart/a.toy", "src/a.js,1,1"), report("shard.toy", "src/a.js,1,1"));

    assertThat(loaded.paths()).containsExactly("cart/src/a.js", "src/a.js");
    assertThat(loaded.said())
        .contains("shard.toy: its paths are not found, and may start from cart");
  }

  @Test
  void aShardOnAStreamStaysApartWithAWarning() throws IOException {
    create("cart/src/a.js");

    Loaded loaded =
        load(
            report("cart/a.toy", "src/a.js,1,1"),
            Input.of(new ByteArrayInputStream(toy("src/a.js,1,1")), "pipe"));

    assertThat(loaded.paths()).containsExactly("cart/src/a.js", "src/a.js");
    assertThat(loaded.kinds()).contains(Kind.SHARED_PATH);
  }

  @ParameterizedTest
  @CsvSource({"src/generated.js, true", "../common/gone.js, false", "webpack/runtime.js, false"})
  void aMissingFileOfTwoPackagesWarnsIfEachMayHaveItsOwn(String missing, boolean warns)
      throws IOException {
    create("cart/src/a.js", "cart/package.json", "shop/src/a.js", "shop/package.json");

    Loaded loaded =
        load(
            report("cart/a.toy", "src/a.js,1,1", missing + ",1,1"),
            report("shop/a.toy", "src/a.js,1,1", missing + ",1,0"));

    assertThat(loaded.kinds().contains(Kind.SHARED_PATH)).as(loaded.said()).isEqualTo(warns);
  }

  @ParameterizedTest
  @CsvSource({"api/coverage/a.toy, 1", "reports/api.toy, 2"})
  void aReportInAnotherPackageOrWithOtherLinesIsNoShard(String name, int line) throws IOException {
    create("cart/src/a.js", "api/package.json");

    Loaded loaded =
        load(report("cart/a.toy", "src/a.js,1,1"), report(name, "src/a.js," + line + ",1"));

    assertThat(loaded.paths()).containsExactly("cart/src/a.js", "src/a.js");
    assertThat(loaded.kinds()).containsExactly(Kind.PLACED_PATHS);
  }

  @Test
  void aGlobDoesNotChangeWhereAReportStarts() throws IOException {
    create("src/a.js", "cart/src/a.js", "cart/src/b.js", "cart/package.json");
    Input report = report("cart/a.toy", "src/a.js,1,0", "cart/src/b.js,1,1");

    assertThat(Loaded.from(loader().exclude("*/b.js"), List.of(report)).paths())
        .containsExactly("src/a.js");
  }

  @Test
  void aGlobForTheRootsFileLeavesThePackagesAlone() throws IOException {
    create("src/a.js", "cart/src/a.js", "cart/package.json");
    Input report = report("cart/a.toy", "src/a.js,1,0", "cart/src/a.js,1,1");

    assertThat(Loaded.from(loader().exclude("src/*"), List.of(report)).paths())
        .containsExactly("cart/src/a.js");
  }

  private ReportLoader loader() {
    return ToyFormat.loader().sources(Sources.under(root));
  }

  private Loaded load(Input... inputs) throws IOException {
    return Loaded.from(loader(), List.of(inputs));
  }

  private void create(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(root.resolve(name).getParent());
      Files.createFile(root.resolve(name));
    }
  }

  private Input report(String name, String... records) throws IOException {
    create(name);
    return Input.of(Files.write(root.resolve(name), toy(records)));
  }
}
