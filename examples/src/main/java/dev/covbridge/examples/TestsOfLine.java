package dev.covbridge.examples;

import dev.covbridge.Covbridge;
import dev.covbridge.compare.TestSelection;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.nio.file.Path;

/** Prints the tests that ran a line. */
public final class TestsOfLine {
  private TestsOfLine() {}

  /** Takes a report or a folder of them, a source file and a line. Run it in the checkout. */
  public static void main(String[] args) throws IOException {
    Path reports = Path.of(args[0]);
    String file = args[1];
    int line = Integer.parseInt(args[2]);

    Sources sources = Sources.under(Path.of("."));
    Report report = Covbridge.loader().sources(sources).keepTests(true).load(reports);
    TestSelection tests = TestSelection.of(report, sources).thatRan(file, line);
    for (String name : tests.names()) {
      System.out.println(name + " ran " + tests.lines(name) + " lines in all");
    }
  }
}
