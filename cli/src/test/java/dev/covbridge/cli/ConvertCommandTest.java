package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.format.Feature;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
  private static final String TWO_LINES = "SF:a.c\nDA:1,3\nDA:2,0\nend_of_record\n";
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String lines(Run run) throws IOException {
    return Loaded.from(run.ok()).file().lines().toString();
  }

  @Test
  void eachOutputsFormatAndCompressionFollowItsName() throws IOException {
    Path xml = folder.resolve("c.xml.gz");
    Path info = folder.resolve("c.info");

    assertThat(Run.withInput(TWO_LINES, "convert", "-", "-o", xml, "-o", info).ok()).isEmpty();
    assertThat(new String(Fixtures.content(xml), UTF_8)).contains("<line number=\"1\" hits=\"3\"");
    assertThat(info).content().contains("DA:1,3\n");
  }

  @Test
  void anOutputThatIsAlsoAnInputAccumulates() throws IOException {
    Path total = file("total.info", TWO_LINES);
    Run.of("convert", total, file("new.info", TWO_LINES), "-o", total).ok();

    assertThat(total).content().contains("DA:1,6\n");
  }

  @Test
  void anEarlierOutputInAFolderIsNotReadAgain() throws IOException {
    file("in.info", TWO_LINES);
    Path out = folder.resolve("out.info");
    Run.of("convert", folder, "-o", out).ok();
    Run.of("convert", folder, "-o", out).ok();

    assertThat(out).content().contains("DA:1,3\n");
  }

  @Test
  void aBrokenInputIsExit3WithItsPlaceAndLeavesTheOutput() throws IOException {
    Path bad = file("bad.info", "SF:a.c\nDA:1,1x\nDA:2,1\nend_of_record\n");
    Path out = file("out.info", "before");
    Run run = Run.of("convert", bad, "-o", out);

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err())
        .startsWith("covbridge: error: " + bad + ":2: expected an execution count")
        .contains("--keep-going")
        .doesNotContain("\tat ");
    assertThat(out).hasContent("before");
    assertThat(Run.of("convert", bad, "--debug").err()).contains("\tat dev.covbridge");
    assertThat(lines(Run.of("convert", bad, "--keep-going"))).isEqualTo("{2=1}");
  }

  @Test
  void aWarningFailsOnlyWithStrictAndTheOutputIsStillWritten() {
    String negative = "SF:a.c\nDA:1,-3\nend_of_record\n";
    Run strict = Run.withInput(negative, "convert", "-", "--strict");

    assertThat(strict.exit()).isOne();
    assertThat(strict.out()).contains("DA:1,0\n");
    assertThat(strict.err()).contains("covbridge: warning: ", "covbridge: gate failed: ");
    assertThat(Run.withInput(negative, "convert", "-", "--quiet"))
        .extracting(Run::exit, Run::err)
        .containsExactly(0, "");
  }

  @Test
  void aLossFailsOnlyWithLossless() {
    Path export = Fixtures.report("c/llvm19/export.json");

    assertThat(Run.of("convert", export).err())
        .containsPattern("note: lcov cannot hold .*regions.*--to lcov2");
    assertThat(Run.of("convert", export, "--lossless").exit()).isOne();
    assertThat(Run.of("convert", export, "--lossless", "--to", "llvm-json").exit()).isZero();
  }

  @Test
  void anEscapeSequenceInAnInputDoesNotReachTheTerminal() {
    assertThat(Run.withInput("SF:a\u001b[2J.c\nDA:1,1\n", "convert", "-").err())
        .contains("[2J.c")
        .doesNotContain("\u001b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "convert|Missing required parameter",
        "convert a --exlude x|did you mean",
        "convert a --to gcov-text|cannot write format",
        "convert a --from html|cannot read format",
        "convert a -o b.json|choose one with --to",
        "convert a --to html|needs the name of a folder",
        "convert a -o b -o ./b|twice",
        "convert a --to lcov --to gcov|once for each",
        "convert a --exclude-regex (x|(x",
        "convert a --excl-line [x|[x",
        "convert a --exclude=|invalid glob",
        "convert a --map-path x|FROM=TO",
        "convert a --substitute s/x|s/x",
        "convert a --filter noise|brace",
        "convert a --threads 0|--threads",
        "convert a --fail-under-line 101|101",
        "convert a --split-size 1M|needs an output",
        "convert a --split-size big -o b.xml|big",
        "convert a --thresholds 90,10 --to html -o b|90,10",
        "summary a --missed --by input|--by file",
        "diff a|--patch, --baseline or both",
        "conver|convert"
      })
  void misuseIsExit2BeforeAnythingIsRead(String args, String message) {
    Run run = Run.of((Object[]) args.split(" ", -1));

    assertThat(run.exit()).as(run.err()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .startsWith("covbridge: error: ")
        .contains(message)
        .doesNotContain("Exception");
  }

  @ParameterizedTest
  @CsvSource({"--intersect,{1=4}", "--subtract,{2=0}", "--subtract-counts,'{1=2, 2=0}'"})
  void operationsTakeAnotherReport(String option, String expected) throws IOException {
    assertThat(
            lines(
                Run.withInput(
                    TWO_LINES,
                    "convert",
                    "-",
                    option,
                    file("b.info", "SF:a.c\nDA:1,1\nend_of_record\n"))))
        .isEqualTo(expected);
  }

  @Test
  void argumentsComeFromAFile() throws IOException {
    assertThat(lines(Run.withInput(TWO_LINES, "convert", "@" + file("args", "-\n--zero\n"))))
        .isEqualTo("{1=0, 2=0}");
  }

  @Test
  void pathOptionsApplyInOrder() throws IOException {
    String input =
        Stream.of("C:\\ci\\src\\a.c", "C:/ci/gen/b.c", "C:/ci/src/c_test.c", "/usr/d.h")
            .map(path -> "SF:" + path + "\nDA:1,1\nend_of_record\n")
            .collect(Collectors.joining());
    Run run =
        Run.withInput(
            input,
            "convert",
            "-",
            "--source-root",
            folder,
            "--map-path",
            "C:/ci=" + folder,
            "--substitute",
            "s#/src/#/lib/#",
            "--exclude",
            "*/gen/*",
            "--exclude-regex",
            "_test\\.c$",
            "--no-external",
            "--relative-paths");

    assertThat(Loaded.from(run.ok()).paths()).containsExactly("lib/a.c");
  }

  @Test
  void exclusionsAreListedAndAudited() throws IOException {
    file("a.c", "a(); // LCOV_EXCL_LINE needs a full disk\nb(); // skip\n}\nc();\n");
    Run run =
        Run.withInput(
            "SF:a.c\nDA:1,3\nDA:2,0\nDA:3,0\nDA:4,1\nend_of_record\n",
            "convert",
            "-",
            "--source-root",
            folder,
            "--excl-line",
            "// skip",
            "--list-exclusions",
            "--warn-excluded-hits");

    assertThat(lines(run)).isEqualTo("{3=0, 4=1}");
    assertThat(run.err())
        .contains(
            "needs a full disk", "LCOV_EXCL_LINE", "warning: a.c:1", "note: excluded 2 lines");
  }

  @Test
  void instancesFoldAndThrowBranchesGo() throws IOException {
    String input = Fixtures.report("cpp/gcc12") + "/*.gcov.json.gz";
    Totals all = Run.of("convert", input).report().totals();
    Report less =
        Run.of(
                "convert",
                input,
                "--fold-instances",
                "--exclude-throw-branches",
                "--demangle",
                "--exclude-function",
                "^main")
            .report();

    assertThat(less.totals().functions().total()).isLessThan(all.functions().total());
    assertThat(less.totals().branches().total()).isLessThan(all.branches().total());
    assertThat(Facts.of(Feature.FUNCTIONS, less))
        .anyMatch(name -> name.contains("Square::area() const"))
        .noneMatch(name -> name.contains(":main="));
  }

  @Test
  void htmlTakesItsOptions() {
    Run.withInput(
            TWO_LINES,
            "convert",
            "-",
            "--to",
            "html",
            "-o",
            folder.resolve("html"),
            "--title",
            "Nightly",
            "--thresholds",
            "10,20")
        .ok();

    assertThat(folder.resolve("html/index.html")).content().contains("Nightly");
  }

  @Test
  void aSplitReportMergesBackToTheWhole() throws IOException {
    Path c = Fixtures.report("c/gcc12/lcov.info");
    Path cpp = Fixtures.report("cpp/gcc12/lcov.info");
    Path parts = Files.createDirectory(folder.resolve("parts"));
    Path output = parts.resolve("c.xml");
    Run.of("convert", c, cpp, "-o", output, "--split-size", "4K").ok();
    Run.of("convert", c, "-o", output, "--split-size", "3K").ok();

    assertThat(parts.resolve("c-2.xml")).exists();
    assertThat(Covbridge.read(parts).totals()).isEqualTo(Covbridge.read(c).totals());
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(Run.of("--version").ok()).isEqualTo("covbridge " + Covbridge.version() + "\n");
    assertThat(Run.of("--help").ok()).contains("convert", "summary", "diff", "formats");
    assertThat(Run.of("convert", "--help").ok()).contains("Examples:");
  }

  @Test
  void aNoteNamesWhatAnEarlierRunLeftWholeOrInParts() throws IOException {
    Path input = file("a.info", TWO_LINES);
    Path output = folder.resolve("c.xml");
    Run.of("convert", input, "-o", output, "--split-size", "1M").ok();

    assertThat(Run.of("convert", input, "-o", output).err())
        .contains("an earlier run left c-1.xml");
    assertThat(Run.of("convert", input, "-o", output, "--split-size", "1M").err())
        .contains("an earlier run left c.xml");
  }

  @Test
  void swappedLettersInAMarkerArePointedOut() throws IOException {
    file("a.c", "a // LCOV_EXLC_LINE\nb\n");

    assertThat(Run.withInput(TWO_LINES, "convert", "-", "--source-root", folder).err())
        .contains("did you mean LCOV_EXCL_LINE?");
  }

  @Test
  void theReasonForARegexOnCodeIsTheCommentBehindIt() throws IOException {
    file("a.c", "assert(a); // callers check\nassert(b);\n");

    Run run =
        Run.withInput(
            TWO_LINES,
            "convert",
            "-",
            "--source-root",
            folder,
            "--excl-line",
            "assert",
            "--list-exclusions");

    assertThat(run.err()).contains("a.c:1: assert: callers check (", "a.c:2: assert: no reason (");
  }

  @Test
  void anOutputWhoseNameWouldMisleadIsRefused() {
    assertThat(Run.of("convert", "a", "-o", "c.xml", "--to", "html", "-o", "report").err())
        .contains("would make c.xml a folder");
    assertThat(Run.of("convert", "a", "-o", "c.tar.gz").err()).contains("name of an archive");
  }
}
