package dev.covbridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.covbridge.internal.helper.files.Compression;
import dev.covbridge.io.Output;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WriteFailuresTest {
  private static final Report REPORT = Report.of(FileCoverage.builder("a.c").addLine(1, 2).build());

  private final ReportWriter writer = Covbridge.writer().formats(ToyFormat.FORMATS);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a", "a.gz", "a.bz2", "a.xz", "a.zst"})
  void aFullDiskCannotBeWrittenUnderAnyCompression(String name) throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.isWritable(full));
    Path output = Files.createSymbolicLink(folder.resolve(name), full);
    FileCoverage.Builder file = FileCoverage.builder("a.c");
    Random random = new Random(1);
    IntStream.rangeClosed(1, 50_000).forEach(line -> file.addLine(line, random.nextInt(1 << 30)));

    for (Report report : List.of(REPORT, Report.of(file.build()))) {
      assertThat(Loaded.errorOf(() -> writer.write(report, "toy", output)).toString())
          .startsWith(output + ": cannot be written: ");
    }
  }

  @Test
  void zstdNamesATemporaryFolderThatCannotBeWritten() throws Exception {
    // The library unpacks its native code once, so this takes a new JVM.
    Path missing = folder.resolve("missing");
    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + missing,
                "-cp",
                System.getProperty("java.class.path"),
                CompressingWithZstd.class.getName())
            .start();

    assertThat(new String(host.getErrorStream().readAllBytes(), UTF_8))
        .contains("the temporary folder " + missing + " cannot be written");
  }

  /** A program that does nothing else. */
  static final class CompressingWithZstd {
    private CompressingWithZstd() {}

    public static void main(String[] args) throws IOException {
      Compression.ZSTD.compress(OutputStream.nullOutputStream(), "a.zst").close();
    }
  }

  @Test
  void aFileInAZipFileSystemIsReplaced() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      Path output = Files.writeString(zip.getPath("a.toy"), "old");

      writer.write(REPORT, "toy", output);

      assertThat(Files.readString(output)).isEqualTo("TOY\na.c,1,2\n");
      try (Stream<Path> files = Files.list(zip.getPath("/"))) {
        assertThat(files.map(Path::toString)).containsExactly("/a.toy");
      }
    }
  }

  @Test
  void aMoveThatFailsSaysWhichOutputsWereReplaced() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "old");
    Path second = folder.resolve("second");
    Path third = Files.writeString(folder.resolve("third"), "old");
    // Streams are written last, so this runs just before the files are moved.
    OutputStream blocksSecond =
        new ByteArrayOutputStream() {
          @Override
          public void flush() throws IOException {
            Files.createDirectories(second.resolve("in the way"));
          }
        };
    List<Output> outputs =
        List.of(
            Output.of("toy", first),
            Output.of("toy", second),
            Output.of("toy", third),
            Output.of("toy", blocksSecond, "stream"));

    assertThat(Loaded.errorOf(() -> writer.write(REPORT, outputs)).toString())
        .contains("second: cannot be written: ")
        .endsWith("; already replaced: " + first);
    assertThat(first).content().startsWith("TOY");
    assertThat(third).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first", "second", "third");
  }
}
