package dev.covbridge.internal.helper.log;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;

/** The warning for path filters that drop every file. */
public final class NothingSelected {
  private NothingSelected() {}

  /** Returns the warning, showing one path that was dropped. */
  public static Diagnostic warning(String sample) {
    return Diagnostic.of(
            Kind.NOTHING_SELECTED, "the path filters left no file; the paths look like " + sample)
        .withAdvice(
            "check the source roots; a glob must match the whole path, or all of it below a root");
  }
}
