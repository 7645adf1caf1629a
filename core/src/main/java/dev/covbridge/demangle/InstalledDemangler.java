package dev.covbridge.demangle;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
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

  @Override
  public List<String> demangle(List<String> symbols) throws IOException {
    List<String> mangled = symbols.stream().filter(MANGLED.asMatchPredicate()).toList();
    if (mangled.isEmpty()) {
      return symbols;
    }
    // macOS puts one more underscore before symbols, and its tools expect one unless told not to.
    List<String> plain =
        mangled.stream().map(s -> s.startsWith("__") ? s.substring(1) : s).toList();
    List<String> names = Demangler.command(List.of(find().toString(), "-n")).demangle(plain);
    if (names.size() != plain.size()) {
      return names;
    }
    Map<String, String> bySymbol = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      bySymbol.put(
          mangled.get(i), names.get(i).equals(plain.get(i)) ? mangled.get(i) : names.get(i));
    }
    return symbols.stream().map(symbol -> bySymbol.getOrDefault(symbol, symbol)).toList();
  }

  private static Path find() throws IOException {
    String[] folders = requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1);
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
