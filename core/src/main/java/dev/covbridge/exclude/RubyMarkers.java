package dev.covbridge.exclude;

import dev.covbridge.internal.helper.items.ItemRemoval;
import dev.covbridge.internal.helper.items.LineSet;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Producer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds {@code # :nocov:} and {@code # simplecov:disable} in one source file. Unlike other markers,
 * they also take each branch and method that reaches into their lines from outside.
 */
final class RubyMarkers {
  private static final String LINE = "line";
  private static final String BRANCH = "branch";
  private static final String METHOD = "method";
  private static final List<String> ALL = List.of(LINE, BRANCH, METHOD);

  /** Holds the patterns, so that a run without Ruby does not compile them. */
  private static final class Syntax {
    static final String ITEM = "(?:line|branch|method)";
    static final Pattern NOCOV = Pattern.compile("\\s*+#\\s*+:nocov:");
    static final Pattern DIRECTIVE =
        Pattern.compile(
            "#\\s*+simplecov\\s*+:\\s*+(disable|enable)\\b(?:\\s++("
                + ITEM
                + "(?:\\s*+,\\s*+"
                + ITEM
                + "){0,9})\\b)?");
  }

  /** A marker that opens a region. */
  private record Start(int line, String marker, String reason) {}

  /** The lines from a marker on. */
  private record Marked(Start start, LineRange lines) {}

  private final FoundExclusions findings;

  /** Which kinds of item each region takes. */
  private final Map<Marked, List<String>> regions = new LinkedHashMap<>();

  private final Map<String, Start> disabled = new HashMap<>();

  RubyMarkers(FoundExclusions findings) {
    this.findings = findings;
  }

  /** Tells whether the tool that counted a file, or one of several, heeds these markers. */
  static boolean applyTo(FileCoverage file) {
    return file.producer().has(Producer.Trait.RUBY_MARKERS)
        || file.mergedFrom().stream().anyMatch(RubyMarkers::applyTo);
  }

  void scan(SourceLines source) {
    Start nocov = null;
    for (int line = 1; line <= source.size(); line++) {
      String text = source.text(line);
      Matcher toggle = Syntax.NOCOV.matcher(text);
      if (!toggle.lookingAt()) {
        findDirective(line, text);
      } else if (nocov == null) {
        nocov = start(line, ":nocov:", text.substring(toggle.end()));
      } else {
        mark(nocov, line, ALL);
        nocov = null;
      }
    }
    if (nocov != null) {
      mark(nocov, source.size(), ALL);
    }
    disabled.forEach((item, start) -> mark(start, source.size(), List.of(item)));
    regions.forEach(this::record);
  }

  boolean foundAny() {
    return !regions.isEmpty();
  }

  /** Returns the file without the lines, branches and methods that the markers touch. */
  FileCoverage remove(FileCoverage file) {
    if (regions.isEmpty()) {
      return file;
    }
    LineSet ofBranches = linesOf(BRANCH);
    LineSet ofMethods = linesOf(METHOD);
    Branches branches = file.countedBranches();
    FileCoverage rest =
        ItemRemoval.ofFunctions(
            ItemRemoval.ofCounts(file, linesOf(LINE)::contains),
            f ->
                f.hasKnownStart()
                    && ofMethods.overlaps(
                        new LineRange(f.startLine(), f.endLine().orElse(f.startLine()))));
    return rest.toBuilder()
        .countedBranches(branches.select(i -> !ofBranches.overlaps(branches.extent(i))))
        .build();
  }

  private void findDirective(int line, String text) {
    Matcher directive = Syntax.DIRECTIVE.matcher(text);
    if (!directive.find(commentStart(text))) {
      return;
    }
    List<String> items =
        directive.group(2) == null
            ? ALL
            : ALL.stream().filter(directive.group(2)::contains).toList();
    boolean followsCode = !text.substring(0, directive.start()).isBlank();
    if (directive.group(1).equals("disable")) {
      Start start = start(line, "simplecov:disable", text.substring(directive.end()));
      if (followsCode) {
        mark(start, line, items);
      } else {
        items.forEach(item -> disabled.putIfAbsent(item, start));
      }
    } else if (!followsCode) {
      for (String item : items) {
        Start start = disabled.remove(item);
        if (start != null) {
          mark(start, line, List.of(item));
        }
      }
    }
  }

  /** Returns where the first {@code #} outside quotes is, or the line's length. */
  private static int commentStart(String text) {
    char quote = 0;
    int at = 0;
    for (; at < text.length() && (quote != 0 || text.charAt(at) != '#'); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == quote) {
        quote = 0;
      } else if (quote == 0 && (c == '"' || c == '\'')) {
        quote = c;
      }
    }
    return Math.min(at, text.length());
  }

  private Start start(int line, String marker, String after) {
    return new Start(line, marker, findings.reason(line, marker, after));
  }

  private void mark(Start start, int last, List<String> items) {
    regions
        .computeIfAbsent(
            new Marked(start, new LineRange(start.line(), last)), region -> new ArrayList<>())
        .addAll(items);
  }

  /** Lists a region among the file's exclusions. No scope stands for only lines or only methods. */
  private void record(Marked region, List<String> items) {
    if (items.contains(BRANCH)) {
      findings.add(
          region.lines().first(),
          region.lines().last(),
          items.containsAll(ALL) ? Exclusion.Scope.LINES : Exclusion.Scope.BRANCHES,
          region.start().marker(),
          region.start().reason());
    }
  }

  private LineSet linesOf(String item) {
    return new LineSet(
        regions.entrySet().stream()
            .filter(region -> region.getValue().contains(item))
            .map(region -> region.getKey().lines())
            .toList());
  }
}
