package dev.covbridge;

import static dev.covbridge.ToyFormat.loader;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.internal.helper.files.Compression;
import dev.covbridge.io.Output;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputsTest {
  private static final Report REPORT = Report.of(FileCoverage.builder("a.c").addLine(1, 2).build());

  @TempDir Path folder;

  /** Returns a writer for which the format "custom" runs {@code writer}. */
  private static ReportWriter with(boolean writesFolder, FormatWriter writer) {
    Format custom =
        new ToyFormat() {
          @Override
          public String id() {
            return "custom";
          }

          @Override
          public boolean writesFolder() {
            return writesFolder;
          }

          @Override
          public Set<String> options() {
            return Set.of("parts");
          }

          @Override
          public boolean recognizesPart(String head) {
            return head.startsWith("part");
          }

          @Override
          public FormatWriter newWriter() {
            return writer;
          }
        };
    return writer().formats(ToyFormat.FORMATS.with(custom));
  }

  private static ReportWriter writer() {
    return Covbridge.writer().formats(ToyFormat.FORMATS);
  }

  private static ReportWriter pages(String... names) {
    return with(
        true,
        (report, context) -> {
          for (String name : names) {
            context.openFile(name).close();
          }
        });
  }

  private static ReportWriter parts(int count) {
    FormatWriter writer =
        (report, context) -> {
          for (int i = 0; i < Integer.parseInt(context.option("parts").orElseThrow()); i++) {
            try (OutputStream out = context.openPart()) {
              out.write("part".getBytes(UTF_8));
            }
          }
        };
    return with(false, writer).option("parts", Integer.toString(count));
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> !Files.isDirectory(file))
          .map(file -> folder.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.toy.gz", "a.toy.bz2", "a.toy.xz", "A.TOY.ZST"})
  void theNameChoosesTheFormatAndTheCompression(String name) throws IOException {
    Path output = folder.resolve(name);

    writer().write(REPORT, ToyFormat.FORMATS.forFileName(name).orElseThrow().id(), output);

    assertThat(Compression.ofContent(Files.readString(output, ISO_8859_1)))
        .isEqualTo(Compression.ofName(name));
    assertThat(loader().load(output)).isEqualTo(REPORT);
  }

  @Test
  void aFailureInOneOutputLeavesEveryFileAsItWas() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "old");
    Path second = Files.writeString(folder.resolve("second"), "old");
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    ReportWriter fullDisk =
        with(
            false,
            (report, context) -> {
              try (OutputStream out = context.open()) {
                out.write(1);
                throw new IOException("No space left on device");
              }
            });

    Diagnostic error =
        Loaded.errorOf(
            () ->
                fullDisk.write(
                    REPORT,
                    List.of(
                        Output.of("toy", stream, "stream"),
                        Output.of("toy", first),
                        Output.of("custom", second))));

    assertThat(error.toString()).endsWith("second: cannot be written: No space left on device");
    assertThat(files()).containsExactly("first", "second");
    assertThat(first).hasContent("old");
    assertThat(second).hasContent("old");
    assertThat(stream.size()).isZero();
  }

  @Test
  void aLinkStaysALinkAndItsTargetKeepsItsPermissions() throws IOException {
    Path target = Files.writeString(folder.resolve("target"), "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));

    writer().write(REPORT, "toy", link);

    assertThat(link).isSymbolicLink();
    assertThat(target).hasContent("TOY\na.c,1,2\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void theFolderOfAnOutputIsCreatedAndGoesAgainIfTheWritingFails() throws IOException {
    Output twice = Output.of("toy", folder.resolve("failed/a"));

    writer().write(REPORT, "toy", folder.resolve("new/../reports/unit/a"));
    Loaded.errorOf(() -> writer().write(REPORT, List.of(twice, twice)));

    assertThat(folder.resolve("reports/unit/a")).isNotEmptyFile();
    assertThat(folder.resolve("failed")).doesNotExist();
    assertThat(
            Loaded.errorOf(() -> writer().write(REPORT, "toy", folder.resolve("reports/unit/a/b")))
                .message())
        .contains("reports/unit/a");
  }

  @Test
  void whatCannotBeAFileIsAnErrorThatSaysWhy() throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    Output twice = Output.of("toy", folder.resolve("a"));

    assertThat(Loaded.errorOf(() -> writer().write(REPORT, "toy", folder)).message())
        .endsWith("it is a folder");
    assertThat(Loaded.errorOf(() -> writer().write(REPORT, "toy", loop)).message())
        .endsWith("symbolic links");
    assertThat(Loaded.errorOf(() -> writer().write(REPORT, List.of(twice, twice))).message())
        .endsWith("twice");
    assertThat(
            Loaded.errorOf(() -> pages("a").write(REPORT, "custom", new ByteArrayOutputStream()))
                .message())
        .endsWith("needs a folder");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> writer().write(REPORT, "pdf", folder))
        .withMessageContaining("choose from toy");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Covbridge.write(REPORT, "lcov", folder))
        .withMessageContaining("add a covbridge-formats jar");
  }

  @Test
  void aDeviceIsWrittenInPlaceAndItsFailureIsAnError() {
    assumeTrue(Files.exists(Path.of("/dev/full")));

    assertThat(Loaded.errorOf(() -> writer().write(REPORT, "toy", Path.of("/dev/full"))).kind())
        .isEqualTo(Kind.UNWRITABLE_OUTPUT);
  }

  @Test
  void aNamedPipeWhoseReaderLeavesIsNoFailure() throws Exception {
    Path pipe = folder.resolve("pipe");
    assumeTrue(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor() == 0);
    Process head = new ProcessBuilder("head", "-1", pipe.toString()).start();
    FileCoverage.Builder large = FileCoverage.builder("a.c");
    IntStream.rangeClosed(1, 100_000).forEach(line -> large.addLine(line, 1));

    writer().write(Report.of(large.build()), "toy", pipe);

    assertThat(head.getInputStream()).hasContent("TOY\n");
  }

  @Test
  void writingAFolderAgainReplacesOurOwnFilesAndNoOthers() throws IOException {
    Path site = folder.resolve("new/site");
    pages("index", "a/old").write(REPORT, "custom", site);
    Files.writeString(site.resolve("theirs"), "keep");

    pages("index", "a/b/new").write(REPORT, "custom", site);

    assertThat(files())
        .containsExactly(
            "new/site/.covbridge-files", "new/site/a/b/new", "new/site/index", "new/site/theirs");
    assertThat(Loaded.errorOf(() -> pages("theirs").write(REPORT, "custom", site)).message())
        .contains("which covbridge did not write");
    assertThat(site.resolve("theirs")).hasContent("keep");
  }

  @Test
  void nothingIsWrittenOrRemovedOutsideTheFolder() throws IOException {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Path site = Files.createDirectory(folder.resolve("site"));
    Files.writeString(outside.resolve("victim"), "keep");
    Files.createSymbolicLink(site.resolve("link"), outside);
    Files.writeString(site.resolve(".covbridge-files"), "../outside/victim\nlink/victim\n");

    for (String name : List.of("../a", "/a", "a/./b", "a\\b", "C:a", "a\n", ".covbridge-files")) {
      assertThat(Loaded.errorOf(() -> pages(name).write(REPORT, "custom", site)).message())
          .contains("not a new name below the folder");
    }
    assertThat(Loaded.errorOf(() -> pages("link/a").write(REPORT, "custom", site)).message())
        .contains("symbolic link");
    pages("index").write(REPORT, "custom", site);

    assertThat(files()).containsExactly("outside/victim", "site/.covbridge-files", "site/index");
  }

  @Test
  void partsOfAnEarlierRunGoAndOtherFilesStay() throws IOException {
    Path whole = folder.resolve("c.xml.gz");
    parts(3).write(REPORT, "custom", whole);
    Files.writeString(folder.resolve("c-4.xml.gz"), "theirs");
    assertThat(parts(1).filesReplacedBy(Output.of("custom", whole))).hasSize(4);

    parts(1).write(REPORT, "custom", whole);

    assertThat(files()).containsExactly("c-1.xml.gz", "c-4.xml.gz");
    assertThat(Loaded.errorOf(() -> parts(4).write(REPORT, "custom", whole)).message())
        .contains("c-4.xml.gz, which is no part");
  }
}
