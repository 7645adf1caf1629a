package dev.covbridge.capture;

import dev.covbridge.capture.internal.GcovHeader;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.internal.helper.files.ProgramSearch;
import dev.covbridge.internal.helper.log.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the gcov that reads a file. One of another major version crashes, or finds nothing. */
final class GcovSearch {
  /**
   * A vendor's own version stands in brackets, and GCC's after them. MinGW's has no minor number:
   * {@code gcov (GCC) 12-win32}.
   */
  private static final Pattern GCC_VERSION =
      Pattern.compile("(?:\\)|^\\S+) ([0-9]{1,3})(?:\\.([0-9]{1,3})\\b|-[a-z]|$)");

  private static final int UNKNOWN = -1;

  private record Release(boolean llvm, int major, int minor) {
    @Override
    public String toString() {
      return llvm ? "llvm-cov" : "gcov " + major + (minor == UNKNOWN ? "" : "." + minor);
    }
  }

  private final CaptureSettings settings;
  private final ToolWorkspace workspace;
  private final Map<String, Optional<GcovTool>> toolByCompiler = new HashMap<>();

  GcovSearch(CaptureSettings settings, ToolWorkspace workspace) {
    this.settings = settings;
    this.workspace = workspace;
  }

  Optional<GcovTool> toolFor(GcovHeader header) throws IOException {
    Optional<GcovTool> tool = toolByCompiler.get(compiler(header));
    if (tool == null) {
      tool = choose(header);
      toolByCompiler.put(compiler(header), tool);
    }
    return tool;
  }

  /** Returns the error for notes that no tool reads. */
  ReportException missing(Path notes, GcovHeader header) throws IOException {
    SortedSet<String> found = new TreeSet<>();
    for (List<String> command : candidates(header, true)) {
      release(command).ifPresent(release -> found.add(release.toString()));
    }
    String tool = header.byClang() ? "llvm-cov" : "gcov";
    String named =
        header.byClang() && settings.llvmCov != null
            ? settings.llvmCov
            : String.join(" ", settings.gcov);
    String instead =
        !found.isEmpty()
            ? "found only " + Words.list(List.copyOf(found))
            : named.isEmpty()
                ? "found no " + tool
                : Diagnostic.quote(named) + " does not run as " + tool;
    return new ReportException(
        Diagnostic.of(
                Kind.MISSING_GCOV,
                Position.of(notes.toString()),
                "written by " + compiler(header) + ", but " + instead)
            .withAdvice(
                "install "
                    + (header.byClang() ? "llvm-cov" : "the gcov of GCC " + header.major())
                    + ", or name it with %s",
                SettingName.GCOV));
  }

  private static String compiler(GcovHeader header) {
    String gcc = "GCC " + header.major() + "." + header.minor();
    return header.byClang() ? "clang in the layout of " + gcc : gcc;
  }

  private Optional<GcovTool> choose(GcovHeader header) throws IOException {
    List<String> sameMajor = null;
    // Listing the folders of the search path takes time, and the usual names mostly do.
    for (boolean everywhere : List.of(false, true)) {
      for (List<String> command : candidates(header, everywhere)) {
        Release release = release(command).orElse(null);
        if (release != null && release.llvm() && header.byClang()) {
          return Optional.of(GcovTool.ofLlvm(command));
        }
        if (release != null && release.major() == header.major()) {
          if (release.minor() == header.minor()) {
            return Optional.of(GcovTool.ofGcc(command, header.major(), workspace));
          }
          sameMajor = sameMajor == null ? command : sameMajor;
        }
      }
    }
    return sameMajor == null || header.byClang()
        ? Optional.empty()
        : Optional.of(GcovTool.ofGcc(sameMajor, header.major(), workspace));
  }

  private List<List<String>> candidates(GcovHeader header, boolean everywhere) {
    ProgramSearch programs = settings.programs;
    if (header.byClang() && settings.llvmCov != null) {
      return commands(programs.find(settings.llvmCov).stream(), List.of("gcov"));
    }
    if (!settings.gcov.isEmpty()) {
      return commands(
          programs.find(settings.gcov.get(0)).stream(),
          settings.gcov.subList(1, settings.gcov.size()));
    }
    if (header.byClang()) {
      // On macOS, gcov is LLVM's.
      return everywhere
          ? commands(programs.find("gcov").stream(), List.of())
          : commands(LlvmToolSearch.installed(programs).stream(), List.of("gcov"));
    }
    List<Path> found = new ArrayList<>();
    programs.find("gcov-" + header.major()).ifPresent(found::add);
    programs.find("gcov").ifPresent(found::add);
    if (everywhere) {
      found.addAll(programs.matching(".+-gcov-" + header.major()));
      found.addAll(programs.matching(".+-gcov"));
    }
    return commands(found.stream(), List.of());
  }

  private static List<List<String>> commands(Stream<Path> programs, List<String> arguments) {
    return programs
        .map(program -> Stream.concat(Stream.of(program.toString()), arguments.stream()).toList())
        .toList();
  }

  private Optional<Release> release(List<String> command) throws IOException {
    String answer = workspace.ask(command, "--version");
    if (answer.contains("LLVM")) {
      return Optional.of(new Release(true, UNKNOWN, UNKNOWN));
    }
    Matcher gcc = GCC_VERSION.matcher(answer.lines().findFirst().orElse(""));
    if (!gcc.find()) {
      return Optional.empty();
    }
    int minor = gcc.group(2) == null ? UNKNOWN : Integer.parseInt(gcc.group(2));
    return Optional.of(new Release(false, Integer.parseInt(gcc.group(1)), minor));
  }
}
