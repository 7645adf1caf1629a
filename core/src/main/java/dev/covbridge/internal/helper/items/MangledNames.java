package dev.covbridge.internal.helper.items;

import dev.covbridge.model.Report;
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
        .filter(function -> isMangled(function.readableName()))
        .count();
  }
}
