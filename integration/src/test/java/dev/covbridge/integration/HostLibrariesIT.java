package dev.covbridge.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.HostedCovbridge;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the library with other versions of its dependencies, as a host program may pick them. */
class HostLibrariesIT {
  private static final Path TRACEFILE = Fixtures.report("c/gcc12/lcov.info");

  @TempDir static Path inputs;
  @TempDir Path folder;

  @BeforeAll
  static void makeInputs() throws Exception {
    Report report = Covbridge.read(TRACEFILE);
    Covbridge.write(report, "lcov", inputs.resolve("a.info"));
    Covbridge.write(report, "lcov", inputs.resolve("a.gz"));
    Covbridge.write(report, "lcov", inputs.resolve("a.bz2"));
    Files.writeString(
        inputs.resolve("utf16.info"), Files.readString(TRACEFILE), StandardCharsets.UTF_16);
    try (var zip = new ZipOutputStream(Files.newOutputStream(inputs.resolve("a.zip")))) {
      zip.putNextEntry(new ZipEntry("a.info"));
      Files.copy(TRACEFILE, zip);
    }
    Command.run(inputs, Map.of(), "tar", "-cf", "a.tar", "a.info").ok();
    Command.run(inputs, Map.of(), "tar", "-czf", "zip.tar.gz", "a.zip").ok();
    Files.copy(Fixtures.report("cpp/gcc12/main.gcov.json.gz"), inputs.resolve("gcov.json.gz"));
    Files.copy(Fixtures.report("cpp/llvm22/export.json"), inputs.resolve("llvm.json"));
    Files.copy(Fixtures.report("c/gcc12/gcovr.xml"), inputs.resolve("cobertura.xml"));
  }

  /** Returns the library as Maven resolves it, with the jars that match a glob in place of ours. */
  private static HostedCovbridge hostWith(String versions, String glob) throws IOException {
    Map<String, Path> byArtifact = new TreeMap<>();
    addJars(Command.TARGET.resolve("examples/target/dependency"), "*", byArtifact);
    addJars(Command.TARGET.resolve(versions), glob, byArtifact);
    return HostedCovbridge.on(List.copyOf(byArtifact.values()));
  }

  private static void addJars(Path folder, String glob, Map<String, Path> byArtifact)
      throws IOException {
    try (var jars = Files.newDirectoryStream(folder, glob)) {
      jars.forEach(
          jar -> byArtifact.put(jar.getFileName().toString().replaceFirst("-[0-9].*", ""), jar));
    }
  }

  /** The second case is a host that pins only the two, and leaves commons-compress to us. */
  @ParameterizedTest
  @ValueSource(strings = {"*", "commons-{io,lang3}-*"})
  void everyKindOfInputIsReadOnTheMinimums(String pinned) throws Exception {
    try (var host = hostWith("minimum", pinned);
        var files = Files.newDirectoryStream(inputs)) {
      for (Path input : files) {
        Path expected = folder.resolve("expected.info");
        Covbridge.write(Covbridge.read(input), "lcov2", expected);

        assertThat(host.convert(input, "lcov2", folder.resolve("out.info")))
            .as("%s", input)
            .hasSameTextualContentAs(expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"gcov-json, out.gz", "llvm-json, out.bz2", "cobertura, out.xml"})
  void jsonAndXmlAreWrittenOnTheMinimums(String format, String name) throws Exception {
    Path expected = folder.resolve("expected");
    Covbridge.write(Covbridge.read(TRACEFILE), format, expected);

    try (var host = hostWith("minimum", "*")) {
      assertThat(Covbridge.read(host.convert(TRACEFILE, format, folder.resolve(name))))
          .isEqualTo(Covbridge.read(expected));
    }
  }

  @Test
  void testsAreSelectedOnTheMinimums() throws Exception {
    String runs =
        "TN:some\nSF:a.c\nDA:1,1\nend_of_record\nTN:all\nSF:a.c\nDA:1,1\nDA:2,1\nend_of_record\n";

    try (var host = hostWith("minimum", "*")) {
      assertThat(host.minimalTests(Files.writeString(folder.resolve("runs.info"), runs)))
          .isEqualTo(List.of("all"));
    }
  }

  @Test
  void selectingTestsWithoutRoaringBitmapNamesIt() throws Exception {
    try (var host = HostedCovbridge.without("org.roaringbitmap.")) {
      assertThatThrownBy(() -> host.minimalTests(TRACEFILE))
          .cause()
          .hasMessageContaining("RoaringBitmap 1.0.0 or later");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "jackson-core,         llvm.json,     lcov,      2.15.4",
    "commons-compress,     a.zip,         lcov,      1.26.2",
    "commons-io,           utf16.info,    lcov,      2.15.1",
    "jakarta.xml.bind-api, cobertura.xml, lcov,      4.0.0",
    "jaxb-runtime,         cobertura.xml, lcov,      4.0.0"
  })
  void aLibraryThatIsTooOldIsNamedWithTheVersionNeeded(
      String library, String input, String format, String needed) throws Exception {
    try (var host = hostWith("too-old", library + "-*")) {
      assertThatThrownBy(() -> host.convert(inputs.resolve(input), format, folder.resolve("out")))
          .isInstanceOfSatisfying(
              ReportException.class,
              e -> assertThat(e.diagnostic().kind()).isEqualTo(Kind.MISSING_DEPENDENCY))
          .hasMessageContaining(library + " " + needed + " or later");
      assertThat(folder).isEmptyDirectory();
    }
  }
}
