package dev.covbridge.capture;

import static dev.covbridge.capture.Compilers.require;
import static dev.covbridge.capture.Compilers.requirePrograms;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the compilers of this machine, and skips those that it lacks. */
class RealCompilersTest {
  private static final String PROGRAM =
      """
      static int twice(int x) {
        return 2 * x;
      }
      int main(void) {
        int sum = 0;
        for (int i = 0; i < 3; i++)
          sum += twice(i);
        return sum - 6;
      }
      """;
  private static final String MAPPING = "-fprofile-instr-generate -fcoverage-mapping";

  @TempDir private Path folder;

  private boolean succeeds(String command) throws IOException, InterruptedException {
    return Compilers.succeeds(folder, command);
  }

  private static Report capture(Path place, List<Diagnostic> said) throws IOException {
    try (Capture capture = Capture.builder().onDiagnostic(said::add).open(place)) {
      return Covbridge.loader().onDiagnostic(said::add).loadInputs(capture.inputs());
    }
  }

  private static long countOfSecondLine(Report report, String name) {
    Lines lines =
        report.files().stream()
            .filter(file -> file.path().endsWith("/" + name))
            .findFirst()
            .orElseThrow()
            .lines();
    return IntStream.range(0, lines.size())
        .filter(i -> lines.number(i) == 2)
        .mapToLong(lines::count)
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"gcc, gcov, --coverage", "g++, gcov, --coverage", "clang, llvm-cov, --coverage"})
  void whatRanIsCountedAndWhatDidNotIsZero(String compiler, String tool, String flags)
      throws Exception {
    requirePrograms(compiler, tool);
    Files.writeString(folder.resolve("ran.c"), PROGRAM);
    Files.writeString(folder.resolve("idle.c"), PROGRAM);
    require(
        succeeds(compiler + " " + flags + " ran.c -o ran"),
        compiler + " cannot link with " + flags);
    assertThat(succeeds(compiler + " " + flags + " idle.c -o idle") && succeeds("./ran")).isTrue();
    List<Diagnostic> said = new ArrayList<>();

    Report report = capture(folder, said);

    assertThat(countOfSecondLine(report, "ran.c")).isEqualTo(3);
    assertThat(countOfSecondLine(report, "idle.c")).isZero();
    assertThat(said).isEmpty();
  }

  @Test
  void aProfileIsCountedWhateverTheBinaryIsCalled() throws Exception {
    requirePrograms("clang", "llvm-cov");
    Files.writeString(folder.resolve("ran.c"), PROGRAM);
    require(succeeds("clang " + MAPPING + " ran.c -o ran"), "clang has no profile runtime");
    assertThat(succeeds("./ran")).isTrue();
    Files.move(folder.resolve("ran"), folder.resolve("@-a \"b\" \\'c"));
    Files.move(folder.resolve("default.profraw"), folder.resolve("-1, 2.profraw"));

    assertThat(countOfSecondLine(capture(folder, new ArrayList<>()), "ran.c")).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"elf32-big-endian.so", "macho.dylib", "pe.dll"})
  void aBinaryOfAnotherSystemIsExported(String name) throws IOException {
    requirePrograms("llvm-cov");
    Path binary = Files.write(folder.resolve(name), FakeBuild.binary(name));

    assertThat(capture(binary, new ArrayList<>()).totals().lines()).isEqualTo(new Ratio(0, 5));
  }

  @Test
  void splitOffDebugInformationIsNoBinary() throws Exception {
    requirePrograms("clang", "llvm-cov", "objcopy");
    Files.writeString(folder.resolve("ran.c"), PROGRAM);
    require(succeeds("clang -g " + MAPPING + " ran.c -o ran"), "clang has no profile runtime");
    assertThat(succeeds("objcopy --only-keep-debug ran a.debug") && succeeds("./ran")).isTrue();

    assertThat(countOfSecondLine(capture(folder, new ArrayList<>()), "ran.c")).isEqualTo(3);
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "Only ELF has build IDs")
  void aProgramThatNeverRanGetsNoCountsOfOneThatRanWithItsLibrary() throws Exception {
    requirePrograms("clang", "llvm-cov");
    Files.writeString(folder.resolve("ran.c"), PROGRAM);
    Files.writeString(folder.resolve("idle.c"), PROGRAM);
    Files.writeString(
        folder.resolve("lib.c"), "__attribute__((constructor)) void load(void) {\n  return;\n}\n");
    String clang = "clang -Wl,--build-id " + MAPPING;
    require(succeeds(clang + " idle.c -o idle"), "clang has no profile runtime");
    assertThat(succeeds(clang + " -fPIC -shared lib.c -o lib.so")).isTrue();
    assertThat(succeeds(clang + " ran.c ./lib.so -o ran") && succeeds("./ran")).isTrue();

    Report report = capture(folder, new ArrayList<>());

    assertThat(countOfSecondLine(report, "ran.c")).isEqualTo(3);
    assertThat(countOfSecondLine(report, "lib.c")).isEqualTo(1);
    assertThat(countOfSecondLine(report, "idle.c")).isZero();
  }

  @ParameterizedTest
  @CsvSource({"gcc, gcov", "clang, llvm-cov"})
  void countersOfCodeThatHasMovedCountAsZero(String compiler, String tool) throws Exception {
    requirePrograms(compiler, tool);
    for (String name : List.of("moved", "kept")) {
      Files.writeString(folder.resolve(name + ".c"), PROGRAM);
      assertThat(succeeds(compiler + " --coverage -c " + name + ".c")).isTrue();
      require(succeeds(compiler + " --coverage " + name + ".o -o run"), compiler + " cannot link");
      assertThat(succeeds("./run")).isTrue();
    }
    Files.writeString(folder.resolve("moved.c"), "\n" + PROGRAM);
    assertThat(succeeds(compiler + " --coverage -c moved.c")).isTrue();
    List<Diagnostic> said = new ArrayList<>();

    Report report = capture(folder, said);

    assertThat(countOfSecondLine(report, "moved.c")).isZero();
    assertThat(countOfSecondLine(report, "kept.c")).isEqualTo(3);
    assertThat(said)
        .singleElement()
        .asString()
        .contains("moved.gcda: it is from another compilation");
  }

  @ParameterizedTest
  @CsvSource({
    "gcc, gcov, --coverage",
    "clang, llvm-cov, --coverage",
    "clang, llvm-cov, " + MAPPING
  })
  void aSourceThatChangedSinceItWasCompiledByARelativePathIsNamed(
      String compiler, String tool, String flags) throws Exception {
    requirePrograms(compiler, tool);
    Files.writeString(folder.resolve("main.c"), "#include \"edited.h\"\n");
    Path edited = Files.writeString(folder.resolve("edited.h"), PROGRAM);
    Path build = Files.createDirectory(folder.resolve("build"));
    require(Compilers.succeeds(build, compiler + " " + flags + " ../main.c -o t"), "cannot link");
    assertThat(Compilers.succeeds(build, "./t")).isTrue();
    List<Diagnostic> said = new ArrayList<>();
    capture(build, said);
    assertThat(said).isEmpty();

    Files.setLastModifiedTime(edited, FileTime.from(Instant.now().plusSeconds(60)));
    capture(build, said);

    assertThat(said).singleElement().asString().contains("edited.h: the source file is newer than");
  }

  @ParameterizedTest
  @CsvSource({
    "gcc, gcov, --coverage, ., false",
    "gcc, gcov, --coverage, ., true",
    "gcc, gcov, --coverage, /usr/src/pkg, false",
    "gcc, gcov, --coverage, PROJECT, true",
    "clang, llvm-cov, --coverage, PROJECT, true",
    "clang, llvm-cov, " + MAPPING + ", ., false",
    "clang, llvm-cov, " + MAPPING + ", /usr/src/pkg, false",
    "clang, llvm-cov, " + MAPPING + ", PROJECT, true"
  })
  void aBuildWithAMappedPrefixOrInAnotherPlaceFindsItsSources(
      String compiler, String tool, String flags, String prefix, boolean moved) throws Exception {
    requirePrograms(compiler, tool);
    Path project = folder.toRealPath().resolve("project");
    String map =
        " -ffile-prefix-map=" + project + "=" + prefix.replace("PROJECT", project.toString());
    for (String target : List.of("one", "two")) {
      Path source = Files.createDirectories(project.resolve(target)).resolve("main.c");
      Path build = Files.createDirectories(project.resolve("build").resolve(target));
      Files.writeString(source, PROGRAM);
      require(
          Compilers.succeeds(build, compiler + " " + flags + map + " " + source), "cannot link");
      assertThat(Compilers.succeeds(build, "./a.out")).isTrue();
    }
    Path root = moved ? Files.move(project, folder.resolve("moved")) : project;
    Sources sources = Sources.under(root);

    try (Capture capture = Capture.builder().open(root.resolve("build"))) {
      assertThat(Covbridge.loader().sources(sources).loadInputs(capture.inputs()).files())
          .extracting(file -> sources.relativize(file.sourcePath()).orElse(file.sourcePath()))
          .containsExactly("one/main.c", "two/main.c");
    }
  }

  @Test
  void aResetLeavesOnlyWhatRunsAfterIt() throws Exception {
    requirePrograms("gcc", "gcov");
    Files.writeString(folder.resolve("ran.c"), PROGRAM);
    assertThat(succeeds("gcc --coverage -c ran.c") && succeeds("gcc --coverage ran.o -o ran"))
        .isTrue();
    assertThat(succeeds("./ran")).isTrue();
    Path orphan = Files.copy(folder.resolve("ran.gcda"), folder.resolve("orphan.gcda"));

    try (Capture capture = Capture.builder().open(folder)) {
      capture.resetCounters();
      assertThat(folder.resolve("ran.gcda")).exists();
      Covbridge.loader().loadInputs(capture.inputs());
      capture.resetCounters();
    }

    assertThat(succeeds("./ran")).isTrue();
    assertThat(countOfSecondLine(capture(folder, new ArrayList<>()), "ran.c")).isEqualTo(3);
    assertThat(orphan).exists();
  }

  @Test
  void theFunctionsThatClangAddsForGlobalsGiveOnlyANote() throws Exception {
    requirePrograms("clang", "llvm-cov");
    Files.writeString(
        folder.resolve("a.cpp"), "int f();\nint g() { return 1; }\nint global = f();\n");
    assertThat(succeeds("clang --coverage -c a.cpp")).isTrue();
    List<Diagnostic> said = new ArrayList<>();

    assertThat(capture(folder, said).totals().functions()).isEqualTo(new Ratio(0, 1));
    assertThat(said)
        .extracting(Diagnostic::kind)
        .containsExactlyInAnyOrder(Kind.NOTHING_RAN, Kind.COUNTED_DIFFERENTLY);
  }
}
