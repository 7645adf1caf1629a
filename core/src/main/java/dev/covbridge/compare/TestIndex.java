package dev.covbridge.compare;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import dev.covbridge.model.TestRun;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.roaringbitmap.RoaringBitmap;

/** The lines that each test ran, as a bitmap over all lines of a report. Immutable. */
final class TestIndex {
  private final Map<String, RoaringBitmap> ranByTest = new HashMap<>();
  private final RoaringBitmap ranBySeveral = new RoaringBitmap();

  /** A test, and how many lines it would have added when it was last looked at. */
  private record Candidate(String name, RoaringBitmap ran, int lines, int gain)
      implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return gain != other.gain ? Integer.compare(other.gain, gain) : name.compareTo(other.name);
    }
  }

  TestIndex(Report report) {
    int firstBit = 0;
    for (FileCoverage file : report.files()) {
      add(file, firstBit);
      firstBit += file.lines().size();
    }
  }

  /** Adds whole stretches of lines, which is how code runs and what a bitmap packs best. */
  private void add(FileCoverage file, long firstBit) {
    Lines all = file.lines();
    int[] moreTestsFromRow = new int[all.size() + 1];
    for (TestRun test : file.tests()) {
      RoaringBitmap ran = ranByTest.computeIfAbsent(test.name(), name -> new RoaringBitmap());
      for (LineRange stretch : test.ranIn(all)) {
        int from = all.indexFrom(stretch.first());
        int to = all.indexFrom(stretch.last()) + 1;
        ran.add(firstBit + from, firstBit + to);
        moreTestsFromRow[from]++;
        moreTestsFromRow[to]--;
      }
    }
    for (int row = 0, tests = 0; row < all.size(); row++) {
      tests += moreTestsFromRow[row];
      if (tests > 1) {
        ranBySeveral.add((int) firstBit + row);
      }
    }
  }

  Set<String> names() {
    return ranByTest.keySet();
  }

  int lines(String test) {
    return ran(test).getCardinality();
  }

  int uniqueLines(String test) {
    return RoaringBitmap.andNotCardinality(ran(test), ranBySeveral);
  }

  /**
   * Takes the test that adds most lines until none adds any. A test's gain only shrinks, so one
   * that is still the best after it is counted again needs no look at the others.
   */
  List<String> cover(Collection<String> tests) {
    Queue<Candidate> queue = new PriorityQueue<>();
    tests.forEach(test -> queue.add(new Candidate(test, ran(test), lines(test), lines(test))));
    RoaringBitmap covered = new RoaringBitmap();
    List<String> chosen = new ArrayList<>();
    while (!queue.isEmpty() && queue.element().gain > 0) {
      Candidate best = queue.remove();
      int gain = best.lines - RoaringBitmap.andCardinality(best.ran, covered);
      if (gain == best.gain) {
        chosen.add(best.name);
        covered.or(best.ran);
        covered.removeRunCompression(); // Plain bits are quicker to look into.
      } else {
        queue.add(new Candidate(best.name, best.ran, best.lines, gain));
      }
    }
    return chosen;
  }

  private RoaringBitmap ran(String test) {
    RoaringBitmap ran = ranByTest.get(test);
    if (ran == null) {
      throw new IllegalArgumentException("there is no test " + test);
    }
    return ran;
  }
}
