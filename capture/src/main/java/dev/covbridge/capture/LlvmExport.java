package dev.covbridge.capture;

import static java.util.stream.Collectors.joining;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.internal.helper.files.OnDemandStream;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.io.Input;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs {@code llvm-cov export}. It matches counters to functions by name, so binaries that never
 * ran are exported apart, or they would get the counts of another program's {@code main}.
 */
final class LlvmExport {
  private static final Pattern MISMATCHED =
      Pattern.compile("([0-9]{1,18}) functions? ha\\w+ mismatched data");

  private final List<LlvmTools> candidates;
  private final int threads;
  private final ToolWorkspace workspace;
  private final CaptureLog log;

  LlvmExport(List<LlvmTools> candidates, int threads, ToolWorkspace workspace, CaptureLog log) {
    this.candidates = candidates;
    this.threads = threads;
    this.workspace = workspace;
    this.log = log;
  }

  /**
   * Returns the export of the binaries that ran, and that of the idle ones. The second has only the
   * sources that the first lacks: an idle binary may be of an older revision, with other lines.
   */
  List<Input> inputs(List<Path> ran, List<Path> idle, MergedProfile profile) throws IOException {
    List<Input> inputs = new ArrayList<>();
    Optional<Path> counted = export(ran, profile.tools(), Optional.of(profile.file()));
    if (counted.isPresent()) {
      inputs.add(
          Input.of(new OnDemandStream(() -> Files.newInputStream(counted.get())), name(ran)));
    }
    Optional<Path> zeros = export(idle, profile.tools(), Optional.empty());
    if (zeros.isPresent()) {
      inputs.add(
          Input.of(
              new OnDemandStream(
                  () ->
                      counted.isEmpty()
                          ? Files.newInputStream(zeros.get())
                          : ExportedSources.of(zeros.get())
                              .without(ExportedSources.of(counted.get()))),
              name(idle)));
    }
    return inputs;
  }

  private static String name(List<Path> binaries) {
    return binaries.get(0)
        + (binaries.size() == 1 ? "" : " and " + (binaries.size() - 1) + " more");
  }

  /** Returns the file with the export, unless no binary is left to export. */
  private Optional<Path> export(List<Path> binaries, LlvmTools first, Optional<Path> profile)
      throws IOException {
    List<Path> left = new ArrayList<>(binaries);
    Deque<LlvmTools> tools = new ArrayDeque<>(List.of(first));
    candidates.stream().filter(other -> !other.equals(first)).forEach(tools::add);
    Optional<Path> export = Optional.empty();
    while (export.isEmpty() && !left.isEmpty()) {
      ToolRun run = run(left, tools.element(), profile);
      List<String> said = run.errorLines();
      boolean otherVersion = said.stream().anyMatch(LlvmTools::refusesVersion);
      if (run.exitCode() == 0) {
        noteMismatches(said);
        export = Optional.of(run.outputFile());
      } else if (otherVersion && tools.size() > 1) {
        tools.remove();
      } else {
        List<Path> culprits = culprits(left, said);
        ReportException failure = run.failure(name(culprits), said);
        log.skipOrThrow(otherVersion ? noToolReads(failure) : withOwnAdvice(failure, said));
        left.removeAll(culprits);
      }
    }
    log.advance(binaries.size());
    return export;
  }

  private ToolRun run(List<Path> binaries, LlvmTools tools, Optional<Path> profile)
      throws IOException {
    StringBuilder objects = new StringBuilder();
    for (Path binary : binaries) {
      String escaped = argument(binary).replace("\\", "\\\\").replace("\"", "\\\"");
      objects.append("\"-object=").append(escaped).append("\"\n");
    }
    Path counts =
        profile.isPresent()
            ? profile.get()
            : MergedProfile.of(List.of(), tools, 1, workspace).file();
    return workspace.run(
        List.of(
            tools.cov().toString(),
            "export",
            "--skip-expansions",
            "--num-threads=" + threads,
            "--instr-profile=" + counts,
            "@" + workspace.write("binaries", objects)));
  }

  /** Windows takes a slash too, and LLVM reads a backslash there by other rules. */
  private static String argument(Path binary) {
    return binary.toAbsolutePath().toString().replace(File.separatorChar, '/');
  }

  /** Returns the binary that an error names, or else all. */
  private static List<Path> culprits(List<Path> binaries, List<String> said) {
    String errors = said.stream().filter(line -> line.startsWith("error")).collect(joining("\n"));
    return binaries.stream()
        .filter(
            binary ->
                errors.contains(argument(binary) + "'") || errors.contains(argument(binary) + ":"))
        .findFirst()
        .map(List::of)
        .orElse(List.copyOf(binaries));
  }

  private static ReportException noToolReads(ReportException failure) {
    Diagnostic cause = failure.diagnostic();
    return new ReportException(
        Diagnostic.of(
                Kind.MISSING_LLVM_TOOLS,
                cause.position().orElseThrow(),
                "no llvm-cov is new enough: " + cause.message())
            .withAdvice(LlvmTools.HOW_TO_INSTALL, SettingName.LLVM_COV));
  }

  private static ReportException withOwnAdvice(ReportException failure, List<String> said) {
    return said.stream().anyMatch(line -> line.contains("for universal binary"))
        ? new ReportException(
            failure
                .diagnostic()
                .withAdvice("build for one architecture, or take one out with lipo -thin"))
        : failure;
  }

  private void noteMismatches(List<String> said) {
    Matcher mismatched = MISMATCHED.matcher(String.join("\n", said));
    if (mismatched.find()) {
      log.accept(
          Diagnostic.of(
              Kind.MISMATCHED_FUNCTIONS,
              "llvm-cov left out "
                  + Words.count(Long.parseLong(mismatched.group(1)), "function")
                  + " with mismatched data, which is usual for unused copies of inline functions"));
    }
  }
}
