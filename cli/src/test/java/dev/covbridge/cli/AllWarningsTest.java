package dev.covbridge.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Eight warnings of a kind become five and a count, unless all are wanted. */
class AllWarningsTest {
  @TempDir Path folder;

  /**
   * Writes a text once for each of the files 1.c to 8.c, whose name stands for each {@code NAME}.
   */
  private Path eightTimes(String file, String text) throws IOException {
    return Files.writeString(
        folder.resolve(file),
        IntStream.rangeClosed(1, 8)
            .mapToObj(i -> text.replace("NAME", i + ".c"))
            .collect(joining()));
  }

  private static void assertFoldedUnlessAllAreWanted(String kind, Object... args) {
    Run all = Run.of(Stream.concat(Stream.of(args), Stream.of("--all-warnings")).toArray());

    assertThat(Run.of(args).err()).contains("5.c", ": 3 more of this kind (" + kind + ")");
    assertThat(all.err()).doesNotContain("more of this kind");
    assertThat(all.err().lines().filter(line -> line.matches("covbridge: warning: .*\\d\\.c.*")))
        .hasSize(8);
  }

  @Test
  void ofAReader() throws IOException {
    Path report = eightTimes("a.info", "SF:NAME\nDA:1,-1\nend_of_record\n");

    assertFoldedUnlessAllAreWanted("negative count", "convert", report);
  }

  @Test
  void ofTheMerge() throws IOException {
    Path one = eightTimes("a.info", "SF:NAME\nDA:1,1,aaaa\nend_of_record\n");
    Path other = eightTimes("b.info", "SF:NAME\nDA:1,1,bbbb\nend_of_record\n");

    assertFoldedUnlessAllAreWanted("merge conflict", "convert", one, other);
  }

  @Test
  void ofExclusions() throws IOException {
    Path report = eightTimes("a.info", "SF:NAME\nDA:1,1\nend_of_record\n");
    for (int i = 1; i <= 8; i++) {
      Files.writeString(folder.resolve(i + ".c"), "f(); // LCOV_EXCL_STOP\n");
    }

    assertFoldedUnlessAllAreWanted("bad marker", "convert", report, "--source-root", folder);
  }

  @Test
  void ofAPatch() throws IOException {
    Path report = eightTimes("a.info", "SF:NAME\nDA:1,1\nend_of_record\n");
    Path patch =
        eightTimes("a.diff", "diff --git a/NAME b/NAME\nBinary files a/NAME and b/NAME differ\n");

    assertFoldedUnlessAllAreWanted("unknown changes", "diff", report, "--patch", patch);
  }
}
