package dev.covbridge.internal.pipeline.repair;

import dev.covbridge.internal.helper.files.FileExtension;

/** The languages that lcov's checks treat differently. It knows them by the file's extension. */
enum LcovLanguage {
  C,
  JAVA,
  PERL,
  OTHER;

  static LcovLanguage of(String path) {
    return switch (FileExtension.of(path)) {
      case ".c", ".cc", ".cpp", ".cxx", ".C", ".i", ".icc", ".I" -> C;
      case ".h", ".hh", ".hpp", ".hxx", ".H" -> C;
      case ".java" -> JAVA;
      case ".pl", ".pm" -> PERL;
      default -> OTHER;
    };
  }

  static boolean isLambdaInAny(String name) {
    return C.isLambda(name) || JAVA.isLambda(name);
  }

  /** Tells whether lcov works out the end of a function for which the tracefile gives none. */
  boolean derivesEnds() {
    return this != OTHER;
  }

  /** Tells whether lcov takes a function for a lambda. It does not recognise mangled names. */
  boolean isLambda(String name) {
    return (this == C && name.contains("{lambda(")) || (this == JAVA && name.contains(".lambda$"));
  }
}
