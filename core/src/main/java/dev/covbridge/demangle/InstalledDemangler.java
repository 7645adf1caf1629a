package dev.covbridge.demangle;

import dev.covbridge.internal.helper.work.Interrupts;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives the symbols of C++ and Rust to the first demangler on the search path. */
final class InstalledDemangler implements Demangler {
  private static final Pattern MANGLED = Pattern.compile("_?(_Z|_R[A-Z0-9]).*");
  private static final List<String> PROGRAMS =
      List.of("c++filt", "c++filt.exe", "llvm-cxxfilt", "llvm-cxxfilt.exe", "llvm-cxxfilt-[0-9]*");

  /** GNU c++filt leaves a longer symbol as it is, unless {@code -r} lifts its recursion limit. */
  private static final int LONGEST_BY_DEFAULT = 1024;

  private final String searchPath;

  /** Creates a demangler that searches those folders, given as in {@code PATH}. */
  InstalledDemangler(String searchPath) {
    this.searchPath = searchPath;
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
    Map<String, String> retried = retryLongSymbols(program, names);
    Map<String, String> bySymbol = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String name = retried.getOrDefault(names.get(i), names.get(i));
      bySymbol.put(mangled.get(i), name.equals(plain.get(i)) ? mangled.get(i) : name);
    }
    return symbols.stream().map(symbol -> bySymbol.getOrDefault(symbol, symbol)).toList();
  }

  /**
   * Returns names for the long symbols among the first answers. This is a run of its own because
   * LLVM's program, which macOS calls c++filt too, refuses {@code -r}.
   */
  private static Map<String, String> retryLongSymbols(String program, List<String> answers)
      throws InterruptedIOException {
    List<String> symbols =
        answers.stream()
            .filter(answer -> answer.length() > LONGEST_BY_DEFAULT && !answer.contains(" "))
            .filter(MANGLED.asMatchPredicate())
            .toList();
    Map<String, String> bySymbol = new HashMap<>();
    try {
      List<String> names =
          symbols.isEmpty()
              ? symbols
              : Demangler.command(List.of(program, "-n", "-r")).demangle(symbols);
      if (names.size() == symbols.size()) {
        for (int i = 0; i < names.size(); i++) {
          bySymbol.put(symbols.get(i), names.get(i));
        }
      }
    } catch (IOException e) {
      // These symbols stay mangled, and the other answers stand.
      Interrupts.rethrow(e);
    }
    return bySymbol;
  }

  private Path find() throws IOException {
    String[] folders = searchPath.split(File.pathSeparator, -1);
    for (String program : PROGRAMS) {
      for (String folder : folders) {
        if (new File(folder).isAbsolute()
            && new File(folder).canRead()
            && new File(folder).isDirectory()) {
          try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(folder), program)) {
            for (Path file : files) {
              if (Files.isExecutable(file)) {
                return file;
              }
            }
          }
        }
      }
    }
    throw new IOException("neither c++filt nor llvm-cxxfilt is installed");
  }
}
