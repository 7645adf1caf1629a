package dev.covbridge.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/**
 * The tracefile of a suite whose tests each run 2,000 of 500,000 lines. A test runs a stretch of 40
 * lines in each of 50 files, and lists only those. A baseline without a name lists all.
 */
final class Suite {
  private static final int FILES = 1000;
  private static final int LINES = 500;
  private static final int FILES_OF_TEST = 50;
  private static final int STRETCH = 40;

  private Suite() {}

  static void write(int tests, Path path) throws IOException {
    Random random = new Random(tests);
    try (Writer out = Files.newBufferedWriter(path)) {
      for (int file = 0; file < FILES; file++) {
        section("", file, 1, new int[LINES], out);
      }
      for (int test = 0; test < tests; test++) {
        for (int file : random.ints(0, FILES).distinct().limit(FILES_OF_TEST).toArray()) {
          int first = 1 + random.nextInt(LINES - STRETCH + 1);
          section("test_" + test, file, first, random.ints(STRETCH, 1, 20).toArray(), out);
        }
      }
    }
  }

  private static void section(String test, int file, int first, int[] counts, Writer out)
      throws IOException {
    out.write("TN:" + test + "\nSF:/project/part" + file + ".c\n");
    for (int i = 0; i < counts.length; i++) {
      out.write("DA:" + (first + i) + "," + counts[i] + "\n");
    }
    out.write("end_of_record\n");
  }
}
