package dev.covbridge.model;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;

/**
 * The tests of one file, by name. It knows the lines that they fit, so that a copy of the file with
 * the same lines need not unpack them. Immutable.
 */
final class FileTests extends AbstractList<TestRun> implements RandomAccess {

  private final TestRun[] runs;
  private final Lines lines;

  private FileTests(Collection<TestRun> given, Lines lines) {
    this.lines = lines;
    runs = given.toArray(new TestRun[0]);
    Arrays.sort(runs, (a, b) -> a.name().compareTo(b.name()));
    for (int i = 0; i < runs.length; i++) {
      runs[i] = runs[i].within(lines);
      if (i > 0) {
        if (runs[i].name().equals(runs[i - 1].name())) {
          throw new IllegalArgumentException("two runs of the test " + runs[i].name());
        }
        runs[i] = runs[i].sharing(runs[i - 1]);
      }
    }
  }

  /** Returns the runs, each within the lines of their file. */
  static List<TestRun> of(Collection<TestRun> runs, Lines lines) {
    if (runs.isEmpty()) {
      return List.of();
    }
    return runs instanceof FileTests known && known.lines.equals(lines)
        ? known
        : new FileTests(runs, lines);
  }

  @Override
  public TestRun get(int index) {
    return runs[index];
  }

  @Override
  public int size() {
    return runs.length;
  }
}
