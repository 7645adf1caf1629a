package dev.covbridge.simplecov;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Counts;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Producer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The counts of one file, from one command or summed over several. */
final class RubyFile {
  private static final Producer SIMPLECOV =
      Producer.of("SimpleCov", Producer.Trait.RUBY_MARKERS, Producer.Trait.GUESSED_STAND_INS);

  /**
   * One way out of a condition.
   *
   * @param rank its ID in a resultset, which gives Ruby's order even after a tool sorted the keys
   * @param inline whether it starts on its condition's line
   */
  record Arm(String type, int rank, LineRange lines, boolean inline, long count) {
    Arm plus(Arm other) {
      return new Arm(type, rank, lines, inline, Counts.add(count, other.count));
    }
  }

  final String path;
  final Lines.Builder lines = Lines.builder();

  /** The length of the list of lines, which is that of the source. */
  int length;

  /** Arms and methods in the order listed, by what identifies them from command to command. */
  final Map<String, Arm> arms = new LinkedHashMap<>();

  final Map<String, FunctionCoverage> methods = new LinkedHashMap<>();

  /** Whether anything has a count above 0. */
  boolean ran;

  private boolean isOnlyNamed;

  RubyFile(String path) {
    this.path = path;
  }

  /** Returns a file that was tracked, and of which nothing else is known. */
  static RubyFile onlyNamed(String path) {
    RubyFile file = new RubyFile(path);
    file.isOnlyNamed = true;
    return file;
  }

  /** Returns the sum, and uses up both. */
  RubyFile plus(RubyFile other, ReadContext context) {
    if (other.isOnlyNamed || (wasLoaded() && !other.wasLoaded())) {
      return this;
    }
    if (isOnlyNamed || (other.wasLoaded() && !wasLoaded())) {
      return other;
    }
    if (length != other.length) {
      context.warn(
          Kind.MERGE_CONFLICT,
          0,
          path
              + " has "
              + length
              + " lines for one command and "
              + other.length
              + " for another, so it changed between them");
    }
    lines.addAll(other.lines.build());
    other.arms.forEach((id, arm) -> arms.merge(id, arm, Arm::plus));
    other.methods.forEach(
        (id, method) ->
            methods.merge(id, method, (a, b) -> a.withCount(Counts.add(a.count(), b.count()))));
    ran |= other.ran;
    return this;
  }

  /** For a tracked file that was not loaded, SimpleCov guesses the lines and gives them 0. */
  private boolean wasLoaded() {
    return ran || !arms.isEmpty();
  }

  FileCoverage toModel(boolean isVersionOne, ReadContext context) throws ReportException {
    Lines all = lines.build();
    return FileCoverage.builder(path)
        .producer(SIMPLECOV)
        .standIn(isOnlyNamed || (!wasLoaded() && all.size() > 0))
        .lines(all)
        .countedBranches(branches(isVersionOne, context))
        .functions(methods.values())
        .build();
  }

  private Branches branches(boolean isVersionOne, ReadContext context) throws ReportException {
    Map<Integer, List<Arm>> byLine = new TreeMap<>();
    for (Arm arm : arms.values()) {
      byLine.computeIfAbsent(arm.lines().first(), line -> new ArrayList<>()).add(arm);
    }
    Branches.Builder branches = Branches.builder();
    for (Map.Entry<Integer, List<Arm>> block : byLine.entrySet()) {
      if (block.getValue().size() > context.limits().get(Limit.BRANCHES_PER_LINE)) {
        throw context.limits().exceeded(Limit.BRANCHES_PER_LINE, context.position(0, 0));
      }
      int line = block.getKey();
      block.getValue().sort(Comparator.comparingInt(Arm::rank));
      branches.block(line);
      for (Arm arm : block.getValue()) {
        // SimpleCov 1 also heeds a marker on the line above, where "if" or "else" stands.
        int first = isVersionOne && !arm.inline() ? Math.max(1, line - 1) : line;
        branches
            .add(arm.count())
            .label(arm.type())
            .extent(new LineRange(first, arm.lines().last()));
      }
    }
    return branches.build();
  }
}
