package dev.covbridge.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.io.Input;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The fake tools are shell scripts")
class GcovCaptureTest {
  /** Gives NAME.c one line, whose count is the last character of the counters beside the notes. */
  private static final String PRINT_JSON =
      """
      for notes; do
        case $notes in -*) continue ;; esac
        name=${notes##*/} count=0
        if [ -f "${notes%no}da" ]; then count=$(tail -c 1 "${notes%no}da")
        else echo "${notes%no}da:cannot open data file, assuming not executed" >&2; fi
        printf '{"gcc_version":"1","files":[{"file":"%s","lines":[{"line_number":1,"count":%s}]}]}\\n' \\
          "${name%.gcno}.c" "$count"
      done
      """;

  /** Writes the second line of the notes as the source, as llvm-cov gcov -i would. */
  private static final String WRITE_TEXT =
      """
      for notes; do
        case $notes in /*) printf 'file:%s\\nlcount:1,2\\n' "$(tail -n 1 "$notes")" >"${notes##*/}.gcov" ;; esac
      done
      """;

  private FakeBuild build;

  @BeforeEach
  void createBuild(@TempDir Path root) throws IOException {
    build = new FakeBuild(root);
  }

  private Path gcov(String name, String version, String script) throws IOException {
    return build.tool(
        name,
        "case $* in *--version) echo '" + version + "'; exit ;; --help) exit ;; esac\n" + script);
  }

  private void gcov12(String script) throws IOException {
    gcov("gcov", "gcov (Debian 12.2.0-14) 12.2.0", script);
  }

  private Path notes(String object, String stamp) throws IOException {
    return build.write(object + ".gcno", "oncg*22B" + stamp);
  }

  private Path counters(String object, String stamp, int count) throws IOException {
    return build.write(object + ".gcda", "adcg*22B" + stamp + "csum\0\0\0\0" + count);
  }

  private void objectThatRan(String object, int count) throws IOException {
    notes(object, "1111");
    counters(object, "1111", count);
  }

  @Test
  void anObjectThatNeverRanCountsAsZeroWithoutAWord() throws IOException {
    gcov12(PRINT_JSON);
    objectThatRan("a", 3);
    notes("never", "2222");

    assertThat(build.counts()).containsExactly("a.c:1=3", "never.c:1=0");
    assertThat(build.messages()).isEmpty();
    assertThat(build.commandsWith("-b"))
        .containsExactly("gcov -b --json-format --stdout a.gcno never.gcno");
  }

  @Test
  void staleOrphanAndEmptyCountersAreNotCounted() throws IOException {
    gcov12(PRINT_JSON);
    notes("a", "2222");
    counters("a", "1111", 3);
    counters("gone", "1111", 4);
    build.write("killed.gcda", "");

    assertThat(build.counts()).containsExactly("a.c:1=0");
    assertThat(build.messages())
        .containsExactly(
            "killed.gcda: the file is empty; skipped",
            "a.gcda: it is from another compilation, and counts as zero",
            "gone.gcda: it has no .gcno; skipped",
            "nothing ran: found no counters, so every count is zero");
  }

  @Test
  void countersFromElsewhereAddUp() throws IOException {
    gcov12(PRINT_JSON);
    objectThatRan("src/a", 1);
    counters("shard/src/a", "1111", 2);
    counters("profiles/#project#src#a", "1111", 4);

    assertThat(build.counts()).containsExactly("a.c:1=7");
    assertThat(build.messages()).isEmpty();
  }

  @Test
  void amongEqualNotesTheLongestCommonEndingGetsTheCounters() throws IOException {
    gcov12(PRINT_JSON);
    notes("left/a", "1111");
    notes("right/a", "1111");
    counters("shard/right/a", "1111", 2);

    assertThat(build.counts()).containsExactly("a.c:1=2");
    assertThat(build.commandsWith("-b").get(0)).contains("left/a.gcno").doesNotContain("right");
  }

  @Test
  void linksProbesAndSkippedFilesAddNothing() throws IOException {
    gcov12(PRINT_JSON);
    objectThatRan("CMakeFiles/app.dir/a", 3);
    objectThatRan("CMakeFiles/3.25.1/probe", 1);
    objectThatRan("vendor/b", 1);
    objectThatRan(".git/c", 1);
    Files.createSymbolicLink(build.folder.resolve("loop"), build.folder);
    Files.createSymbolicLink(build.folder.resolve("dangling"), Path.of("nowhere"));
    build.capture.skipInput("vendor");

    assertThat(build.counts(Input.of(build.folder), Input.of(build.folder)))
        .containsExactly("a.c:1=3");
  }

