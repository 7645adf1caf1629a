package dev.covbridge.gcov;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Producer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** What one listing says about one source file, with the instances of each line summed. */
final class SourceRecord {
  private final ReadContext context;
  private final Lines.Builder lines = Lines.builder();
  private final SortedMap<Integer, List<BranchBlock>> blocks = new TreeMap<>();
  private final List<FunctionCoverage> functions = new ArrayList<>();
  private final Map<List<Integer>, Decision> decisions = new LinkedHashMap<>();
  private boolean estimated;
  private boolean empty = true;

  SourceRecord(ReadContext context) {
    this.context = context;
  }

  boolean isEmpty() {
    return empty;
  }

  /** Notes that its branch counts tell only whether a branch was taken. */
  void markEstimated() {
    estimated = true;
  }

  void addLine(int line, long count) {
    if (isPlaced(line, "lines")) {
      lines.add(line, count);
    }
  }

  void addFunction(String name, String readableName, int start, int end, long count) {
    if (isPlaced(start, "functions")) {
      functions.add(
          FunctionCoverage.of(name, start, count).withReadableName(readableName).withEndLine(end));
    }
  }

  /** Adds the branches of one instance of a line, listed at line {@code position} of the input. */
  void addBlock(int line, BranchBlock block, long position) throws ReportException {
    if (block.size() == 0 || !isPlaced(line, "branches")) {
      return;
    }
    List<BranchBlock> shapes = blocks.computeIfAbsent(line, key -> new ArrayList<>(1));
    long branches = block.size();
    for (BranchBlock shape : shapes) {
      if (shape.absorb(block)) {
        return;
      }
      branches += shape.size();
    }
    checkWidth(branches, position);
    shapes.add(block);
  }

  /**
   * Adds the decisions of one instance of a line. They are paired with those of earlier instances
   * by their number of conditions, and in order where several have the same number.
   */
  void addDecisions(int line, List<List<Condition>> instance) {
    Map<Integer, Integer> ranks = new HashMap<>();
    for (List<Condition> conditions : instance) {
      if (!conditions.isEmpty() && isPlaced(line, "conditions")) {
        int rank = ranks.merge(conditions.size(), 1, Integer::sum);
        decisions.merge(
            List.of(line, conditions.size(), rank), Decision.of(line, conditions), Decision::plus);
      }
    }
  }

  /** Fails if so many branches or conditions are too many for one line. */
  void checkWidth(long items, long position) throws ReportException {
    if (items > context.limits().get(Limit.BRANCHES_PER_LINE)) {
      throw context.limits().exceeded(Limit.BRANCHES_PER_LINE, context.position(position, 0));
    }
  }

  /** Returns the record, whose producer is told by its lines and branches. */
  FileCoverage build(String path, BiFunction<Lines, Branches, Producer> producer) {
    Branches.Builder branches = Branches.builder();
    for (Map.Entry<Integer, List<BranchBlock>> line : blocks.entrySet()) {
      line.getValue().sort(BranchBlock::compare);
      for (BranchBlock block : line.getValue()) {
        block.addTo(branches, line.getKey(), estimated);
      }
    }
    Lines measured = lines.build();
    Branches counted = branches.build();
    return FileCoverage.builder(path)
        .producer(producer.apply(measured, counted))
        .lines(measured)
        .countedBranches(counted)
        .functions(context.originalNames(functions))
        .decisions(decisions.values())
        .build();
  }

  /**
   * Tells whether a line number is at least 1, and warns if not. The warning has no position, so
   * that its many repeats in one input are shown as one.
   */
  private boolean isPlaced(int line, String items) {
    if (line < 1) {
      context.warn(
          Kind.DROPPED_RECORD,
          0,
          "dropped " + items + " on line 0, where compilers put code of their own");
    }
    empty &= line < 1;
    return line >= 1;
  }
}
