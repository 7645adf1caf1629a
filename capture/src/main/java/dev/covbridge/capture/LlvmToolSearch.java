package dev.covbridge.capture;

import dev.covbridge.internal.helper.files.ProgramSearch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the LLVM tools to try. The compiler's own come first, since releases count differently. */
final class LlvmToolSearch {
  private static final Pattern CLANG = Pattern.compile("clang version ([0-9]{1,3})\\.");

  private final ProgramSearch programs;
  private final @Nullable String named;
  private final ToolWorkspace workspace;

  LlvmToolSearch(CaptureSettings settings, ToolWorkspace workspace) {
    this.programs = settings.programs;
    this.named = settings.llvmCov;
    this.workspace = workspace;
  }

  /** Returns the tools for binaries that name these compilers, the most fitting first. */
  List<LlvmTools> candidates(String compilers) throws IOException {
    Collection<Path> found =
        named != null ? programs.find(named).stream().toList() : search(compilers);
    return found.stream().flatMap(cov -> LlvmTools.of(cov).stream()).toList();
  }

  /** Returns the plain llvm-cov, and then those with a release in their name, newest first. */
  static List<Path> installed(ProgramSearch programs) {
    return Stream.concat(
            programs.find("llvm-cov").stream(), programs.releasesOf("llvm-cov").stream())
        .toList();
  }

  private Collection<Path> search(String compilers) throws IOException {
    List<Path> found = new ArrayList<>();
    if (compilers.contains("rustc version")) {
      for (Path sysroot : pathFrom("rustc", "--print", "sysroot")) {
        for (Path host : ProgramSearch.children(sysroot.resolve("lib/rustlib"))) {
          ProgramSearch.at(host.resolve("bin/llvm-cov")).ifPresent(found::add);
        }
      }
    } else {
      found.addAll(ofClang(compilers));
    }
    found.addAll(pathFrom("xcrun", "--find", "llvm-cov"));
    found.addAll(installed(programs));
    // With /bin a link to /usr/bin, each program is found twice.
    Map<Path, Path> distinct = new LinkedHashMap<>();
    for (Path cov : found) {
      distinct.putIfAbsent(cov.toRealPath(), cov);
    }
    return distinct.values();
  }

  /** Where parts come from several releases, as a system's start-up code may, the newest counts. */
  private List<Path> ofClang(String compilers) throws IOException {
    OptionalInt release =
        CLANG
            .matcher(compilers)
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .max();
    if (release.isEmpty()) {
      return List.of();
    }
    Optional<Path> numbered = programs.find("llvm-cov-" + release.getAsInt());
    if (numbered.isPresent()) {
      return List.of(numbered.get());
    }
    for (Path plain : programs.matching("llvm-cov")) {
      if (workspace
          .ask(List.of(plain.toString()), "--version")
          .contains("version " + release.getAsInt() + ".")) {
        return List.of(plain);
      }
    }
    return List.of();
  }

  /** Returns the path that a program prints, if the program is installed and the path exists. */
  private List<Path> pathFrom(String program, String... question) throws IOException {
    Optional<Path> found = programs.find(program);
    File answer =
        new File(
            found.isEmpty()
                ? ""
                : workspace.ask(List.of(found.get().toString()), question).strip());
    return answer.isAbsolute() && answer.exists() ? List.of(answer.toPath()) : List.of();
  }
}
