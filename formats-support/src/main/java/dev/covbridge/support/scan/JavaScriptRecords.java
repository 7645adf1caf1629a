package dev.covbridge.support.scan;

import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Producer;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Recognises the records of JavaScript's coverage tools in formats that do not say who wrote them,
 * and declares what merging must know of those.
 */
public final class JavaScriptRecords {
  /** c8, Node's test runner and Vitest, in a format without columns. */
  private static final Producer V8 = Producer.of("V8", Producer.Trait.VARYING_BRANCHES);

  /** The one function that c8 lists for a file which it never loaded. */
  private static final String STAND_IN = "(empty-report)";

  private static final String ISTANBUL_PREFIX = "(anonymous_";
  private static final String NODE_PREFIX = "anonymous_";

  private static final List<String> EXTENSIONS =
      List.of(".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx", ".vue", ".svelte");

  /** Compiled only once a report has such a name. */
  private static final class Generated {
    static final Pattern NAME = Pattern.compile("(\\(anonymous_\\d+\\)|anonymous_\\d+)(:\\d+)*");
  }

  private JavaScriptRecords() {}

  /** Returns a record with its anonymous functions, its producer and a stand-in marked as such. */
  public static FileCoverage declared(FileCoverage file) {
    boolean ofV8 = isOfV8(file);
    boolean anyAnonymous = false;
    for (FunctionCoverage function : file.functionsInAnyOrder()) {
      anyAnonymous = anyAnonymous || isGenerated(function.name());
    }
    if (!ofV8 && !anyAnonymous && !isStandIn(file.functionsInAnyOrder())) {
      return file;
    }
    return file.toBuilder()
        .producer(ofV8 ? V8 : file.producer())
        .standIn(isStandIn(file.functions()))
        .functions(
            file.functions().stream()
                .map(f -> isGenerated(f.name()) ? f.asAnonymous(0) : f)
                .toList())
        .build();
  }

  /** Tells whether {@link #declared} may mark a record of this path whatever its functions are. */
  public static boolean isScript(String path) {
    for (String extension : EXTENSIONS) {
      if (path.endsWith(extension)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether {@link #declared} may mark a record for having a function of this name. */
  public static boolean isMadeUp(String name) {
    return isGenerated(name) || name.equals(STAND_IN);
  }

  /** Tells whether a tool made a function's name up by numbering those of its file. */
  public static boolean isGenerated(String name) {
    return (name.startsWith(ISTANBUL_PREFIX) || name.startsWith(NODE_PREFIX))
        && Generated.NAME.matcher(name).matches();
  }

  /** Tells whether a file's functions are those of a record made up for a file never loaded. */
  public static boolean isStandIn(List<FunctionCoverage> functions) {
    return !functions.isEmpty()
        && functions.get(0).name().equals(STAND_IN)
        && functions.stream().allMatch(function -> function.name().equals(STAND_IN));
  }

  /**
   * V8 makes a one-way branch of each block of code, and counts the line on which a function
   * starts. Istanbul has one-way branches only for default parameters, counts no such line unless a
   * statement starts on it, and has names of its own for anonymous functions.
   */
  private static boolean isOfV8(FileCoverage file) {
    Branches branches = file.countedBranches();
    for (int i = 0; i < branches.size(); i++) {
      if (!branches.opensBlock(i)) {
        return false;
      }
    }
    return branches.size() > 0
        && isScript(file.path())
        && file.functionsInAnyOrder().stream()
            .allMatch(
                function ->
                    !function.name().startsWith(ISTANBUL_PREFIX)
                        && (file.lineCount(function.startLine()).isPresent()
                            || function.name().equals(STAND_IN)));
  }
}