  @Test
  void oneFileOfAPairStandsForBoth() throws IOException {
    gcov12(PRINT_JSON);
    objectThatRan("-a", 3);
    objectThatRan("@b", 4);
    objectThatRan("c", 5);

    assertThat(
            build.counts(
                Input.of(build.folder.resolve("-a.gcda")),
                Input.matching(build.folder + "/@*.gcno")))
        .containsExactly("-a.c:1=3", "@b.c:1=4");
  }

  @Test
  void manyObjectsGoInBatchesAndAreCounted() throws IOException {
    gcov12(PRINT_JSON);
    for (int i = 0; i < 20; i++) {
      objectThatRan(i + "/a", 1);
    }
    List<String> progress = new ArrayList<>();
    build.capture.onProgress((done, total) -> progress.add(done + "/" + total));

    assertThat(build.counts()).containsExactly("a.c:1=20");
    assertThat(progress).hasSize(3).startsWith("0/20").endsWith("20/20");
  }

  @Test
  void theSameMinorVersionComesBeforeTheSameMajor() throws IOException {
    gcov("gcov-12", "gcov (GCC) 12.1.0", PRINT_JSON);
    gcov("gcov", "gcov (GCC) 13.2.1 20230801", "exit 9");
    objectThatRan("a", 3);
    build.load();
    gcov(
        "arm-none-eabi-gcov",
        "gcov (Arm GNU Toolchain 14.9.Rel1 (Build arm-15.35)) 12.2.1",
        PRINT_JSON);
    build.load();

    assertThat(build.commandsWith("-b"))
        .map(command -> command.split(" ", -1)[0])
        .containsExactly("gcov-12", "arm-none-eabi-gcov");
  }

  @Test
  void conditionsAreAskedOfAGcovThatHasThem() throws IOException {
    build.tool(
        "gcov",
        "case $1 in --version | --help) echo 'gcov (GCC) 12.2.0 --conditions'; exit ;; esac\n"
            + PRINT_JSON);
    objectThatRan("a", 3);
    build.load();

    assertThat(build.commandsWith("-b"))
        .containsExactly("gcov -b --json-format --stdout --conditions a.gcno");
  }

  @Test
  void aGcovOfAnotherMajorVersionIsNeverRun() throws IOException {
    objectThatRan("a", 3);
    assertThat(build.error())
        .isEqualTo("MISSING_GCOV a.gcno: written by GCC 12.2, but found no gcov");

    gcov12(PRINT_JSON);
    build.capture.gcov(List.of(gcov("old", "gcov (GCC) 11.3.0", "exit 9").toString()));
    assertThat(build.error()).endsWith("but found only gcov 11.3");

    build.capture.gcov(List.of(build.tool("other", "exit 1").toString()));
    assertThat(build.keepGoing().error()).endsWith("does not run as gcov");
  }

  @Test
  void anErrorOnStandardErrorFailsDespiteExitCodeZero() throws IOException {
    gcov12(PRINT_JSON + "echo \"${notes%no}da:profile mismatch\" >&2");
    objectThatRan("a", 3);
    notes("b", "1111");
    counters("shard/b", "1111", 1);

    assertThat(build.error())
        .isEqualTo(
            "TOOL_FAILED b.gcno: gcov failed with exit code 0: shard/b.gcda:profile mismatch");
  }

  @Test
  void keepingGoingDropsAllOfAFailedObjectAndNothingElse() throws IOException {
    gcov12(PRINT_JSON + "case $* in *bad.gcno*) exit 4 ;; esac");
    objectThatRan("bad", 3);
    objectThatRan("good", 2);
    build.write("junk.gcno", "junk");

    assertThat(build.keepGoing().counts()).containsExactly("good.c:1=2");
    assertThat(build.messages())
        .containsExactly(
            "junk.gcno: the file is cut off or corrupt: it does not start as a .gcno does; skipped",
            "bad.gcno: gcov failed with exit code 4; skipped the rest of this input");
  }

  @Test
  void doubtsOfGcovAndAMissingEndMarkAreWarnings() throws IOException {
    gcov12(
        PRINT_JSON
            + "printf '%s\\n' \"a:version 'B21*', prefer 'B22*'\" 'a.c:source file is newer than notes' >&2; exit 3");
    notes("a", "1111");
    build.write("a.gcda", "adcg*22B1111csu5");

    assertThat(build.counts()).containsExactly("a.c:1=5");
    assertThat(build.said)
        .extracting(Diagnostic::kind)
        .containsExactly(Kind.INCOMPLETE_INPUT, Kind.TOOL_WARNING, Kind.TOOL_WARNING);
  }

