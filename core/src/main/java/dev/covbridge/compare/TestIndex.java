package dev.covbridge.compare;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import dev.covbridge.model.TestRun;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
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

  /** A test, and the lines that it ran and no chosen test had run when it was last looked at. */
  private record Candidate(String name, RoaringBitmap further, int gain) {
    static final Comparator<Candidate> BEST_FIRST =
        Comparator.comparingInt((Candidate each) -> -each.gain).thenComparing(Candidate::name);

    Candidate(String name, RoaringBitmap further) {
      this(name, further, further.getCardinality());
    }
  }

  TestIndex(Report report) {
    int firstBit = 0;
    for (FileCoverage file : report.files()) {
      add(file, firstBit);
      firstBit += file.lines().size();
    }
  }

  private void add(FileCoverage file, int firstBit) {
    Lines all = file.lines();
    int[] testsOfRow = new int[all.size()];
    int[] bits = new int[all.size()];
    for (TestRun test : file.tests()) {
      Lines own = test.lines();
      int size = 0;
      for (int i = 0, row = 0; i < own.size(); i++, row++) {
        row = all.number(row) == own.number(i) ? row : all.indexFrom(own.number(i));
        if (own.count(i) > 0) {
          bits[size++] = firstBit + row;
          testsOfRow[row]++;
        }
      }
      ranByTest.computeIfAbsent(test.name(), name -> new RoaringBitmap()).addN(bits, 0, size);
    }
    for (int row = 0; row < testsOfRow.length; row++) {
      if (testsOfRow[row] > 1) {
        ranBySeveral.add(firstBit + row);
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
    Queue<Candidate> queue = new PriorityQueue<>(Candidate.BEST_FIRST);
    tests.forEach(test -> queue.add(new Candidate(test, ran(test))));
    RoaringBitmap covered = new RoaringBitmap();
    List<String> chosen = new ArrayList<>();
    while (!queue.isEmpty() && queue.element().gain > 0) {
      Candidate before = queue.remove();
      Candidate now = new Candidate(before.name, RoaringBitmap.andNot(before.further, covered));
      if (now.gain == before.gain) {
        chosen.add(now.name);
        covered.or(now.further);
      } else {
        queue.add(now);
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
