package dev.covbridge.capture;

import dev.covbridge.internal.helper.files.ProgramSearch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The two tools of one LLVM release.
 *
 * @param cov its llvm-cov
 * @param profdata its llvm-profdata
 */
record LlvmTools(Path cov, Path profdata) {
  static final String HOW_TO_INSTALL =
      "install the compiler's own LLVM tools, for Rust with rustup component add llvm-tools, or name llvm-cov with %s";

  private static final Pattern OTHER_VERSION =
      Pattern.compile("(?i)unsupported [a-z ]*format version|profile version mismatch");

  /** Returns the pair, if llvm-profdata lies beside this llvm-cov or beside what it links to. */
  static Optional<LlvmTools> of(Path cov) {
    Optional<Path> profdata = beside(cov);
    try {
      profdata = profdata.isPresent() ? profdata : beside(cov.toRealPath());
    } catch (IOException e) {
      return Optional.empty();
    }
    return profdata.map(found -> new LlvmTools(cov, found));
  }

  /** Tells whether a line of either tool refuses a file for being of another release. */
  static boolean refusesVersion(String line) {
    return OTHER_VERSION.matcher(line).find();
  }

  private static Optional<Path> beside(Path cov) {
    String name = BuildFiles.name(cov);
    return ProgramSearch.at(
        cov.resolveSibling(
            name.contains("llvm-cov")
                ? name.replace("llvm-cov", "llvm-profdata")
                : "llvm-profdata"));
  }
}
