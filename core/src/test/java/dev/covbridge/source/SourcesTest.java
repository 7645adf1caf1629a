package dev.covbridge.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourcesTest {
  @TempDir Path folder;

  @Test
  void nothingOutsideTheRootsIsRead() throws IOException {
    Path root = Files.createDirectory(folder.resolve("root"));
    Path secret =
        Files.writeString(
            Files.createDirectory(folder.resolve("root2")).resolve("secret"), "secret");
    Files.writeString(root.resolve("a.c"), "code");
    Files.createSymbolicLink(root.resolve("link.c"), secret);
    Files.createSymbolicLink(root.resolve("dir"), secret.getParent());
    Files.createSymbolicLink(root.resolve("alias.c"), Path.of("a.c"));
    Sources sources = Sources.under(root);

    for (String path :
        List.of(
            "../root2/secret",
            secret.toString(),
            "link.c",
            "dir/secret",
            root + "/../root2/secret",
            "/" + secret,
            ".",
            "a\0.c")) {
      assertThat(sources.read(path)).as(path).isEmpty();
    }
    for (String path : List.of("a.c", "alias.c", root + "/a.c", "../root/a.c")) {
      assertThat(sources.read(path)).as(path).contains("code".getBytes(UTF_8));
    }
  }

  @Test
  void gitsOwnFilesAreNoSources() throws IOException {
    Path git = Files.createDirectory(folder.resolve(".git"));
    Files.createSymbolicLink(folder.resolve("a.c"), Files.writeString(git.resolve("config"), "x"));
    Sources sources = Sources.under(folder);

    assertThat(sources.read(".git/config")).isEmpty();
    assertThat(sources.read("a.c")).isEmpty();
  }

  @Test
  void gitsFolderIsKnownInAnyLetterCase() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve(".Git")).resolve("config"), "x");

    assertThat(Sources.under(folder).read(".Git/config")).isEmpty();
  }

  @Test
  void aRootBehindALinkAlsoAnswersToItsRealPath() throws IOException {
    Path real = Files.createDirectory(folder.resolve("real")).toRealPath();
    Sources sources = Sources.under(Files.createSymbolicLink(folder.resolve("link"), real));

    assertThat(sources.relativize(real + "/src/a.c")).contains("src/a.c");
    assertThat(sources.relativize("../elsewhere/a.c")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "src\\a.c,src/a.c",
    "./a//b/../c.c,a/c.c",
    "../../a/../b,../../b",
    "/../a/,/a",
    "C:\\x\\..\\..\\a.c,C:/a.c",
    "\\\\host\\share\\.\\a,//host/share/a",
    "///a,/a",
    "https://host/a/../b,https://host/b",
    "file:///a/./b,file:///a/b",
    "a/..,.",
    ".git/a,.git/a"
  })
  void pathsAreFoldedAsText(String path, String normalized) {
    assertThat(SourcePaths.normalize(path)).isEqualTo(normalized);
  }

  @Test
  void linesEndWhereTheCompilerEndsThem() {
    byte[] text = "a\r\nb\rc\fd\u0085\n\ne".getBytes(ISO_8859_1);

    assertThat(SourceText.lines("a.c", text)).containsExactly("a", "b", "c\fd\u0085", "", "e");
    assertThat(SourceText.lines("a.rs", text)).containsExactly("a", "b\rc\fd\u0085", "", "e");
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      assertThat(SourceText.lines("a.c", "\uFEFF\u00fc\n".getBytes(charset)))
          .containsExactly("\u00fc");
    }
  }

  @Test
  void aPathThroughALinkToTheRootLiesUnderIt(@TempDir Path top) throws IOException {
    Path real = Files.createDirectories(top.resolve("real/src")).getParent();
    Path link = Files.createSymbolicLink(top.resolve("link"), real);

    assertThat(Sources.under(real).relativize(link + "/src/a.c")).contains("src/a.c");
    assertThat(Sources.under(real).relativize(top + "/a.c")).isEmpty();
  }
}
