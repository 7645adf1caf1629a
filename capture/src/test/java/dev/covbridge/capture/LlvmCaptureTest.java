package dev.covbridge.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.io.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * A fake profile has a real header for each build ID, and then the line {@code ran} for each. A
 * fake binary is a real one without its functions, and with a last line that lists its sources.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The fake tools are shell scripts")
class LlvmCaptureTest {
  private static final String PROFDATA =
      """
      merged=${5#*=} status=1
      while IFS= read -r line; do
        file=${line#1,}
        if [ -s "$file" ] && ! grep -aq "^version $version" "$file"; then
          echo "warning: $file: unsupported instrumentation profile format version" >&2
        elif grep -aq '^cut' "$file"; then echo "warning: $file: truncated profile data" >&2
        else grep -a '^ran' "$file" >>"$merged"; status=0; fi
      done <"${4#*=}"
      exit $status
      """;

  /** Gives each source one line, which ran once for each profile. */
  private static final String COV =
      """
      [ "$1" != --version ] || { echo 'LLVM version 19.1.7'; exit; }
      count=$(grep -ac ran "${4#*=}") comma=
      printf '{"data":[{"files":['
      while IFS= read -r line; do
        binary=${line#*=}; binary=${binary%?}
        for source in $(tail -n 1 "$binary"); do
          case $source in
            broken) echo "error: failed to load coverage: '$binary': malformed" >&2; exit 1 ;;
            universal) echo "error: $binary: -arch is missing for universal binary" >&2; exit 1 ;;
            inline.h) echo 'warning: 2 functions have mismatched data' >&2 ;;
          esac
          printf '%s{"segments":[[%s,1,%s,true,true,false],[%s,9,0,false,false,false]],"filename":"%s"}' \\
            "$comma" $((count + 1)) "$count" $((count + 1)) "$source"
          comma=,
        done
      done <"${5#@}"
      echo '],"functions":[]}],"type":"llvm.coverage.json.export","version":"2.0.1"}'
      """;

  private static final String REFUSE =
      "echo 'error: Unsupported coverage format version' >&2; exit 1";

  private FakeBuild build;

  @BeforeEach
  void createBuild(@TempDir Path root) throws IOException {
    build = new FakeBuild(root);
  }

  private Path tools(String cov, int profileVersion) throws IOException {
    build.tool(
        cov.replace("llvm-cov", "llvm-profdata"), "version=" + profileVersion + "\n" + PROFDATA);
    return build.tool(cov, COV);
  }

  /** Writes a binary of clang 19 whose build ID is eight times that byte. */
  private Path binary(String name, char id, String sources) throws IOException {
    String real = new String(FakeBuild.binary("elf64.so"), ISO_8859_1);
    return build.write(
        name,
        real.replace("\1\43\105\147\211\253\315\357", String.valueOf(id).repeat(8))
                .replace("__llvm_covfun", "__llvm_hidden")
            + "\n"
            + sources);
  }

  /** Writes a profile of the binaries with these IDs. A space stands for one without an ID. */
  private Path profile(String name, int version, String ids) throws IOException {
    StringBuilder content = new StringBuilder();
    for (int i = 0; i < ids.length(); i++) {
      char id = ids.charAt(i);
      content.append("\201rforpl\377").append(word(version)).append(word(id == ' ' ? 0 : 16));
      content.append(word(0).repeat(version == 8 ? 8 : 13));
      content.append(id == ' ' ? "" : word(8) + String.valueOf(id).repeat(8));
    }
    return build.write(
        name, content + "\nversion " + version + "\nran".repeat(ids.length()) + "\n");
  }

  private static String word(int value) {
    return (char) value + "\0".repeat(7);
  }

  @Test
  void aBinaryThatNeverRanAddsOnlySourcesOfItsOwnAsZero() throws IOException {
    tools("llvm-cov", 10);
    binary("test", 'A', "lib.c test.c");
    binary("older", 'B', "first.c lib.c tool.c");
    profile("a,1.profraw", 10, "A");

    assertThat(build.counts())
        .containsExactly("first.c:1=0", "lib.c:2=1", "test.c:2=1", "tool.c:1=0");
    assertThat(build.messages()).isEmpty();
  }

  @Test
  void withoutBuildIdsOrAKnownMappingEveryBinaryMayHaveRun() throws IOException {
    tools("llvm-cov", 10);
    binary("a", 'A', "a.c");
    build.write(
        "b.dll",
        new String(FakeBuild.binary("pe.dll"), ISO_8859_1).replace(".lcovfun", ".lhidden")
            + "\nb.c");
    profile("a.profraw", 10, "A");
    assertThat(build.counts()).containsExactly("a.c:2=1", "b.c:1=0");

    profile("a.profraw", 10, " ");
    assertThat(build.counts()).containsExactly("a.c:2=1", "b.c:2=1");
  }

