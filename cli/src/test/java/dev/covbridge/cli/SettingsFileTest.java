package dev.covbridge.cli;

import static dev.covbridge.cli.TinyRepository.section;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A work tree whose report has 1 of 2 lines of web/a.js covered, and 3 of 3 of api/b.py. */
class SettingsFileTest {
  @TempDir Path outside;
  private Path root;
  private TinyRepository repository;

  @BeforeEach
  void checkOut() throws IOException {
    root = outside.resolve("repo");
    repository = TinyRepository.in(root);
    repository.create("web/a.js", "api/b.py");
    repository.write("out/now.info", section("web/a.js", 1, 0), section("api/b.py", 1, 1, 1));
  }

  private void settings(String... lines) throws IOException {
    repository.write("covbridge.toml", String.join("\n", lines));
  }

  @Test
  void itIsFoundFromBelowAndItsFolderIsWherePathsStart() throws IOException {
    settings("inputs = ['out/*.info']", "[convert]", "output = 'build/all.info'");
    repository.write("web/a.js", "ran\nmissed // LCOV_EXCL_LINE\n");

    Run.in(root.resolve("api"), "convert", "--strict").ok();

    assertThat(root.resolve("build/all.info"))
        .content()
        .contains("SF:web/a.js")
        .doesNotContain("DA:2,0");
  }

  @Test
  void theNearestCountsAndNoneAboveTheWorkTree() throws IOException {
    Files.writeString(outside.resolve("covbridge.toml"), "exclude = ['api/*']");
    assertThat(Run.in(root, "summary", "out").ok()).contains("4/5");

    settings("exclude = ['api/*']");
    repository.write("out/covbridge.toml", "exclude = ['web/*']");
    assertThat(Run.in(root.resolve("out"), "summary", "now.info").ok()).contains("3/3");
    assertThat(Run.in(root.resolve("out"), "summary", "now.info", "--no-config").ok())
        .contains("4/5");
  }

  @Test
  void withoutAWorkTreeOnlyTheWorkingDirectoryIsSearched() throws IOException {
    Files.move(root.resolve(".git"), root.resolve("git"));
    settings("exclude = ['api/*']");

    assertThat(Run.in(root, "summary", "out").ok()).contains("1/2");
    assertThat(Run.in(root.resolve("out"), "summary", "now.info").ok()).contains("4/5");
  }

  @Test
  void aSingleValueIsReplacedAndARepeatableOneAddedTo() throws IOException {
    settings(
        "inputs = ['out']",
        "exclude = ['web/*']",
        "fail-under-line = 100",
        "format = 'markdown'",
        "[summary]",
        "format = 'json'",
        "missed = true");

    assertThat(Run.in(root, "summary").ok()).startsWith("{").contains("\"missed\"");
    assertThat(Run.in(root, "summary", "--format=text", "--missed=false", "--exclude=none").ok())
        .contains("3/3")
        .doesNotContain("b.py");
    assertThat(Run.in(root, "summary", "--exclude=api/*").exit()).isEqualTo(1);
  }

  @Test
  void inputsAndOutputsWithTheirFormatsAreReplaced() throws IOException {
    settings("inputs = ['missing']", "output = ['site']", "to = ['html']", "title = 'Ours'");

    Run.in(root, "convert", "out", "-o", "all.info").ok();

    assertThat(root.resolve("all.info")).content().contains("SF:web/a.js");
    assertThat(Run.in(root, "convert", "out", "--to", "lcov").ok()).contains("SF:web/a.js");
    assertThat(root.resolve("site")).doesNotExist();
  }

  @Test
  void aTopLevelKeyIsOnlyForTheCommandsThatHaveIt() throws IOException {
    settings("by = 'file'", "[gate]", "line = 100");

    assertThat(Run.in(root, "convert", "out").ok()).contains("SF:api/b.py");
  }

  @Test
  void aTopLevelValueIsOnlyForTheCommandsThatTakeIt() throws IOException {
    settings("format = 'github'");

    assertThat(Run.in(root, "summary", "out").ok()).contains("80.0% 4/5");
    assertThat(Run.in(root, "check", "out", "--gate", "line=100").out()).startsWith("::error");
  }

