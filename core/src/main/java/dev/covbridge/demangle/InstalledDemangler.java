package dev.covbridge.demangle;

import dev.covbridge.internal.helper.files.ProgramSearch;
import dev.covbridge.internal.helper.work.Interrupts;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gives the symbols of C++ and Rust to the first demangler on the search path. */
final class InstalledDemangler implements Demangler {
  private static final Pattern MANGLED = Pattern.compile("_?(_Z|_R[A-Z0-9]).*");
  private static final String OF_LLVM = "llvm-cxxfilt";

  /** GNU c++filt leaves a longer symbol as it is, unless {@code -r} lifts its recursion limit. */
  private static final int LONGEST_BY_DEFAULT = 1024;

  private final String searchPath;
  private final boolean thorough;

  /** Creates a demangler that searches those folders, given as in {@code PATH}. */
  InstalledDemangler(String searchPath) {
    this(searchPath, false);
  }

  private InstalledDemangler(String searchPath, boolean thorough) {
    this.searchPath = searchPath;
    this.thorough = thorough;
  }

  /**
   * Also asks the newest LLVM, since an older demangler does not know all that a new clang writes.
   */
  @Override
  public Demangler thorough() {
    return new InstalledDemangler(searchPath, true);
  }

  @Override
  public List<String> demangle(List<String> symbols) throws IOException {
    List<String> mangled = symbols.stream().filter(MANGLED.asMatchPredicate()).toList();
    if (mangled.isEmpty()) {
      return symbols;
    }
    // macOS puts one more underscore before symbols, and its tools expect one unless told not to.
    List<String> plain =
        mangled.stream().map(s -> s.startsWith("__") ? s.substring(1) : s).toList();
    ProgramSearch programs = new ProgramSearch(searchPath);
    String program =
        programs
            .find("c++filt")
            .or(() -> programs.find(OF_LLVM))
            .or(() -> newestOfLlvm(programs))
            .orElseThrow(() -> new IOException("neither c++filt nor llvm-cxxfilt is installed"))
            .toString();
    List<String> names = Demangler.command(List.of(program, "-n")).demangle(plain);
    if (names.size() != plain.size()) {
      return names;
    }
    // This is a run of its own because LLVM's program, which macOS calls c++filt too, refuses -r.
    names = retry(List.of(program, "-n", "-r"), names, LONGEST_BY_DEFAULT);
    Optional<Path> llvm =
        thorough && names.stream().anyMatch(MANGLED.asMatchPredicate())
            ? newestOfLlvm(programs)
            : Optional.empty();
    if (llvm.isPresent()) {
      names = retry(List.of(llvm.get().toString(), "-n"), names, 0);
    }
    Map<String, String> bySymbol = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      bySymbol.put(mangled.get(i), name.equals(plain.get(i)) ? mangled.get(i) : name);
    }
    return symbols.stream().map(symbol -> bySymbol.getOrDefault(symbol, symbol)).toList();
  }

  /** Gives a command the answers that are still mangled and longer than {@code length}. */
  private static List<String> retry(List<String> command, List<String> answers, int length)
      throws InterruptedIOException {
    List<String> symbols =
        answers.stream()
            .filter(answer -> answer.length() > length && !answer.contains(" "))
            .filter(MANGLED.asMatchPredicate())
            .toList();
    Map<String, String> bySymbol = new HashMap<>();
    try {
      List<String> names =
          symbols.isEmpty() ? symbols : Demangler.command(command).demangle(symbols);
      if (names.size() == symbols.size()) {
        for (int i = 0; i < names.size(); i++) {
          bySymbol.put(symbols.get(i), names.get(i));
        }
      }
    } catch (IOException e) {
      // These symbols stay mangled, and the other answers stand.
      Interrupts.rethrow(e);
    }
    return answers.stream().map(answer -> bySymbol.getOrDefault(answer, answer)).toList();
  }

  /** Returns the llvm-cxxfilt with the highest version in its name, or else the one without. */
  private static Optional<Path> newestOfLlvm(ProgramSearch programs) {
    return programs.releasesOf(OF_LLVM).stream().findFirst().or(() -> programs.find(OF_LLVM));
  }
}
