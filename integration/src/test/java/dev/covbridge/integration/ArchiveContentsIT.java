package dev.covbridge.integration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.internal.helper.files.Compression;
import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Shows that the archive holds the jars that it needs and no others. Four runs of the unpacked
 * archive list the formats, write them all, read them all and capture a build; the tests look at
 * the outcome.
 */
@DisabledOnOs(OS.WINDOWS)
class ArchiveContentsIT {
  private static final String NAME = "covbridge-" + Covbridge.version();
  private static final Path BUILT = Fixtures.checkout().resolve("cli/target");
  private static final String MAIN_JAR = "covbridge-cli.jar";

  /** The report that is written in every format. */
  private static final Sample ORIGINAL = new Sample("c/gcc12/lcov.info", "23/32");

  /** An input for each format that covbridge cannot write itself. */
  private static final Map<String, Sample> READ_ONLY_FORMATS =
      Map.of(
          "gcov-text",
          new Sample("c/gcc12/annotated.gcov", "23/32"),
          "gcovr-json",
          new Sample("c/gcovr8/gcovr.json", "23/32"),
          "clover",
          new Sample("php/phpunit/clover.xml", "5/10"),
          "go",
          new Sample("go/count/cover.out", "18/22"),
          "coveragepy-json",
          new Sample("python/coveragepy7.16/coverage.json", "10/15"),
          "simplecov",
          new Sample("ruby/simplecov1.1/coverage.json", "20/22"),
          "istanbul",
          new Sample("js/nyc17/coverage-final.json", "7/8"));

  private static final Map<Compression, String> SUFFIXES =
      Map.of(
          Compression.GZIP, ".gz",
          Compression.BZIP2, ".bz2",
          Compression.XZ, ".xz",
          Compression.ZSTD, ".zst");

  /** The libraries of which no run loads a class, and why each is shipped all the same. */
  private static final Map<String, String> NEVER_LOADED =
      Map.of(
          "commons-codec", "commons-compress declares it, for lz4 and snappy",
          "txw2", "JAXB's context links to it, to generate schemas");

  /** A real tool's report, with its covered and total lines. */
  private record Sample(String report, String lines) {}

  @TempDir static Path folder;

  private static Map<String, String> formats;

  /** The covered and total lines of each input, by its file name. */
  private static Map<String, String> linesRead;

  private static String captured;

  @BeforeAll
  static void writeAndReadEverything() throws Exception {
    Command.run(folder, Map.of(), "tar", "-xzf", BUILT.resolve(NAME + ".tar.gz")).ok();
    Files.createDirectory(folder.resolve("loaded"));
    formats = JsonValues.byPath(covbridge(List.of("formats", "--format", "json")));
    writeEveryFormatAndCompression();

    List<String> inputs = new ArrayList<>(formatsThat("reads"));
    inputs.retainAll(formatsThat("writes"));
    for (Map.Entry<String, Sample> format : READ_ONLY_FORMATS.entrySet()) {
      Files.copy(Fixtures.report(format.getValue().report()), folder.resolve(format.getKey()));
      inputs.add(format.getKey());
    }
    SUFFIXES.values().forEach(suffix -> inputs.add("lcov" + suffix));
    inputs.addAll(packContainers());
    linesRead = readLines(inputs);
    captured = captureWithAFakeGcov();
    Files.writeString(folder.resolve("settings.toml"), "format = 'json'");
    covbridge(List.of("formats", "--config", "settings.toml"));
    covbridge(List.of("--help"));
    covbridge(List.of("tests", "one=lcov", "two=lcov2", "--minimal", "--no-markers"));
  }

