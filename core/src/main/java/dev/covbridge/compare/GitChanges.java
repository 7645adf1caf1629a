package dev.covbridge.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.files.Cleanup;
import dev.covbridge.internal.helper.log.Words;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Asks git what changed in a work tree. It runs only plumbing commands, which ignore the user's
 * prefixes, colours, diff programs and algorithm.
 */
final class GitChanges {
  private static final String FETCH_HISTORY =
      "the clone is shallow: run git fetch --unshallow, or check out the whole history, as with"
          + " fetch-depth: 0 on GitHub or GIT_DEPTH: 0 on GitLab";

  private final String revision;
  private Path folder;

  /** How git ended. Its output has one character for each byte, as the parser takes it. */
  private record Answer(boolean ok, String output, String complaint) {
    String line() {
      return new String(output.getBytes(ISO_8859_1), UTF_8).replaceFirst("\r?\n\\z", "");
    }
  }

  private GitChanges(String revision, Path folder) {
    this.revision = revision;
    this.folder = folder;
  }

  /** Returns the edits since the merge base with a revision, under absolute paths. */
  static List<FileEdits> since(String revision, Path folder) throws IOException {
    return new GitChanges(revision, folder).read();
  }

  private List<FileEdits> read() throws IOException {
    // Inside a package, some commands would look no further than that package.
    folder = folder.resolve(require("rev-parse", "--show-cdup").line()).toRealPath();
    String diff =
        require(
                "diff-index",
                "--patch",
                "--find-renames",
                "-l0",
                "--indent-heuristic",
                base(),
                "--")
            .output();
    List<FileEdits> edits = new ArrayList<>(new PatchParser("git diff", diff).parse());
    for (String path :
        require("ls-files", "--others", "--exclude-standard", "-z").line().split("\0", -1)) {
      if (!path.isEmpty()) {
        edits.add(FileEdits.untracked(path));
      }
    }
    return edits.stream().map(file -> file.from(folder.toString())).toList();
  }

  private String base() throws IOException {
    // Git would take a leading dash for an option, and a leading caret for "not".
    if (revision.isEmpty()
        || "-^".indexOf(revision.charAt(0)) >= 0
        || !run("rev-parse", "--verify", "--quiet", revision + "^{commit}").ok()) {
      throw failure(
          "git knows no such revision",
          "check its spelling, or fetch it, as git fetch origin main:refs/remotes/origin/main does"
              + (isShallow() ? "; also, " + FETCH_HISTORY : ""));
    }
    Answer base = run("merge-base", revision, "HEAD");
    if (!base.ok()) {
      throw failure(
          base.complaint().isEmpty()
              ? "git finds no commit that it shares with HEAD"
              : base.complaint(),
          isShallow() ? FETCH_HISTORY : "name the branch that this one started from");
    }
    return base.line();
  }

  private boolean isShallow() throws IOException {
    return run("rev-parse", "--is-shallow-repository").line().equals("true");
  }

  private Answer require(String... arguments) throws IOException {
    Answer answer = run(arguments);
    if (!answer.ok()) {
      throw failure(
          "git " + arguments[0] + " failed in " + folder + ": " + answer.complaint(),
          "run in a clone that git can read, or give the patch as a file");
    }
    return answer;
  }

  /** Files carry the process's streams, so that neither side can block. */
  private Answer run(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("git", "-C", folder.toString()));
    command.addAll(List.of(arguments));
    try (Cleanup cleanup = new Cleanup()) {
      Path out = cleanup.temporaryFile(".out");
      Path err = cleanup.temporaryFile(".err");
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
      builder.environment().remove("GIT_DIFF_OPTS");
      int status = cleanup.exitCodeOf(start(builder, cleanup));
      String complaint = new String(Files.readAllBytes(err), UTF_8).strip().replaceAll("\\s+", " ");
      return new Answer(status == 0, Files.readString(out, ISO_8859_1), complaint);
    }
  }

  private Process start(ProcessBuilder builder, Cleanup cleanup) throws IOException {
    try {
      return cleanup.start(builder);
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      throw failure(Words.cause(e), "install git, or give the patch as a file");
    }
  }

  private ReportException failure(String cause, String advice) {
    return new ReportException(
        Diagnostic.of(
                Kind.UNREADABLE_INPUT,
                "cannot tell what changed since " + Diagnostic.quote(revision) + ": " + cause)
            .withAdvice(advice));
  }
}
