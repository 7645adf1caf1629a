package dev.covbridge.demangle;

import dev.covbridge.internal.helper.work.Interrupts;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gives the symbols of C++ and Rust to the first demangler on the search path. */
final class InstalledDemangler implements Demangler {
  private static final Pattern MANGLED = Pattern.compile("_?(_Z|_R[A-Z0-9]).*");
  private static final List<String> PROGRAMS =
      List.of("c++filt", "c++filt.exe", "llvm-cxxfilt", "llvm-cxxfilt.exe", "llvm-cxxfilt-[0-9]*");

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
    String program = find().toString();
    List<String> names = Demangler.command(List.of(program, "-n")).demangle(plain);
    if (names.size() != plain.size()) {
      return names;
    }
    // This is a run of its own because LLVM's program, which macOS calls c++filt too, refuses -r.
    names = retry(List.of(program, "-n", "-r"), names, LONGEST_BY_DEFAULT);
    Optional<Path> llvm =
        thorough && names.stream().anyMatch(MANGLED.asMatchPredicate())
            ? newestOfLlvm()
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

  private Path find() throws IOException {
    for (String program : PROGRAMS) {
      List<Path> found = installed(program);
      if (!found.isEmpty()) {
        return found.get(0);
      }
    }
    throw new IOException("neither c++filt nor llvm-cxxfilt is installed");
  }

  /** Returns the llvm-cxxfilt with the highest version in its name, or else the one without. */
  private Optional<Path> newestOfLlvm() throws IOException {
    return installed("llvm-cxxfilt{,.exe,-[0-9],-[0-9][0-9]}").stream()
        .max(
            Comparator.comparingInt(
                file ->
                    Integer.parseInt("0" + file.getFileName().toString().replaceAll("\\D", ""))));
  }

  /** Returns the programs whose name matches a glob, in the order of the search path. */
  private List<Path> installed(String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String folder : searchPath.split(File.pathSeparator, -1)) {
      if (new File(folder).isAbsolute()
          && new File(folder).canRead()
          && new File(folder).isDirectory()) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(folder), glob)) {
          for (Path file : files) {
            if (Files.isExecutable(file)) {
              found.add(file);
            }
          }
        }
      }
    }
    return found;
  }
}