  @Test
  void clangsSourcesAreFoundAboveTheNotesAndEqualNamesRunApart() throws IOException {
    gcov("llvm-cov-19", "LLVM version 19.1.7", WRITE_TEXT);
    build.write("a.c", "");
    build.write("one/n.gcno", "oncg*8041111\na.c");
    build.write("one/o.gcno", "oncg*8041111\n/usr/b.c");
    build.write("two/n.gcno", "oncg*8041111\nunknown.c");

    assertThat(build.load().files())
        .extracting(FileCoverage::path)
        .containsExactlyInAnyOrder(build.folder + "/a.c", "/usr/b.c", "unknown.c");
    assertThat(build.commandsWith("-i"))
        .containsExactlyInAnyOrder(
            "llvm-cov-19 gcov -i -b one/n.gcno one/o.gcno", "llvm-cov-19 gcov -i -b two/n.gcno");
  }

  @Test
  void clangsNotesNeedAnLlvmCovThatWritesEachFile() throws IOException {
    gcov12(PRINT_JSON);
    build.write("a.gcno", "oncg*8041111");
    build.write("b.gcno", "oncg*8041111");
    assertThat(build.error()).endsWith("clang in the layout of GCC 4.8, but found only gcov 12.2");

    build.capture.llvmCov(gcov("mute", "LLVM version 19.1.7", "").toString());
    assertThat(build.error()).endsWith("it did not write a.gcno.gcov");
  }

  @Test
  void anOldGcovGetsOneFileAtATime() throws IOException {
    gcov("gcov-7", "gcov (GCC) 7.5.0", WRITE_TEXT);
    build.write("a.gcno", "oncg*57A1111\na.c");
    build.write("b.gcno", "oncg*57A1111\nb.c");

    assertThat(build.counts()).containsExactly("a.c:1=2", "b.c:1=2");
    assertThat(build.commandsWith("-i")).hasSize(2);
  }

  @Test
  void anInterruptLeavesNoProcessAndNoTemporaryFolder() throws Exception {
    Path started = build.bin.resolve("started");
    gcov12("echo \"$$ $PWD\" >'%1$s.new'; mv '%1$s.new' '%1$s'; exec sleep 600".formatted(started));
    objectThatRan("a", 3);
    FutureTask<Report> load = new FutureTask<>(build::load);
    Thread thread = new Thread(load);
    thread.start();
    while (!Files.exists(started) && !load.isDone()) {
      Thread.sleep(5);
    }
    thread.interrupt();

    assertThatThrownBy(load::get).hasCauseInstanceOf(InterruptedIOException.class);
    String[] pidAndFolder = Files.readString(started).strip().split(" ", 2);
    assertThat(ProcessHandle.of(Long.parseLong(pidAndFolder[0]))).isEmpty();
    assertThat(Path.of(pidAndFolder[1]).getParent()).doesNotExist();
  }

  @Test
  void placesWithoutDataAreErrors() {
    assertThat(build.error()).startsWith("NO_COVERAGE_DATA");
    assertThatThrownBy(() -> build.capture.open(Path.of("missing")))
        .hasMessage("missing: cannot be read: no such file or folder");
    assertThatThrownBy(() -> build.load(Input.matching("missing*")))
        .hasMessageEndingWith("nothing matches it as a glob");
    assertThatIllegalArgumentException().isThrownBy(() -> build.capture.open());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> build.load(Input.of(InputStream.nullInputStream(), "stream")));
    assertThatIllegalArgumentException().isThrownBy(() -> build.capture.gcov(List.of()));
  }

  @Test
  void aSourceIsFoundThroughALinkedBuildFolder() throws IOException {
    gcov("llvm-cov", "LLVM version 19.1.7", WRITE_TEXT);
    build.write("src/a.c", "");
    Path notes = build.write("out/debug/a.gcno", "oncg*8041111\n../../src/a.c");
    Path link = Files.createSymbolicLink(build.folder.resolve("build"), notes.getParent());

    assertThat(build.counts(Input.of(link))).containsExactly("src/a.c:1=2");
  }

  @Test
  void twoFoldersSourcesOfOneNameThatAreNotFoundGiveAWarning() throws IOException {
    gcov("llvm-cov", "LLVM version 19.1.7", WRITE_TEXT);
    for (String folder : List.of("one", "two")) {
      build.write(folder + "/main.gcno", "oncg*8041111\nmain.c");
      build.write(folder + "/util.gcno", "oncg*8041111\nutil.h");
    }

    build.load();

    assertThat(build.messages())
        .filteredOn(message -> message.contains("may count as one"))
        .singleElement()
        .asString()
        .startsWith("main.c: objects in several folders");
  }

  @Test
  void theEmptyNotesOfHeadersAndLinkStepsGiveNoWarning() throws IOException {
    gcov12(PRINT_JSON);
    objectThatRan("a", 3);
    for (String name :
        List.of("cmake_pch.hxx", "p.h.gch-p", "p.wpa", "p.ltrans0.ltrans", "killed")) {
      build.write(name + ".gcno", "");
    }

    build.load();

    assertThat(build.messages())
        .singleElement()
        .asString()
        .startsWith("killed.gcno: the file is empty");
  }
}
