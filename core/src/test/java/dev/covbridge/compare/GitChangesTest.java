package dev.covbridge.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The patch from a real git. The branch {@code topic} adds line 3 to web/a.js. */
class GitChangesTest {
  @TempDir Path folder;
  private Path top;

  @BeforeEach
  void branchOff() throws Exception {
    top = Files.createDirectories(folder.resolve("top/web")).getParent();
    git("init", "-q", "-b", "main");
    write("web/a.js", "a\nb\n");
    write("web/b.js", "c\nd\n");
    write(".gitignore", "made.js\n");
    commit();
    git("checkout", "-qb", "topic");
    write("web/a.js", "a\nb\nnew\n");
    commit();
  }

  @Test
  void theWorkTreeIsComparedWithTheMergeBase() throws Exception {
    git("checkout", "-q", "main");
    write("web/a.js", "from main\na\nb\n");
    commit();
    git("checkout", "-q", "topic");
    write("web/b.js", "not committed\nd\n");

    assertThat(measure(top, "web/a.js", "web/b.js").files())
        .extracting(ChangedFile::path, file -> file.missed().toString())
        .containsExactly(tuple("web/a.js", "[3]"), tuple("web/b.js", "[1]"));
  }

  @Test
  void theUsersSettingsChangeNothing() throws Exception {
    git("mv", "web/b.js", "web/c.js");
    write("web/a \"2\".js", "x\n");
    git("add", ".");
    for (String setting :
        List.of(
            "diff.noprefix=true",
            "diff.mnemonicPrefix=true",
            "diff.relative=true",
            "diff.renames=false",
            "diff.external=false",
            "diff.suppressBlankEmpty=true",
            "color.ui=always",
            "core.quotePath=false")) {
      git(("config " + setting).split("[ =]"));
    }

    assertThat(measure(top.resolve("web"), "a.js", "c.js", "a \"2\".js").byFile())
        .containsOnlyKeys("a.js", "a \"2\".js");
  }

  @Test
  void anUntrackedFileIsWhollyNewIfAReportListsItAndGitDoesNotIgnoreIt() throws Exception {
    for (String name : List.of("listed.js", "scratch.js", "made.js")) {
      write("web/" + name, "a\nb\nc\n");
    }

    List<ChangedFile> files = measure(top, "web/a.js", "web/listed.js", "web/made.js").files();

    assertThat(files)
        .extracting(ChangedFile::path, file -> file.missed().toString())
        .containsExactly(tuple("web/a.js", "[3]"), tuple("web/listed.js", "[1-3]"));
    assertThat(files.get(1).hunks().get(0).lines())
        .map(HunkLine::text)
        .containsExactly("a", "b", "c");
  }

  @Test
  void aFileThatWasOnlyTouchedOrBecameALinkIsNoError() throws Exception {
    write("web/a.js", "a\nb\n");
    Files.delete(top.resolve("web/b.js"));
    Files.createSymbolicLink(top.resolve("web/b.js"), Path.of("a.js"));

    assertThat(measure(top, "web/a.js").byFile()).isEmpty();
  }

  @Test
  void aRootBehindALinkHasTheSameChanges() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("link"), top.resolve("web"));

    assertThat(measure(link, "a.js").byFile()).containsOnlyKeys("a.js");
  }

  @Test
  void aCloneWithoutTheMergeBaseIsAnErrorThatNamesTheCure() throws Exception {
    Path clone = folder.resolve("clone");
    git("clone", "-q", "--depth=1", "--no-single-branch", top.toUri().toString(), clone.toString());

    assertThat(failure("origin/main", clone).advice().orElseThrow()).contains("--unshallow");
  }

  @ParameterizedTest
  @ValueSource(strings = {"no-such-branch", "--all", "^main", "main...topic", ""})
  void whatIsNoRevisionIsAnError(String revision) {
    assertThat(failure(revision, top).message()).endsWith("git knows no such revision");
  }

  @Test
  void aFolderOutsideAnyWorkTreeIsAnErrorWithGitsCause() {
    assertThat(failure("main", folder).message()).contains("git rev-parse failed in " + folder);
  }

  private static Diagnostic failure(String revision, Path folder) {
    Diagnostic error =
        catchThrowableOfType(ReportException.class, () -> Patch.since(revision, folder))
            .diagnostic();
    assertThat(error.kind()).isEqualTo(Kind.UNREADABLE_INPUT);
    return error;
  }

  /** Measures against a report in which lines 1 to 3 of each of these files did not run. */
  private static PatchCoverage measure(Path root, String... paths) throws IOException {
    Report report =
        Report.of(
            Stream.of(paths)
                .map(
                    path ->
                        FileCoverage.builder(path)
                            .addLine(1, 0)
                            .addLine(2, 0)
                            .addLine(3, 0)
                            .build())
                .toList());
    return PatchCoverage.of(report, Patch.since("main", root), Sources.under(root), said -> {});
  }

  private void write(String path, String text) throws IOException {
    Files.writeString(top.resolve(path), text);
  }

  private void commit() throws Exception {
    git("add", ".");
    git("-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-qm", "Change");
  }

  private void git(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("git", "-C", top.toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("GIT_CONFIG_GLOBAL", folder.resolve("none").toString());
    Process git = builder.start();
    String said = new String(git.getInputStream().readAllBytes(), UTF_8);
    assertThat(git.waitFor()).as(said).isZero();
  }
}