  @Test
  void theClassPathNamesExactlyTheJarsInLib() throws IOException {
    try (JarFile main = new JarFile(lib().resolve(MAIN_JAR).toFile())) {
      String classPath =
          main.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);

      assertThat(namesIn(lib()))
          .containsExactlyInAnyOrder((MAIN_JAR + " " + classPath).split(" ", -1));
    }
  }

  @Test
  void theZipHoldsTheSameJarsAsTheTar() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(BUILT.resolve(NAME + ".zip"))) {
      assertThat(namesIn(zip.getPath(NAME, "lib"))).isEqualTo(namesIn(lib()));
    }
  }

  @Test
  void everyWriterNamesTheSourceFile() {
    assertThat(formatsThat("writes"))
        .contains("lcov", "html")
        .allSatisfy(
            format -> {
              Path output = folder.resolve(format);
              assertThat(Files.isDirectory(output) ? output.resolve("index.html") : output)
                  .content()
                  .contains("main.c");
            });
  }

  @Test
  void everyReaderFindsTheLinesOfItsInput() {
    assertThat(formatsThat("reads"))
        .as("a format that only reads needs a sample in READ_ONLY_FORMATS")
        .contains("lcov", "gcov-text")
        .allSatisfy(
            format ->
                assertThat(linesRead)
                    .containsEntry(
                        format, READ_ONLY_FORMATS.getOrDefault(format, ORIGINAL).lines()));
  }

  @Test
  void everyCompressionIsWrittenAndReadBack() throws IOException {
    assertThat(SUFFIXES).containsOnlyKeys(Compression.values());
    for (Compression compression : Compression.values()) {
      String name = "lcov" + SUFFIXES.get(compression);

      assertThat(Compression.ofContent(Files.readString(folder.resolve(name), ISO_8859_1)))
          .contains(compression);
      assertThat(linesRead).containsEntry(name, "23/32");
    }
  }

  @Test
  void everyContainerIsRead() {
    assertThat(linesRead)
        .containsEntry("plain.zip", "23/32")
        .containsEntry("plain.tar", "23/32")
        .containsEntry("nested.tar.gz", "23/32");
  }

  @Test
  void aBuildIsCaptured() {
    assertThat(captured).contains("SF:a.c\n", "DA:1,0\n");
  }

  @Test
  void everyJarInLibIsLoadedOrHasItsReason() throws IOException {
    Set<String> unused = new TreeSet<>(namesIn(lib()));
    Pattern source = Pattern.compile("(?m)source: file:.*/lib/([^/]+\\.jar)$");
    for (String log : namesIn(folder.resolve("loaded"))) {
      source
          .matcher(Files.readString(folder.resolve("loaded").resolve(log)))
          .results()
          .forEach(match -> unused.remove(match.group(1)));
    }

    assertThat(unused)
        .map(jar -> jar.replaceFirst("-\\d.*", ""))
        .containsExactlyInAnyOrderElementsOf(NEVER_LOADED.keySet());
  }

  /** Writes each format to a file named after it, and lcov with each compression's suffix. */
  private static void writeEveryFormatAndCompression() throws Exception {
    List<String> words = new ArrayList<>(List.of("convert", "--no-markers"));
    words.add(Fixtures.report(ORIGINAL.report()).toString());
    words.add("--source-root=" + Fixtures.programs());
    words.add("--map-path=/project=" + Fixtures.programs());
    for (String format : formatsThat("writes")) {
      words.addAll(List.of("--to", format, "-o", format));
    }
    for (String suffix : SUFFIXES.values()) {
      words.addAll(List.of("--to", "lcov", "-o", "lcov" + suffix));
    }
    covbridge(words);
  }

  private static String captureWithAFakeGcov() throws Exception {
    Files.writeString(folder.resolve("a.gcno"), "oncg*22B1111");
    Path gcov =
        Files.writeString(
            folder.resolve("fake-gcov"),
            """
            [ "$1" != --version ] || { echo 'gcov (GCC) 12.2.0'; exit; }
            echo '{"gcc_version":"12.2.0","files":[{"file":"a.c","lines":[{"line_number":1,"count":0}]}]}'
            """);
    return covbridge(List.of("capture", "a.gcno", "--quiet", "--gcov", "sh '" + gcov + "'"));
  }

  /** Returns the containers' names. A zip inside another container has a reader of its own. */
  private static List<String> packContainers() throws Exception {
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("plain.zip")))) {
      zip.putNextEntry(new ZipEntry("lcov"));
      Files.copy(folder.resolve("lcov"), zip);
    }
    Command.run(folder, Map.of(), "tar", "-cf", "plain.tar", "lcov").ok();
    Command.run(folder, Map.of(), "tar", "-czf", "nested.tar.gz", "plain.zip").ok();
    return List.of("plain.zip", "plain.tar", "nested.tar.gz");
  }

  private static Map<String, String> readLines(Collection<String> inputs) throws Exception {
    List<String> words =
        new ArrayList<>(List.of("summary", "--no-markers", "--by=input", "--format=json"));
    inputs.forEach(input -> words.add(input + "=" + input));
    Map<String, String> summary = JsonValues.byPath(covbridge(words));
    Map<String, String> lines = new TreeMap<>();
    for (int i = 0; summary.containsKey("/inputs/" + i + "/label"); i++) {
      String input = "/inputs/" + i;
      lines.put(
          summary.get(input + "/label"),
          summary.get(input + "/lines/covered") + "/" + summary.get(input + "/lines/total"));
    }
    return lines;
  }

  /** Returns the formats for which {@code reads} or {@code writes} is true. */
  private static List<String> formatsThat(String ability) {
    return formats.keySet().stream()
        .filter(path -> path.matches("/[^/]+/" + ability) && formats.get(path).equals("true"))
        .map(path -> path.substring(1, path.lastIndexOf('/')))
        .toList();
  }

  /** Runs the archive's launcher, and logs which jar each class comes from. */
  private static String covbridge(List<String> arguments) throws Exception {
    List<Object> words = new ArrayList<>(arguments);
    words.add(0, folder.resolve(NAME).resolve("bin/covbridge"));
    Map<String, String> environment =
        Map.of(
            "JAVA_HOME", System.getProperty("java.home"),
            // A class from the start-up archive would not be logged with its jar.
            "COVBRIDGE_CACHE", "",
            "COVBRIDGE_OPTS", "-Xlog:class+load:file=loaded/%p.log");
    return Command.run(folder, environment, words.toArray()).ok();
  }

  private static Path lib() {
    return folder.resolve(NAME).resolve("lib");
  }

  private static List<String> namesIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
