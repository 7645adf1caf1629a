package dev.covbridge.internal.pipeline.read;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.TestRun;
import java.util.ArrayList;
import java.util.List;

/** Which tests a load keeps apart. */
public enum KeptTests {
  /** None. */
  NONE,
  /** Those whose names a report states. */
  STATED,
  /** All. What has no stated name is called by its input's label, or else by its report. */
  ALL;

  /**
   * Returns a reader's record with the tests to keep. Unless the reader gave it tests, the whole
   * record is that of one.
   *
   * @param stated the name that the report stated last; may be empty
   * @param label the name for what has no other
   */
  FileCoverage of(FileCoverage record, String stated, String label) {
    if (record.tests().isEmpty() && (this == NONE || (this == STATED && stated.isEmpty()))) {
      return record;
    }
    List<TestRun> given =
        record.tests().isEmpty() ? List.of(TestRun.of(stated, record)) : record.tests();
    List<TestRun> kept = new ArrayList<>(given.size());
    for (TestRun test : given) {
      if (this != NONE && !test.name().isEmpty()) {
        kept.add(test);
      } else if (this == ALL) {
        kept.add(test.calledBy(label));
      }
    }
    return record.withTests(kept);
  }
}
