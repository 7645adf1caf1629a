package dev.covbridge;

import static dev.covbridge.ToyFormat.loader;
import static dev.covbridge.ToyFormat.toy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.io.Input;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SkipInputTest {
  private static final Map<String, byte[]> REPORTS =
      Map.of(
          "packages/cart/coverage/a.toy", toy("cart.js,1,1"),
          "packages/shop/coverage/a.toy", toy("shop.js,1,1"));

  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(strings = {"*/cart", "*/cart/", "*/cart/*"})
  void aFolderIsLeftOutOfAFolderAGlobAndAnArchive(String glob) throws IOException {
    write(REPORTS);
    Path archive = Files.write(root.resolve("reports.zip"), Archives.zip(REPORTS));

    assertThat(pathsOf(Input.of(root.resolve("packages")), glob)).containsExactly("shop.js");
    assertThat(pathsOf(Input.matching(root + "/packages/*/coverage/*.toy"), glob))
        .containsExactly("shop.js");
    assertThat(pathsOf(Input.of(archive), glob)).containsExactly("shop.js");
  }

  @ParameterizedTest
  @ValueSource(strings = {"packages/cart", "packages/cart/"})
  void aGlobMayStartBelowWhatIsSearched(String glob) throws IOException {
    write(REPORTS);
    assertThat(pathsOf(Input.of(root), glob)).containsExactly("shop.js");

    Path archive = Files.write(root.resolve("reports.tar"), Archives.tar(REPORTS));
    assertThat(pathsOf(Input.of(archive), glob)).containsExactly("shop.js");
  }

  @Test
  void theFolderThatIsSearchedIsNotLeftOut() throws IOException {
    write(Map.of("build/a.toy", toy("a.c,1,1"), "build/deps/build/b.toy", toy("b.c,1,1")));

    assertThat(pathsOf(Input.of(root.resolve("build")), "*/build")).containsExactly("a.c");
    assertThat(pathsOf(Input.matching(root + "/build/**/*.toy"), "*/build")).containsExactly("a.c");
  }

  private void write(Map<String, byte[]> files) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = root.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
  }

  private static List<String> pathsOf(Input input, String skipped) throws IOException {
    return Loaded.from(loader().skipInput(skipped), List.of(input)).paths();
  }
}
