package dev.covbridge.cli;

import static dev.covbridge.cli.TinyRepository.change;
import static dev.covbridge.cli.TinyRepository.section;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coverage fell from 7 of 8 lines to 6 of 8. Of the two changed lines, that in api/ ran. */
class CheckCommandTest {
  @TempDir Path root;
  private TinyRepository repository;

  @BeforeEach
  void checkOut() throws IOException {
    repository = new TinyRepository(root);
    repository.create("web/a.js", "api/b.py");
    repository.write("main.info", section("web/a.js", 1, 1, 1, 0), section("api/b.py", 1, 1, 1, 1));
    repository.write("now.info", section("web/a.js", 1, 1, 0, 0), section("api/b.py", 1, 1, 1, 1));
    repository.write("change.diff", change("web/a.js", 3), change("api/b.py", 1));
  }

  private Run check(String options) {
    return Run.in(root, (Object[]) ("check now.info " + options).split(" "));
  }

  private static List<String> failures(Run run) {
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    return run.err().lines().filter(line -> line.contains("gate failed")).toList();
  }

  @Test
  void theGatesOfTheFileAreAllJudgedAndThoseWithoutTheirInputSkipped() throws IOException {
    repository.write(
        "covbridge.toml",
        """
        [gate]
        line = 75
        max-drop = 12.4
        patch.fail-on-unmeasured = true
        [component."web.app"]
        include = ["web/*", "api/*"]
        exclude = "api/*"
        gate.patch.line = 1
        """);

    assertThat(check("").ok()).contains("skipped");
    assertThat(failures(check("--patch change.diff --baseline main.info")))
        .hasSize(2)
        .anyMatch(failure -> failure.contains("12.4"))
        .anyMatch(failure -> failure.contains("web.app"));
  }

  @Test
  void anOptionReplacesTheGateOfTheFileWhichReplacesItsTopLevelKey() throws IOException {
    repository.write("covbridge.toml", "fail-under-line = 10\n[gate]\nline = 76");

    assertThat(failures(check(""))).singleElement().asString().contains("below 76%");
    check("--gate line=75").ok();
    check("--fail-under-line 75").ok();

    repository.write("covbridge.toml", "gate = ['line=77']");
    assertThat(failures(check(""))).singleElement().asString().contains("below 77%");
  }

  @Test
  void withAPatchFailUnderIsOfTheChangedLines() {
    assertThat(failures(check("--patch change.diff --fail-under-line 60")))
        .singleElement()
        .asString()
        .contains("changed lines", "(1 of 2)");
  }

  @Test
  void aComponentGetsItsGlobsFromTheFileOrFromAnOption() throws IOException {
    repository.write("covbridge.toml", "\n[component.web]\ngate.line = 51");

    assertThat(check("").err()).contains("covbridge.toml:2: component.web: a component needs");
    assertThat(failures(check("--component web=web/*")))
        .singleElement()
        .asString()
        .contains("(2 of 4)");
  }

  @Test
  void everyReportIsWrittenAlsoWhenAGateFails() {
    Run run =
        check(
            "--patch change.diff --gate line=99 --format github --report markdown=r/a.md --report badge=r/b.svg");

    assertThat(failures(run)).hasSize(1);
    assertThat(run.out()).contains("::warning file=web/a.js,line=3", "::error");
    assertThat(root.resolve("r/a.md")).content().startsWith("<!-- covbridge -->");
    assertThat(root.resolve("r/b.svg")).content().contains("<svg", "75");
  }

  @Test
  void sinceTakesThePatchFromGitAndReplacesThatOfTheFile() throws Exception {
    git("init", "-q");
    git("add", ".");
    git(
        "-c",
        "user.name=a",
        "-c",
        "user.email=a@example.org",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-qm",
        "a");
    repository.write("web/a.js", "code\ncode\nnew\nnew\n");
    repository.write("covbridge.toml", "patch = 'change.diff'");

    assertThat(failures(check("--since HEAD --gate patch.line=1")).get(0)).contains("(0 of 2)");
    assertThat(Run.in(root.resolve("api"), "diff", "../now.info", "--since", "HEAD").ok())
        .contains("0/2");
    assertThat(check("--since nowhere").exit()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--gate lines=1|--gate:",
        "--gate line=101|--gate:",
        "--gate line|is not KEY=VALUE",
        "--component web=|--component: invalid glob",
        "--report pdf=a.pdf|choose from",
        "--report json=|needs the name of a file",
        "--report json=a --report text=a|named as an output twice",
        "--report markdown=./now.info|now.info is an input",
        "--baseline main.info --report json=main.info|main.info is an input",
        "--patch change.diff --report text=change.diff|change.diff is an input",
        "--since main --patch change.diff|give --since or --patch, not both"
      })
  void aMistakeIsAUsageError(String options, String message) {
    Run run = check(options);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  private void git(String... args) throws Exception {
    List<String> command = Stream.concat(Stream.of("git"), Stream.of(args)).toList();
    assertThat(new ProcessBuilder(command).directory(root.toFile()).start().waitFor()).isZero();
  }
}
