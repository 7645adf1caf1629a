package dev.covbridge.diagnostics;

/** What a {@link Diagnostic} is about. Later versions may add constants. */
public enum Kind {
  /** An input is missing, or the system cannot read it. */
  UNREADABLE_INPUT(Level.ERROR),
  /** An input is not a report in any known format, or holds none. */
  NOT_A_REPORT(Level.ERROR),
  /** An input is corrupt or cut off. */
  MALFORMED_INPUT(Level.ERROR),
  /** An input goes past one of the stated limits. */
  LIMIT_EXCEEDED(Level.ERROR),
  /** An optional library is needed and absent. */
  MISSING_DEPENDENCY(Level.ERROR),
  /** An output cannot be written. */
  UNWRITABLE_OUTPUT(Level.ERROR),

  /** What would have been an error was skipped on request. */
  SKIPPED_ERROR(Level.WARNING),
  /** An input holds no data. */
  EMPTY_INPUT(Level.WARNING),
  /** An input looks incomplete, or lacks data that its format usually has. */
  INCOMPLETE_INPUT(Level.WARNING),
  /** Text that is no part of the format was skipped. */
  UNKNOWN_TEXT(Level.WARNING),
  /** An input has a newer version than any known one. */
  UNKNOWN_VERSION(Level.WARNING),
  /** A record had no usable place or content. */
  DROPPED_RECORD(Level.WARNING),
  /** A negative or underflowed count became 0. */
  NEGATIVE_COUNT(Level.WARNING),
  /** A count that was no whole number, or not exact, was replaced. */
  INEXACT_COUNT(Level.WARNING),
  /** A count was too large, and was capped. */
  SATURATED_COUNT(Level.WARNING),
  /** Text was not in its encoding, or held characters that the output cannot. */
  CHANGED_TEXT(Level.WARNING),
  /** Functions were renamed to tell them apart. */
  RENAMED_FUNCTION(Level.WARNING),
  /** Data was added or rearranged so that it fits the output format. */
  ADAPTED_DATA(Level.WARNING),
  /** Inputs seem to come from different sources or builds. */
  MERGE_CONFLICT(Level.WARNING),
  /** It is not certain which file a path means. */
  AMBIGUOUS_PATH(Level.WARNING),
  /** The path filters left no file. */
  NOTHING_SELECTED(Level.WARNING),
  /** Names could not be demangled. */
  NOT_DEMANGLED(Level.WARNING),
  /** A source file is missing, unreadable or shorter than its report. */
  SOURCE_MISMATCH(Level.WARNING),
  /** A marker is dangling, stray, misspelt or cannot be applied. */
  BAD_MARKER(Level.WARNING),
  /** A marker gives no reason. */
  MISSING_REASON(Level.WARNING),
  /** Code that is excluded or marked unreachable ran. */
  EXCLUDED_CODE_RAN(Level.WARNING),
  /** The paths of a patch do not line up with those of the report. */
  PATCH_MISMATCH(Level.WARNING),

  /** Files in a folder or archive were not read. */
  SKIPPED_FILES(Level.NOTE),
  /** How much was excluded, and how many sources were not scanned. */
  EXCLUDED(Level.NOTE),
  /** The output format cannot hold some of the data. */
  LOSS(Level.NOTE),
  /** Branch counts in the output are lower bounds, since an input had none. */
  ESTIMATED_COUNTS(Level.NOTE),
  /** An output is larger than a well-known consumer accepts. */
  LARGE_OUTPUT(Level.NOTE),
  /** An earlier run left the same output in another form: whole, or in parts. */
  EARLIER_OUTPUT(Level.NOTE),
  /** Some functions are known only by their mangled names. */
  MANGLED_NAMES(Level.NOTE),
  /**
   * Never raised. {@code ReportLoader.onInput} tells where the paths of each report were placed.
   */
  PLACED_PATHS(Level.NOTE),
  /** Functions were renamed to tell them apart, in a report where equal names are usual. */
  REPEATED_NAME(Level.NOTE),
  /** Paths that differ only in letter case were kept apart. */
  SIMILAR_PATHS(Level.NOTE),
  /** A pattern matched no path and no report. */
  UNUSED_PATTERN(Level.NOTE),
  /** A patch changes source files that no report lists. */
  UNMEASURED_FILES(Level.NOTE),
  /** A patch changes a measured file, and does not say on which lines. */
  UNKNOWN_CHANGES(Level.WARNING),
  /** It is not certain whether the relative paths of several reports mean the same files. */
  SHARED_PATH(Level.WARNING),
  /** Merged branch totals may be too low, since inputs do not say which branches were taken. */
  LOWER_BOUND(Level.NOTE),
  /** An input states totals of functions or branches that it does not list. */
  UNLISTED_ITEMS(Level.NOTE),
  /**
   * The tool that wrote an input prints other totals for it, or inputs may be of different builds.
   */
  COUNTED_DIFFERENTLY(Level.NOTE),
  /** The counts of several named tests were summed, or their names changed to fit an output. */
  TEST_NAMES(Level.NOTE),
  /** Data was changed on request, so that it passes the consistency checks of lcov. */
  REPAIRED(Level.NOTE),
  /** The code of a format threw an unchecked exception. */
  FORMAT_FAILED(Level.ERROR),
  /** An option was set that no output's format has. */
  UNUSED_OPTION(Level.NOTE),
  /** An output that shows source text lacks that of some files. */
  SOURCES_NOT_SHOWN(Level.NOTE),
  /** A format needs the sources to place or to check its files, and some were not found. */
  SOURCES_NOT_FOUND(Level.NOTE),
  /** An output's name mentions one format, and its ending chose another. */
  FORMAT_BY_NAME(Level.NOTE),

  /** A build holds nothing that was compiled for coverage. */
  NO_COVERAGE_DATA(Level.ERROR),
  /** No gcov was found that reads what a compiler wrote. */
  MISSING_GCOV(Level.ERROR),
  /** No llvm-cov and llvm-profdata were found that read a build. */
  MISSING_LLVM_TOOLS(Level.ERROR),
  /** A compiler's coverage tool failed. */
  TOOL_FAILED(Level.ERROR),
  /** A compiler's coverage tool doubts its own result. */
  TOOL_WARNING(Level.WARNING),
  /** Counters were written by code that has been compiled again since. */
  STALE_COUNTERS(Level.WARNING),
  /** Counters belong to nothing in the build. */
  UNMATCHED_COUNTERS(Level.WARNING),
  /** A build has no counters, so that nothing is covered. */
  NOTHING_RAN(Level.WARNING),
  /** llvm-cov left out copies of functions that differ from the copies that ran. */
  MISMATCHED_FUNCTIONS(Level.NOTE),
  /** A search found a report that covbridge wrote, among those of other tools. */
  OWN_OUTPUT_READ(Level.NOTE),
  /** A patch changes no file. */
  EMPTY_PATCH(Level.NOTE),
  /** Two reports seem to hold one run, and both were counted. */
  REPEATED_RUN(Level.NOTE),
  /** The tests of a source were asked for, and no report lists it. */
  UNKNOWN_TESTS(Level.WARNING),
  /** Branches were written on a neighbouring line, since their own has no count. */
  MOVED_BRANCHES(Level.NOTE);

  private final Level level;

  Kind(Level level) {
    this.level = level;
  }

  /** Returns the level of diagnostics of this kind. */
  public Level level() {
    return level;
  }
}
