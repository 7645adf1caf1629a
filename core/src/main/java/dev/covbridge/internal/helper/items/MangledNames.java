package dev.covbridge.internal.helper.items;

import static java.util.stream.Collectors.toSet;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import java.util.Set;

/** Tells the mangled names of C++, Rust and Swift from readable ones. */
public final class MangledNames {
  private MangledNames() {}

  /** Tells whether a name is mangled. */
  public static boolean isMangled(String name) {
    // llvm-cov puts file.c: before a file-local symbol, and macOS one more underscore.
    int start = name.length();
    for (char c; start > 0 && (c = name.charAt(start - 1)) != ':'; start--) {
      if (c <= ' ' || c == '(' || c == ')') {
        return false;
      }
    }
    boolean followsFile = start > 1 && name.charAt(start - 2) != ':';
    return (start == 0 || followsFile)
        && (startsSymbol(name, start)
            || (name.startsWith("_", start) && startsSymbol(name, start + 1)));
  }

  private static boolean startsSymbol(String name, int at) {
    char third = at + 2 < name.length() ? name.charAt(at + 2) : ' ';
    boolean digitOrCapital = (third >= '0' && third <= '9') || (third >= 'A' && third <= 'Z');
    return (name.startsWith("_Z", at) && (digitOrCapital || (third >= 'a' && third <= 'z')))
        || (name.startsWith("_R", at) && digitOrCapital)
        || name.startsWith("$s", at)
        || name.startsWith("$S", at);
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
