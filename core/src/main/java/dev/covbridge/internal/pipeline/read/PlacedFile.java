package dev.covbridge.internal.pipeline.read;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.TestRun;
import java.util.List;

/**
 * One record of a placed report.
 *
 * @param file the record, under its path in the checkout
 * @param key what all spellings of that file share
 * @param spellings its path in the report, then any other name that the report has for it
 * @param shape a hash of its line numbers
 * @param run a hash of which of its lines ran
 */
record PlacedFile(FileCoverage file, String key, List<String> spellings, long shape, long run) {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  static PlacedFile of(FileCoverage file, String key, List<String> spellings) {
    Lines lines = file.lines();
    long run = 0;
    for (int i = 0; i < lines.size(); i++) {
      run = run * MIX + (long) lines.number(i) * Long.signum(lines.count(i));
    }
    return new PlacedFile(file, key, spellings, shapeOf(lines), run);
  }

  static long shapeOf(Lines lines) {
    long shape = 0;
    for (int i = 0; i < lines.size(); i++) {
      shape = shape * MIX + lines.number(i);
    }
    return shape;
  }

  PlacedFile withTests(List<TestRun> tests) {
    return new PlacedFile(file.withTests(tests), key, spellings, shape, run);
  }

  String path() {
    return file.path();
  }

  /** Returns a hash that this file has in every format of its run, wherever those put it. */
  long fingerprint() {
    long name = key.substring(key.lastIndexOf('/') + 1).hashCode();
    return Long.rotateLeft((name * MIX + shape) * MIX + run, 29) * MIX;
  }
}
