package dev.covbridge.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.testdata.Fixtures;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the examples, which a separate Maven build has made against the installed artifacts. */
class LibraryIT {
  private static final Path BUILT = Command.TARGET.resolve("examples/target");
  private static final String PACKAGE = "dev.covbridge.examples.";

  enum Packaging {
    CLASS_PATH,
    MODULE_PATH,
    SHADED
  }

  @TempDir Path folder;

  private Command run(Packaging packaging, String program, Object... args) throws Exception {
    String jars = BUILT.resolve("examples.jar") + File.pathSeparator + BUILT.resolve("dependency");
    List<Object> words = new ArrayList<>(List.of(Command.JAVA, "-XX:TieredStopAtLevel=1"));
    words.addAll(
        switch (packaging) {
          case CLASS_PATH -> List.of("-cp", jars + "/*", PACKAGE + program);
          case MODULE_PATH ->
              List.of("-p", jars, "-m", "dev.covbridge.examples/" + PACKAGE + program);
          case SHADED -> List.of("-cp", BUILT.resolve("examples-shaded.jar"), PACKAGE + program);
        });
    words.addAll(List.of(args));
    return Command.run(folder, Map.of(), words.toArray());
  }

  private Command convert(Packaging packaging, Object input, String format, String output)
      throws Exception {
    return run(packaging, "ConvertWithExclusions", input, Fixtures.programs(), format, output);
  }

  @ParameterizedTest
  @EnumSource
  void everyFormatAndOneOfOnesOwnWorkInEachPackaging(Packaging packaging) throws Exception {
    assertThat(convert(packaging, Fixtures.report("marked/gcc12/lcov.info"), "gcov-json", "1").ok())
        .isEqualTo("excluded 5 lines\n");
    convert(packaging, "1", "llvm-json", "2").ok();
    convert(packaging, "2", "cobertura", "3").ok();
    assertThat(convert(packaging, "3", "csv", "4").err()).contains("csv cannot hold 2 functions");
    convert(packaging, "4", "lcov", "5").ok();
    convert(packaging, "1", "html", "6").ok();

    assertThat(folder.resolve("5")).content().contains("LF:11\nLH:10\n");
    assertThat(folder.resolve("6/index.html")).content().contains("store.c");
  }

  @Test
  void aToolsOwnCountersBecomeAReport() throws Exception {
    assertThat(run(Packaging.MODULE_PATH, "OwnCounters").ok())
        .startsWith("line 2 tracked: false\nline 4 ran: 0\nnewly covered: [4]\n")
        .contains("SF:game.lua\n", "DA:1,2\nDA:3,2\nDA:4,1\n");
  }

  @Test
  void aGateInAProgramOfItsOwnFailsUntilTheNewLineRuns() throws Exception {
    Path source = Files.createDirectory(folder.resolve("web")).resolve("a.js");
    Files.writeString(source, "one();\ntwo();\n");
    for (String git :
        List.of(
            "init -b main",
            "add .",
            "-c user.name=Test -c user.email=test@example.com commit -m Start")) {
      Command.run(folder, Map.of(), (Object[]) ("git " + git).split(" ")).ok();
    }
    Files.writeString(source, "one();\ntwo();\nthree();\n");
    String report = "SF:web/a.js\nDA:1,1\nDA:2,1\nDA:3,%d\nend_of_record\n";
    Files.writeString(folder.resolve("missed.info"), report.formatted(0));
    Files.writeString(folder.resolve("ran.info"), report.formatted(1));

    assertThat(run(Packaging.MODULE_PATH, "GateChange", "missed.info", "main").exit()).isOne();
    assertThat(folder.resolve("comment.md")).content().contains("| web/a.js | 0.0% (0/1) | 3 |");
    assertThat(run(Packaging.MODULE_PATH, "GateChange", "ran.info", "main").ok())
        .startsWith("Coverage check passed: 3 gates passed");
  }

  @Test
  void theTestsOfALineAreFoundOnTheModulePath() throws Exception {
    String section = "TN:%s\nSF:a.c\nDA:1,1\nDA:2,%d\nDA:3,1\nend_of_record\n";
    Files.writeString(
        folder.resolve("runs.info"), section.formatted("adds", 1) + section.formatted("smoke", 0));

    assertThat(run(Packaging.MODULE_PATH, "TestsOfLine", "runs.info", "a.c", "2").ok().lines())
        .containsExactly("adds ran 3 lines in all");
  }