  @Test
  void globsOfInputsStartFromItsFolder() throws IOException {
    repository.write("out/old/lcov.info", section("web/a.js", 1, 1));
    settings("inputs = ['out']", "skip-input = ['out/old/*']");

    assertThat(Run.in(root.resolve("api"), "summary").ok()).contains("4/5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          exlude = ['a']                     | 2: exlude: unknown key; did you mean exclude?
          config = 'other.toml'              | 2: config: unknown key
          [gates];line = 1                   | 2: gates: unknown key; did you mean gate?
          [gate];max-dorp = 1                | 3: gate.max-dorp: unknown key; did you mean max-drop?
          [gate.pach];line = 1               | 2: gate.pach: unknown key; did you mean patch?
          [gate.file];lines = 1              | 3: gate.file.lines: unknown key; did you mean line?
          [gate];line = 180                  | 3: gate.line:
          [gate];line = nan                  | 3: gate.line:
          gate = 80                          | 2: gate: must be a table at the top level, as in gate.line = 80
          [check.gate];line = 80             | 2: check.gate: must be a table at the top level
          component = 1                      | 2: component: must be a table at the top level, as in component.web
          format = 'pdf'                     | 2: format: 'pdf' is not one of text, markdown, json
          [summary];format = 'github'        | 3: summary.format: 'github' is not one of
          [gate];patch = 90                  | 3: gate.patch: must be a table
          [component.web];includes = ['a']   | 3: component.web.includes: unknown key; did you mean include?
          [component.web];include = ['']     | 3: component.web.include: invalid glob
          [convert];by = 'file'              | 3: convert.by: unknown key
          [convert];split-size = 'big'       | 3: convert.split-size: 'big' is not a size
          strict = 1                         | 2: strict: must be true or false
          exclude = true                     | 2: exclude: must be a text in quotes
          threads = [1, 2]                   | 2: threads: must be a number, not a list
          excl-line = [;'a',;'(',;]          | 4: excl-line: invalid regex
          substitute = ['x']                 | 2: substitute:
          from = 'pdf'                       | 2: from: cannot read format
          by = 'input';missed = true         | 3: missed lists lines by file
          strict = true;strict = true        | 3:1: strict previously defined
          exclude = [a]                      | 2:12: Unexpected
          """)
  void aMistakeIsAUsageErrorWithItsLine(String lines, String message) throws IOException {
    settings("# the first line", lines.replace(';', '\n'));

    Run run = Run.in(root, "summary", "out");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("covbridge.toml:" + message);
  }

  @Test
  void aFileOfWindowsIsRead() throws IOException {
    settings("\uFEFFinputs = ['out']\r", "fail-under-line = 80.01\r", "");

    assertThat(Run.in(root, "summary").err()).contains("below 80.01%");
  }

  @Test
  void aNamedFileMustExist() {
    Run run = Run.in(root, "summary", "out", "--config", "none.toml");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("none.toml: cannot be read: no such file");
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(
      strings = {
        "demangler = 'cat'",
        "gcov = 'gcov'",
        "capture.llvm-cov = 'llvm-cov'",
        "source-root = ['..']",
        "source-root = ['up']",
        "output = ['../a.info']",
        "output = ['up/new/a.info']",
        "output = ['new/../up/a.info']",
        "output = ['dangling']",
        "output = ['loop']",
        "output = ['.git/config']",
        "inputs = ['label=../a.info']",
        "inputs = ['up/*.info']",
        "inputs = ['u*']",
        "inputs = ['{up,down}/']",
        "inputs = ['*/../../a.info']",
        "baseline = ['/a.info']",
        "subtract = ['../a.info']",
        "patch = '../a.diff'",
        "report = ['markdown=../a.md']"
      })
  void onlyANamedFileMayRunAProgramOrLeaveItsFolder(String line) throws IOException {
    Files.createSymbolicLink(root.resolve("up"), outside);
    Files.createSymbolicLink(root.resolve("dangling"), outside.resolve("none"));
    Files.createSymbolicLink(root.resolve("loop"), Path.of("loop"));
    settings(line);

    Run found = Run.in(root, "summary", "out");

    assertThat(found.exit()).isEqualTo(2);
    assertThat(found.err()).contains("toml:1: " + line.substring(0, line.indexOf(' ')), "--config");
    assertThat(Run.in(root, "summary", "out", "--config", "covbridge.toml").ok()).contains("4/5");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aNumberedPartIsNotWrittenThroughALink() throws IOException {
    Files.createSymbolicLink(root.resolve("part-1.xml"), outside.resolve("none"));
    settings("output = ['part.xml']", "split-size = '900'");

    Run run = Run.in(root, "convert", "out/now.info");

    assertThat(outside.resolve("none")).doesNotExist();
    assertThat(run.err()).contains("part-1.xml", "is in the way");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFoundFileMayUseLinksThatStayInItsFolder() throws IOException {
    Files.createSymbolicLink(root.resolve("latest"), Path.of("out"));
    Path checkout = Files.createSymbolicLink(outside.resolve("link"), root);
    settings(
        "inputs = ['latest/now.info']",
        "output = ['-']",
        "source-root = ['.']",
        "patch-root = '..'");

    assertThat(Run.in(checkout, "convert").ok()).contains("SF:web/a.js");
  }
}
