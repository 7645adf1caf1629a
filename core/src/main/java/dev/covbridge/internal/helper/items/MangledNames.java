package dev.covbridge.internal.helper.items;

import static java.util.stream.Collectors.toSet;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the mangled names of C++, Rust and Swift from readable ones. */
public final class MangledNames {
  /** llvm-cov puts {@code file.c:} before a file-local symbol, and macOS one more underscore. */
  private static final Pattern MANGLED =
      Pattern.compile("(?:.*[^:]:)?+_?(?:_Z[A-Z0-9a-z]|_R[A-Z0-9]|\\$[sS])[^\\s():]*+");

  private MangledNames() {}

  /** Tells whether a name is mangled. */
  public static boolean isMangled(String name) {
    return MANGLED.matcher(name).matches();
  }

  /** Returns the number of functions for which a report has no name but a mangled one. */
  public static long countMangled(Report report) {
    return report.files().stream()
        .flatMap(file -> file.functions().stream())
        .filter(function -> isMangled(function.statedReadableName()))
        .count();
  }

  /** Tells whether a mangled and a demangled name start on one line, as one function's two do. */
  public static boolean areMixedIn(FileCoverage file) {
    Set<Integer> demangledOn =
        file.functionsInAnyOrder().stream()
            .filter(function -> function.name().indexOf('(') > 0)
            .map(FunctionCoverage::startLine)
            .collect(toSet());
    return file.functionsInAnyOrder().stream()
        .anyMatch(
            function -> demangledOn.contains(function.startLine()) && isMangled(function.name()));
  }
}
