package dev.covbridge.llvmjson;

import static java.util.Objects.requireNonNullElse;

import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * Finds the function that each MC/DC record of a file belongs to, by matching it with the
 * functions' own records.
 */
final class DecisionOwners {
  private final Map<List<Object>, Queue<Owner>> owners = new HashMap<>();

  private record Owner(ExportedFunction function, int fileId) {}

  void add(ExportedFunction function) {
    for (ExportedDecision decision : function.decisions) {
      int fileId = decision.fileId() >= 0 ? decision.fileId() : fileIdOf(decision.span(), function);
      if (fileId >= 0 && fileId < function.filenames.size()) {
        owners
            .computeIfAbsent(
                key(function.filenames.get(fileId), decision), key -> new ArrayDeque<>())
            .add(new Owner(function, fileId));
      }
    }
  }

  /**
   * Returns the file ID of a decision that states none, or -1. Its first condition has a region
   * that starts with it; a region that merely encloses it may belong to another file.
   */
  private static int fileIdOf(Span span, ExportedFunction function) {
    int around = -1;
    for (RegionTuple region : function.regions) {
      if (region.span().startLine() == span.startLine()
          && region.span().startColumn() == span.startColumn()
          && span.encloses(region.span())) {
        return region.fileId();
      }
      around = around < 0 && region.span().encloses(span) ? region.fileId() : around;
    }
    return around;
  }

  /** Returns the conditions in a function's own text that lie within a decision, in order. */
  static List<RegionTuple> conditionsIn(Span decision, List<RegionTuple> branches) {
    return branches.stream()
        .filter(
            branch ->
                branch.kind() == RegionTuple.CONDITION
                    && branch.fileId() == 0
                    && decision.encloses(branch.span()))
        .distinct()
        .sorted(Comparator.comparingLong(RegionTuple::start))
        .toList();
  }

  List<Decision> decisions(ExportedFile file, List<RegionTuple> folded) {
    List<RegionTuple> constant =
        folded.stream()
            .filter(branch -> branch.kind() == RegionTuple.CONDITION)
            .distinct()
            .toList();
    List<Decision> decisions = new ArrayList<>();
    for (ExportedDecision record :
        requireNonNullElse(file.decisions, List.<ExportedDecision>of())) {
      if (record.span().startLine() > 0 && !record.covered().isEmpty()) {
        Owner owner = owners.getOrDefault(key(file.filename, record), new ArrayDeque<>(0)).poll();
        List<Condition> conditions =
            new ArrayList<>(record.covered().stream().map(Condition::of).toList());
        if (owner != null && owner.fileId() == 0 && !constant.isEmpty()) {
          markConstant(
              conditions,
              conditionsIn(record.span(), constant),
              conditionsIn(record.span(), owner.function().branches));
        }
        Decision decision =
            Decision.of(record.span().startLine(), conditions)
                .withSpan(record.span())
                .withTestVectors(record.vectors());
        decision = owner == null ? decision : decision.inFunction(owner.function().name);
        decisions.add(
            (owner == null ? record.inMacro() : owner.fileId() > 0)
                ? decision.inMacro()
                : decision);
      }
    }
    // Merging pairs decisions by their position in this list, so sort it: the export's own order
    // depends on the order of linking.
    decisions.sort(
        Comparator.comparing((Decision d) -> d.span().orElseThrow())
            .thenComparing(d -> d.function().orElse("")));
    return decisions;
  }

  /**
   * Marks the constant conditions, which llvm-cov leaves out of its totals. The record does not say
   * which they are, but each has a folded branch at its place.
   */
  private static void markConstant(
      List<Condition> conditions, List<RegionTuple> folded, List<RegionTuple> live) {
    List<RegionTuple> constant =
        folded.stream()
            .filter(branch -> live.stream().noneMatch(other -> other.span().equals(branch.span())))
            .toList();
    if (constant.size() + live.size() == conditions.size()) {
      for (int i = 0; i < constant.size(); i++) {
        long start = constant.get(i).start();
        int index = i + (int) live.stream().filter(other -> other.start() < start).count();
        conditions.set(index, conditions.get(index).asUnreachable());
      }
    }
  }

  private static List<Object> key(String filename, ExportedDecision decision) {
    return List.of(filename, decision.span(), decision.covered(), decision.vectors());
  }
}
