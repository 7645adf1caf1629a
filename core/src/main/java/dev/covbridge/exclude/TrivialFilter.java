package dev.covbridge.exclude;

import static java.util.stream.Collectors.joining;

import dev.covbridge.internal.helper.items.ItemRemoval;
import dev.covbridge.internal.helper.items.LineSet;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.LineRange;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Drops short functions with an empty body, and their lines. The source gives a missing end. */
final class TrivialFilter {
  private static final int FEWER_LINES_THAN = 5;
  private static final Pattern EMPTY_BODY = Pattern.compile("(\\{;?}|^});?$");

  private TrivialFilter() {}

  static FileCoverage apply(FileCoverage file, SourceLines source) {
    List<LineRange> trivial = new ArrayList<>();
    for (FunctionCoverage function : file.functions()) {
      LineRange range = new LineRange(function.startLine(), endOf(function, source));
      if (range.last() - range.first() + 1 < FEWER_LINES_THAN
          && range.last() <= source.size()
          && isEmpty(range, source)) {
        trivial.add(range);
      }
    }
    return ItemRemoval.ofLines(file, new LineSet(trivial)::contains);
  }

  /**
   * Tells whether a function has no code. A single colon counts as code, since it starts a
   * constructor's initialisers; as in lcov, that holds even for a colon in a string.
   */
  private static boolean isEmpty(LineRange range, SourceLines source) {
    String text =
        IntStream.rangeClosed(range.first(), range.last())
            .mapToObj(source::withoutComments)
            .collect(joining())
            .replaceAll("\\s|::", "");
    return !text.contains(":") && EMPTY_BODY.matcher(text).find();
  }

  private static int endOf(FunctionCoverage function, SourceLines source) {
    int start = function.startLine();
    if (function.endLine().isPresent()
        || start > source.size()
        || source.code(start).startsWith("}")) {
      return function.endLine().orElse(start);
    }
    return endOfBody(source, start);
  }

  /**
   * Returns the line on which the first body closes, or a line too far away. The start may lie in
   * the middle of the parameters, since clang reports the line of the opening brace.
   */
  private static int endOfBody(SourceLines source, int start) {
    int parentheses = 0;
    int braces = 0;
    for (int line = start; line <= source.size() && line - start < FEWER_LINES_THAN; line++) {
      String code = source.code(line);
      for (int i = 0; i < code.length(); i++) {
        char c = code.charAt(i);
        parentheses = Math.max(0, parentheses + (c == '(' ? 1 : c == ')' ? -1 : 0));
        if (parentheses == 0) {
          braces += c == '{' ? 1 : c == '}' ? -1 : 0;
          if (braces <= 0 && (c == '}' || c == ';')) {
            return line;
          }
        }
      }
    }
    return Integer.MAX_VALUE;
  }
}
