package dev.covbridge.coveragepy;

import dev.covbridge.format.ReadContext;
import dev.covbridge.support.scan.SourceOfReport;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the docstrings of a module and its classes, which Python runs as if they were code. */
final class Docstrings {
  private static final Pattern STRING = Pattern.compile("\\s*+[rRuU]?[\"']");
  private static final Pattern CLASS = Pattern.compile("\\s*+class\\s");

  private Docstrings() {}

  /**
   * Returns those of the executed lines that open with a quote, and are the first to run or the
   * next after a {@code class} line. Without the source there are none.
   */
  static int[] among(int[] executed, String path, ReadContext context) {
    List<String> source = SourceOfReport.lines(context, path);
    return IntStream.range(0, executed.length)
        .filter(i -> opensWith(STRING, source, executed[i]))
        .filter(i -> i == 0 || opensWith(CLASS, source, executed[i - 1]))
        .map(i -> executed[i])
        .toArray();
  }

  private static boolean opensWith(Pattern start, List<String> source, int line) {
    return line <= source.size() && start.matcher(source.get(line - 1)).lookingAt();
  }
}