  @Test
  void theSnippetsOfTheManualRun() throws Exception {
    Files.writeString(folder.resolve("lcov.info"), "SF:a.c\nDA:1,1\nDA:2,0\nend_of_record\n");
    Files.writeString(folder.resolve("change.diff"), "--- a/a.c\n+++ b/a.c\n@@ -1 +1 @@\n-a\n+b\n");

    assertThat(run(Packaging.CLASS_PATH, "Snippets").ok().lines())
        .containsExactly(
            "changed lines: 1/1 PASSED",
            "1 file: lines 50.0% (1/2)",
            "missed: a.c:2",
            "read back: 1/2",
            "UNREADABLE_INPUT: cannot be read: no such file or folder");
    assertThat(folder.resolve("lines.csv")).hasContent("line,count,path\n1,1,a.c\n2,0,a.c\n");
  }

  @Test
  void itWorksUnderAPlugInLoaderThatIsNotTheThreads() throws Exception {
    List<URL> jars = new ArrayList<>();
    for (Path jar : files(BUILT.resolve("dependency"))) {
      jars.add(jar.toUri().toURL());
    }
    Path input = Fixtures.report("c/gcc12/gcovr.xml");
    Path output = folder.resolve("out.xml");

    try (var loader =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Class<?> facade = loader.loadClass(Covbridge.class.getName());
      Object report =
          facade.getMethod("read", Path[].class).invoke(null, (Object) new Path[] {input});
      facade
          .getMethod("write", report.getClass(), String.class, Path.class)
          .invoke(null, report, "cobertura", output);
    }

    assertThat(Covbridge.read(output).totals()).isEqualTo(Covbridge.read(input).totals());
  }

  @Test
  void lcovAloneNeedsNeitherJaxbNorJacksonAndNamesWhatXzNeeds() throws Exception {
    Path jars = Command.TARGET.resolve("it/lcov-only/target/dependency");
    String classPath = BUILT.resolve("examples.jar") + File.pathSeparator + jars + "/*";
    Path input = Fixtures.report("c/gcc12/lcov.info");
    Covbridge.write(Covbridge.read(input), "lcov", folder.resolve("in.xz"));
    String program = PACKAGE + "ConvertWithExclusions";

    Command.run(
            folder, Map.of(), Command.JAVA, "-cp", classPath, program, input, ".", "lcov", "out.gz")
        .ok();
    Command xz =
        Command.run(
            folder, Map.of(), Command.JAVA, "-cp", classPath, program, "in.xz", ".", "lcov", "out");

    assertThat(files(jars))
        .extracting(jar -> jar.getFileName().toString())
        .allMatch(
            name ->
                name.matches(
                    "(covbridge-core|covbridge-formats-(lcov|support)|commons|jspecify|RoaringBitmap)-.*"));
    assertThat(Covbridge.read(folder.resolve("out.gz")).totals())
        .isEqualTo(Covbridge.read(input).totals());
    assertThat(xz.err()).contains("needs the library org.tukaani:xz");
  }

  @Test
  void everyJavaBlockOfTheManualIsPartOfAnExampleOrOfACommand() throws IOException {
    StringBuilder examples = new StringBuilder();
    for (String sources :
        List.of(
            "examples/src/main/java/dev/covbridge/examples",
            "examples/src/test/java/dev/covbridge/examples",
            "cli/src/main/java/dev/covbridge/commands")) {
      for (Path file : files(Fixtures.checkout().resolve(sources))) {
        examples.append(Files.readString(file).replaceAll("\\s", ""));
      }
    }
    List<Path> pages = new ArrayList<>(files(Fixtures.checkout().resolve("docs")));
    pages.removeIf(page -> !page.toString().endsWith(".md"));
    pages.add(Fixtures.checkout().resolve("README.md"));
    List<String> blocks = new ArrayList<>();
    for (Path page : pages) {
      Pattern.compile("(?s)```java\n(.*?)```")
          .matcher(Files.readString(page))
          .results()
          .forEach(block -> blocks.add(block.group(1)));
    }

    assertThat(blocks)
        .isNotEmpty()
        .allMatch(block -> examples.indexOf(block.replaceAll("\\s", "")) >= 0);
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