  @Test
  void mergedProfilesCountOnlyWhereThereIsNoRawOne() throws IOException {
    tools("llvm-cov", 10);
    binary("a", 'A', "a.c");
    profile("all.profdata", 10, "AA");
    assertThat(build.counts()).containsExactly("a.c:3=2");

    profile("two\nlines.profraw", 10, "A");
    assertThat(build.counts()).containsExactly("a.c:2=1");
  }

  @Test
  void buildScriptsAreLeftOutButExplainTheirProfiles() throws IOException {
    tools("llvm-cov", 10);
    binary("test", 'A', "inline.h");
    binary("debug/build/p-0123456789abcdef/build-script-build", 'B', "build.rs");
    profile("a.profraw", 10, "AB");
    assertThat(build.counts()).containsExactly("inline.h:3=2");
    assertThat(build.said).extracting(Diagnostic::kind).containsExactly(Kind.MISMATCHED_FUNCTIONS);

    profile("old.profraw", 10, "C");
    build.load();
    assertThat(build.messages())
        .anyMatch(message -> message.startsWith("old.profraw: its counts match no binary"));
  }

  @Test
  void aCrateMayBeNamedLikeABuildScript() throws IOException {
    tools("llvm-cov", 10);
    binary("build/debug/deps/build_script_utils-0123456789abcdef", 'A', "lib.rs");
    profile("a.profraw", 10, "A");

    assertThat(build.counts()).containsExactly("lib.rs:2=1");
  }

  @Test
  void theBuildsOfTwoReleasesGetTheirOwnTools() throws IOException {
    tools("llvm-cov-14", 8);
    tools("llvm-cov-19", 10);
    binary("old", 'A', "a.c");
    binary("new", 'B', "b.c");
    profile("old.profraw", 8, "A");
    profile("new.profraw", 10, "B");

    assertThat(build.counts()).containsExactly("a.c:2=1", "b.c:2=1");
    assertThat(build.messages()).isEmpty();
  }

  @Test
  void aProfileOfAFutureVersionIsStillPairedByItsBuildId() throws IOException {
    tools("llvm-cov", 11);
    binary("a", 'A', "a.c");
    binary("b", 'B', "b.c");
    profile("a.profraw", 11, "A");

    assertThat(build.counts()).containsExactly("a.c:2=1", "b.c:1=0");
  }

  @Test
  void aResetDeletesTheRawProfilesThatWereRead() throws IOException {
    tools("llvm-cov", 10);
    Path binary = binary("a", 'A', "a.c");
    Path read = profile("a.profraw", 10, "A");
    Path merged = profile("all.profdata", 10, "A");
    Path refused = profile("cut.profraw", 10, "A");
    Files.writeString(refused, "cut\n", StandardOpenOption.APPEND);

    try (Capture capture = build.capture.keepGoing(true).open(build.folder)) {
      capture.resetCounters();
    }

    assertThat(read).doesNotExist();
    assertThat(List.of(binary, merged, refused)).allMatch(Files::exists);
  }

  @Test
  void nothingRanWhereOnlyBuildScriptsDid() throws IOException {
    tools("llvm-cov", 10);
    binary("test", 'A', "lib.rs");
    binary("debug/build/p-0123456789abcdef/build-script-build", 'B', "build.rs");
    profile("a.profraw", 10, "B");

    assertThat(build.counts()).containsExactly("lib.rs:1=0");
    assertThat(build.said).extracting(Diagnostic::kind).containsExactly(Kind.NOTHING_RAN);
  }

  @Test
  void profilesAloneAreNoCoverageData() throws IOException {
    profile("a.profraw", 10, "A");

    assertThat(build.error()).startsWith("NO_COVERAGE_DATA");
    assertThat(build.messages())
        .containsExactly("a.profraw: the profiles match no binary; skipped");
  }

  @Test
  void theCompilersReleaseComesFirstAndThenTheNewest() throws IOException {
    binary("a", 'A', "a.c");
    profile("a.profraw", 10, "A");
    tools("llvm-cov-9", 10);
    tools("llvm-cov-22", 10);
    build.load();
    tools("llvm-cov", 8);
    build.load();
    tools("llvm-cov-19", 10);
    build.load();

    assertThat(build.commandsWith("export"))
        .map(command -> command.split(" ", -1)[0])
        .containsExactly("llvm-cov-22", "llvm-cov-22", "llvm-cov-19");
  }

