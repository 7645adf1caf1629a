package dev.covbridge.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.model.FileCoverage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds with the clang of this machine, with and without build IDs. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "Only ELF has build IDs")
class OwnCountsTest {
  private static final String STEP =
      """
      int step(int x) {
      #ifdef FAST
        x += 1;
      #else
        x += 2;
      #endif
        return x;
      }
      """;
  private static final String CALLS_STEP = "int step(int);\nint main(void) { return !step(1); }\n";
  private static final String BRANCHES =
      """
      int main(int count, char **words) {
        if (count > 1)
          return 0;
        return 0;
      }
      """;

  @TempDir private Path folder;
  private final List<Diagnostic> said = new ArrayList<>();
  private final List<String> commands = new ArrayList<>();

  @BeforeEach
  void writeSources() throws IOException {
    Compilers.requirePrograms("clang", "llvm-cov", "llvm-profdata");
    Files.writeString(folder.resolve("step.c"), STEP);
    Files.writeString(folder.resolve("main.c"), CALLS_STEP);
    Files.writeString(folder.resolve("a.c"), BRANCHES);
    Files.writeString(folder.resolve("b.c"), BRANCHES);
  }

  @ParameterizedTest
  @CsvSource({"sha1, false", "none, false", "sha1, true", "none, true"})
  void twoConfigurationsAddUp(String buildId, boolean merged) throws Exception {
    for (String flag : List.of("FAST", "PLAIN")) {
      Files.createDirectory(folder.resolve(flag));
      compile(buildId, "-D" + flag + " -fPIC -shared step.c -o " + flag + "/libstep.so");
      compile(buildId, "main.c ./" + flag + "/libstep.so -o " + flag + "/t");
      run(flag + "/t", flag + "/run.profraw");
      if (merged) {
        merge(flag + "/all.profdata", flag + "/run.profraw");
      }
    }

    assertThat(counts()).contains("step.c:3=1", "step.c:5=1", "step.c:7=2", "main.c:2=2");
    assertThat(said).isEmpty();
    assertThat(commands).containsExactly("merge", "export", "merge", "export");
  }

  @Test
  void aProfileThatFitsTwoConfigurationsIsAWarning() throws Exception {
    compile("none", "-DFAST main.c step.c -o fast");
    compile("none", "main.c step.c -o plain");
    run("fast", "run.profraw");

    counts();

    assertThat(said).singleElement().asString().contains("run.profraw: it fits both");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sha1", "none"})
  void programsWithMainsOfOneShapeKeepTheirOwnLines(String buildId) throws Exception {
    compile(buildId, "a.c -o a");
    compile(buildId, "b.c -o b");
    run("a word", "a.profraw");
    run("b", "b.profraw");

    assertThat(counts()).contains("a.c:3=1", "a.c:4=0", "b.c:3=0", "b.c:4=1");
    assertThat(said).isEmpty();
  }

  @Test
  void aLibraryThatDiffersFromItsProgramKeepsItsCountsInAMergedProfile() throws Exception {
    Files.createDirectory(folder.resolve("tests"));
    Files.writeString(folder.resolve("lib.c"), "int own(void) { return 0; }\n");
    Files.writeString(folder.resolve("t.c"), "int own(void);\nint main(void) { return own(); }\n");
    compile("none", "-DFAST -fPIC -shared lib.c step.c -o lib.so");
    compile("none", "t.c step.c ./lib.so -o tests/t");
    run("tests/t", "run.profraw");
    merge("tests/all.profdata", "run.profraw");

    assertThat(counts()).contains("lib.c:1=1");
    assertThat(said).singleElement().asString().contains("it fits both");
  }

  @Test
  void withoutBuildIdsABinaryOfOnlyUnusedCodeAddsItsLinesToATestedSource() throws Exception {
    Files.writeString(
        folder.resolve("t.c"),
        "#ifdef LIBRARY\nstatic int unused(void) { return 0; }\n#else\nint main(void) {}\n#endif\n");
    compile("none", "-DLIBRARY -fPIC -shared t.c -o lib.so");
    compile("none", "t.c -o t");
    run("t", "run.profraw");

    assertThat(counts()).containsExactly("t.c:2=0", "t.c:4=1");
  }

  @Test
  void oneConfigurationIsOneExport() throws Exception {
    compile("sha1", "-fPIC -shared step.c -o libstep.so");
    for (String test : List.of("a", "b", "main")) {
      compile("sha1", test + ".c -Wl,--no-as-needed ./libstep.so -o " + test);
      run(test, test + ".profraw");
    }

    assertThat(counts()).contains("a.c:3=0", "b.c:3=0", "step.c:5=1");
    assertThat(commands).containsExactly("merge", "export");
  }

  @ParameterizedTest
  @CsvSource({"sha1, false", "none, false", "sha1, true", "none, true"})
  void aProgramThatWasBuiltAgainNeverRan(String buildId, boolean merged) throws Exception {
    compile(buildId, "main.c step.c -o t");
    run("t", "old.profraw");
    if (merged) {
      merge("old.profdata", "old.profraw");
    }
    Files.writeString(folder.resolve("step.c"), STEP.replace("return x", "return x ? x : 1"));
    compile(buildId, "main.c step.c -o t");

    assertThat(counts()).contains("step.c:7=0", "main.c:2=0");
    assertThat(said).singleElement().asString().contains("old.prof", "match no binary");
  }

  @ParameterizedTest
  @CsvSource({"sha1, false", "none, false", "sha1, true", "none, true"})
  void aProgramThatNeverRanIsNoWarning(String buildId, boolean merged) throws Exception {
    compile(buildId, "main.c step.c -o t");
    compile(buildId, "a.c step.c -o idle");
    run("t", "run.profraw");
    if (merged) {
      merge("all.profdata", "run.profraw");
    }

    assertThat(counts()).contains("step.c:7=1", "main.c:2=1", "a.c:2=0");
    assertThat(said).isEmpty();
  }

  private void compile(String buildId, String arguments) throws Exception {
    String clang = "clang -fprofile-instr-generate -fcoverage-mapping -Wl,--build-id=" + buildId;
    Compilers.require(Compilers.succeeds(folder, clang + " " + arguments), "clang cannot link");
  }

  private void run(String program, String profile) throws Exception {
    assertThat(Compilers.succeeds(folder, "./" + program)).isTrue();
    Files.move(folder.resolve("default.profraw"), folder.resolve(profile));
  }

  private void merge(String merged, String raw) throws Exception {
    assertThat(Compilers.succeeds(folder, "llvm-profdata merge -o " + merged + " " + raw)).isTrue();
    Files.delete(folder.resolve(raw));
  }

  /** Returns each line as {@code FILE:LINE=COUNT}. */
  private List<String> counts() throws IOException {
    List<String> counts = new ArrayList<>();
    Capture.Builder builder =
        Capture.builder().onDiagnostic(said::add).onCommand(words -> commands.add(words.get(1)));
    try (Capture capture = builder.open(folder)) {
      for (FileCoverage file : Covbridge.loader().loadInputs(capture.inputs()).files()) {
        String name = BuildFiles.name(Path.of(file.path()));
        IntStream.range(0, file.lines().size())
            .forEach(
                i -> counts.add(name + ":" + file.lines().number(i) + "=" + file.lines().count(i)));
      }
    }
    commands.remove("--version");
    return counts;
  }
}
