package dev.covbridge.capture;

import static java.util.stream.Collectors.joining;

import dev.covbridge.capture.internal.IndexedProfile;
import dev.covbridge.capture.internal.PathStart;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.internal.helper.files.OnDemandStream;
import dev.covbridge.internal.helper.log.Causes;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.io.Input;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs {@code llvm-cov export} on groups of binaries, and collects the results as inputs. */
final class LlvmExport {
  private static final Pattern MISMATCHED =
      Pattern.compile("([0-9]{1,18}) functions? ha\\w+ mismatched data");

  private final int threads;
  private final ToolWorkspace workspace;
  private final CaptureLog log;
  private final List<Input> inputs = new ArrayList<>();
  private final List<Path> exportsWithCounts = new ArrayList<>();
  private long mismatched;

  LlvmExport(int threads, ToolWorkspace workspace, CaptureLog log) {
    this.threads = threads;
    this.workspace = workspace;
    this.log = log;
  }

  /** Exports binaries that ran, and returns those that were not skipped. */
  List<Binary> counts(List<Binary> binaries, List<LlvmTools> tools, Path profile)
      throws IOException {
    List<Binary> kept = new ArrayList<>(binaries);
    Optional<Path> export = export(kept, tools, profile);
    if (export.isPresent()) {
      exportsWithCounts.add(export.get());
      inputs.add(
          Input.of(new OnDemandStream(() -> Files.newInputStream(export.get())), name(kept)));
    }
    return kept;
  }

  /**
   * Exports binaries that never ran, and returns those that were not skipped. They add only the
   * sources that have no counts: an idle binary may be of an older revision, with other lines.
   */
  List<Binary> zeros(List<Binary> binaries, List<LlvmTools> tools) throws IOException {
    List<Binary> kept = new ArrayList<>(binaries);
    Optional<Path> export =
        export(kept, tools, workspace.write("empty.profdata", IndexedProfile.empty()));
    if (export.isPresent()) {
      inputs.add(Input.of(new OnDemandStream(() -> withoutCounted(export.get())), name(kept)));
    }
    return kept;
  }

  /** Returns the exports, and notes what llvm-cov left out of them. */
  List<Input> inputs() {
    if (mismatched > 0) {
      log.accept(
          Diagnostic.of(
              Kind.MISMATCHED_FUNCTIONS,
              "llvm-cov left out "
                  + Words.count(mismatched, "function")
                  + " with mismatched data, which is usual for unused copies of inline functions"));
    }
    return inputs;
  }

  private InputStream withoutCounted(Path export) throws IOException {
    Set<String> counted = new HashSet<>();
    for (Path other : exportsWithCounts) {
      counted.addAll(ExportedSources.of(other).sources());
    }
    return counted.isEmpty()
        ? Files.newInputStream(export)
        : ExportedSources.of(export).without(counted);
  }

  private static String name(List<Binary> binaries) {
    return Words.andMore(binaries.get(0).file().toString(), binaries.size() - 1);
  }

  /** Removes the binaries that are skipped, and returns the export of the rest, if there is any. */
  private Optional<Path> export(List<Binary> binaries, List<LlvmTools> candidates, Path profile)
      throws IOException {
    Deque<LlvmTools> tools = new ArrayDeque<>(candidates);
    while (!binaries.isEmpty()) {
      ToolRun run = run(binaries, tools.element(), profile);
      List<String> said = run.errorLines();
      if (run.exitCode() == 0) {
        Matcher count = MISMATCHED.matcher(String.join("\n", said));
        mismatched += count.find() ? Long.parseLong(count.group(1)) : 0;
        return Optional.of(run.outputFile());
      }
      boolean otherVersion = said.stream().anyMatch(LlvmTools::refusesVersion);
      if (otherVersion && tools.size() > 1) {
        tools.remove();
      } else {
        List<Binary> culprits = culprits(binaries, said);
        ReportException failure = run.failure(name(culprits), said);
        log.skipOrThrow(otherVersion ? noToolReads(failure) : withOwnAdvice(failure, said));
        binaries.removeAll(culprits);
      }
    }
    return Optional.empty();
  }

  private ToolRun run(List<Binary> binaries, LlvmTools tools, Path profile) throws IOException {
    StringBuilder objects = new StringBuilder();
    for (Binary binary : binaries) {
      String escaped = argument(binary).replace("\\", "\\\\").replace("\"", "\\\"");
      objects.append("\"-object=").append(escaped).append("\"\n");
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                tools.cov().toString(),
                "export",
                "--skip-expansions",
                "--num-threads=" + threads,
                "--instr-profile=" + profile,
                "@" + workspace.write("binaries", objects)));
    if (binaries.stream().map(Binary::pathStart).reduce(PathStart.ANYWHERE, PathStart::and)
        == PathStart.MAPPED_FOLDER) {
      command.add("--compilation-dir=.");
    }
    return workspace.run(command);
  }

  /** Windows takes a slash too, and LLVM reads a backslash there by other rules. */
  private static String argument(Binary binary) {
    return binary.file().toAbsolutePath().toString().replace(File.separatorChar, '/');
  }

  /** Returns the binary that an error names, or else all. */
  private static List<Binary> culprits(List<Binary> binaries, List<String> said) {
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
        Causes.atPlaceOf(
                cause, Kind.MISSING_LLVM_TOOLS, "no llvm-cov is new enough: " + cause.message())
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
}