  @Test
  void rustsOwnToolsAreFoundThroughItsSysroot() throws IOException {
    Path binary = binary("a", 'A', "a.rs");
    build.write(
        "a", Files.readString(binary, ISO_8859_1).replace("clang version", "rustc version"));
    build.tool("rustc", "echo '" + build.bin + "/rust'");
    tools("rust/lib/rustlib/host/bin/llvm-cov", 10);
    tools("llvm-cov", 10);

    assertThat(build.counts()).containsExactly("a.rs:1=0");
    assertThat(build.commandsWith("export").get(0))
        .startsWith("rust/lib/rustlib/host/bin/llvm-cov ");
    assertThat(build.said).extracting(Diagnostic::kind).containsExactly(Kind.NOTHING_RAN);
  }

  @Test
  void anLlvmCovThatIsTooOldForTheBinaryGivesWayToTheNext() throws IOException {
    binary("a", 'A', "a.c");
    tools("llvm-cov", 10);
    build.tool("llvm-cov", REFUSE);
    assertThat(build.error()).startsWith("MISSING_LLVM_TOOLS a: no llvm-cov is new enough");

    build.tool("xcrun", "exit 1");
    tools("llvm-cov-22", 10);
    assertThat(build.counts()).containsExactly("a.c:1=0");
  }

  @Test
  void missingToolsAreNamed() throws IOException {
    binary("a", 'A', "a.c");
    assertThat(build.error())
        .isEqualTo("MISSING_LLVM_TOOLS a: found no llvm-cov and llvm-profdata to read it");

    build.tool("alone", COV);
    build.capture.llvmCov("alone");
    assertThat(build.keepGoing().error())
        .endsWith("found no program \"alone\" with an llvm-profdata beside it");
  }

  @Test
  void aProfileOfAnotherVersionIsAnError() throws IOException {
    tools("llvm-cov", 10);
    binary("a", 'A', "a.c");
    profile("new.profraw", 10, "A");
    profile("old.profraw", 8, "Z");
    assertThat(build.error())
        .isEqualTo(
            "MISSING_LLVM_TOOLS old.profraw: no llvm-profdata reads profile version 8; tried llvm-profdata");

    tools("llvm-cov-14", 8);
    assertThat(build.error()).contains("version 8 together with the other profiles");
  }

  @Test
  void aBadProfileOrBinaryIsAnErrorOrSkipped() throws IOException {
    tools("llvm-cov", 10);
    binary("a", 'A', "a.c");
    binary("b", 'A', "broken");
    profile("a.profraw", 10, "A");
    assertThat(build.error()).startsWith("TOOL_FAILED b: llvm-cov failed with exit code 1");

    Files.writeString(profile("cut.profraw", 10, "A"), "cut\n", StandardOpenOption.APPEND);
    assertThat(build.error())
        .isEqualTo(
            "MALFORMED_INPUT cut.profraw: the file is cut off or corrupt: truncated profile data");
    assertThat(build.keepGoing().counts()).containsExactly("a.c:2=1");
    assertThat(build.said)
        .extracting(Diagnostic::kind)
        .containsExactly(Kind.SKIPPED_ERROR, Kind.SKIPPED_ERROR);
  }

  @Test
  void aUniversalBinaryGetsAdviceOfItsOwn() throws IOException {
    tools("llvm-cov", 10);
    binary("a", 'A', "universal");

    assertThat(catchThrowableOfType(ReportException.class, build::load).diagnostic().advice())
        .hasValue("build for one architecture, or take one out with lipo -thin");
  }

  @Test
  void aMergeThatFailsForNoOneFileIsAnError() throws IOException {
    tools("llvm-cov", 10);
    build.tool("llvm-profdata", "echo 'error: no space left' >&2; exit 1");
    binary("a", 'A', "a.c");
    profile("a.profraw", 10, "A");

    assertThat(build.error())
        .isEqualTo(
            "TOOL_FAILED a.profraw: llvm-profdata failed with exit code 1: error: no space left");
  }

  @Test
  void aMergedProfileThatIsNotReadGivesANoteOrIfNamedAWarning() throws IOException {
    tools("llvm-cov", 10);
    binary("a", 'A', "a.c");
    profile("a.profraw", 10, "A");
    profile("found.profdata", 10, "A");
    profile("named.profdata", 10, "A");

    build.load(Input.of(build.folder), Input.of(build.folder.resolve("named.profdata")));

    assertThat(build.said)
        .extracting(Diagnostic::kind)
        .containsExactlyInAnyOrder(Kind.SKIPPED_FILES, Kind.UNMATCHED_COUNTERS);
    assertThat(build.messages()).allMatch(message -> message.contains(".profdata: not read"));

    build.said.clear();
    build.load(Input.matching(build.folder + "/*"));
    assertThat(build.said).extracting(Diagnostic::kind).containsOnly(Kind.SKIPPED_FILES);
  }
}
