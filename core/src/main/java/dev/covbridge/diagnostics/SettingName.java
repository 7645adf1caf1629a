package dev.covbridge.diagnostics;

import java.util.Locale;

/**
 * A setting that the advice of a {@link Diagnostic} can name. Each caller spells it its own way,
 * such as {@code --source-root} on the command line. Later versions may add constants.
 */
public enum SettingName {
  /** The folders that hold the sources. */
  SOURCE_ROOT("ReportLoader.sources or ReportWriter.sources"),
  /** Replaces the leading segments of paths. */
  MAP_PATH("PathRules.Builder.mapPath"),
  /** The folder that a report's relative paths start from. */
  INPUT_ROOT("PathRules.Builder.inputRoot"),
  /** The folder that a patch's paths start from. */
  PATCH_ROOT("Patch.from"),
  /** The revision from which git makes the patch. */
  SINCE("Patch.since"),
  /** Applies no marker. */
  NO_MARKERS("Markers.none()"),
  /** Gives functions their readable names. */
  DEMANGLE("Demangler.installed()"),
  /** The program that demangles. */
  DEMANGLER("Demangler.command"),
  /** Leaves files out of a search for reports. */
  SKIP_INPUT("ReportLoader.skipInput"),
  /** Skips what is broken. */
  KEEP_GOING("ReportLoader.keepGoing"),
  /** Shows the stack trace of an error. */
  DEBUG("the exception's cause"),
  /** The format of an output. */
  TO("the format"),
  /** The size of the parts of an output. */
  SPLIT_SIZE("a split-size of"),
  /** Gets the coverage out of a build folder. */
  CAPTURE("Capture"),
  /** The gcov that a capture runs. */
  GCOV("Capture.Builder.gcov"),
  /** The llvm-cov that a capture runs. */
  LLVM_COV("Capture.Builder.llvmCov");

  private final String inLibrary;

  SettingName(String inLibrary) {
    this.inLibrary = inLibrary;
  }

  /** Returns its name on the command line and in covbridge.toml, such as {@code source-root}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns what a caller of the library uses for it. */
  String inLibrary() {
    return inLibrary;
  }
}
