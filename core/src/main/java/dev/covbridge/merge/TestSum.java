package dev.covbridge.merge;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.TestRun;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tests of one file. The runs of one name are added up as the file's records are. */
final class TestSum {
  private final String path;

  /** One run of each name. Its name is stated if that of any run is. */
  private final Map<String, TestRun> runs = new LinkedHashMap<>();

  private final Map<String, FileSum> repeated = new HashMap<>();
  private @Nullable TestRun latest;

  /** The first record, until its runs are needed. Most files of a report never get a second. */
  private @Nullable FileCoverage first;

  TestSum(String path) {
    this.path = path;
  }

  /** Takes the tests of a record, and returns the record without them. */
  synchronized FileCoverage take(FileCoverage record) {
    if (first == null && runs.isEmpty()) {
      first = record;
    } else {
      add(first == null ? List.of() : first.tests());
      first = null;
      add(record.tests());
    }
    return record.withTests(List.of());
  }

  private void add(List<TestRun> more) {
    for (TestRun given : more) {
      TestRun run = latest == null ? given : given.sharing(latest);
      latest = run;
      TestRun earlier = runs.putIfAbsent(run.name(), run);
      if (earlier != null) {
        repeated.computeIfAbsent(run.name(), name -> sumOf(earlier)).add(run.toRecord(path));
        runs.put(run.name(), run.isStated() ? run : earlier);
      }
    }
  }

  /** Returns the sum of the file's records with its tests. That sum has told of any conflict. */
  synchronized FileCoverage addTo(FileCoverage file) {
    if (first != null) {
      return file.withTests(first.tests());
    }
    List<TestRun> all = new ArrayList<>(runs.size());
    for (TestRun run : runs.values()) {
      FileSum sum = repeated.get(run.name());
      all.add(
          sum == null
              ? run
              : run.withRecord(sum.result(said -> {}, new MergeNotes()).orElseThrow()));
    }
    return file.withTests(all);
  }

  private FileSum sumOf(TestRun first) {
    FileSum sum = new FileSum();
    sum.add(first.toRecord(path));
    return sum;
  }
}
