package dev.covbridge.internal.helper.items;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.TestRun;
import java.util.List;
import java.util.function.UnaryOperator;

/** Takes a file's tests through the steps that change the file. */
public final class EachTest {
  private EachTest() {}

  /** Returns what a step makes of the record of each of a file's tests. */
  public static List<TestRun> map(FileCoverage file, UnaryOperator<FileCoverage> step) {
    return file.tests().stream()
        .map(test -> test.withRecord(step.apply(test.toRecord(file.path()))))
        .toList();
  }

  /**
   * Applies a step that removes items to a file and to its tests. The step may go by which lines
   * ran, so it always sees the lines of the whole file, and a test keeps those that the file keeps.
   */
  public static FileCoverage remove(FileCoverage file, UnaryOperator<FileCoverage> step) {
    if (file.tests().isEmpty()) {
      return step.apply(file);
    }
    FileCoverage whole = file.withTests(List.of());
    FileCoverage rest = step.apply(whole);
    if (rest.equals(whole)) {
      return file;
    }
    boolean onlyLinesWent =
        rest.countedBranches().equals(file.countedBranches())
            && rest.talliedBranches().equals(file.talliedBranches())
            && rest.functions().equals(file.functions())
            && rest.decisions().equals(file.decisions());
    return rest.withTests(
        onlyLinesWent
            ? file.tests()
            : map(
                file, test -> withLines(step.apply(withLines(test, file.lines())), test.lines())));
  }

  private static FileCoverage withLines(FileCoverage file, Lines lines) {
    return file.toBuilder().lines(lines).build();
  }
}
