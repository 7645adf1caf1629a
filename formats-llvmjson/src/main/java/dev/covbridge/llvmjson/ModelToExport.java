package dev.covbridge.llvmjson;

import dev.covbridge.format.Feature;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a report into the files and functions of an export. */
final class ModelToExport {
  private final WriteContext context;
  private final List<ExportedFunction> functions = new ArrayList<>();
  private final Map<String, List<ExportedFunction>> byName = new HashMap<>();
  private final FunctionIndex index;
  private final boolean hasVectors;

  ModelToExport(Report report, WriteContext context) {
    this.context = context;
    for (FileCoverage file : report.files()) {
      for (FunctionCoverage function : file.functions()) {
        ExportedFunction flat = FlatRegions.of(function, file.path());
        functions.add(flat);
        byName.computeIfAbsent(flat.name, name -> new ArrayList<>(1)).add(flat);
      }
    }
    index = new FunctionIndex();
    functions.forEach(index::add);
    hasVectors = report.files().stream().anyMatch(file -> Feature.TEST_VECTORS.countIn(file) > 0);
  }

  /** Tells whether it needs version 3.1.0, which also brings llvm-cov 22's rules for branches. */
  boolean hasVectors() {
    return hasVectors;
  }

  /** Returns the functions, which are complete once every file was asked for. */
  List<ExportedFunction> functions() {
    return functions;
  }

  /** Returns a file's segments. Any thread may ask, since the regions never change. */
  Segments segments(FileCoverage file) {
    return SegmentCorrection.toYield(file.lines(), SegmentSweep.of(regionsIn(file.path())));
  }

  /** Returns a file, and adds to the branches and decisions of its functions. For one thread. */
  ExportedFile file(FileCoverage file, Segments segments) {
    ExportedFile exported = new ExportedFile();
    exported.filename = file.path();
    exported.segments = segments;
    new BranchExport(exported, index, hasVectors, context).fill(file.branches());
    List<ExportedDecision> decisions = new ArrayList<>();
    for (Decision decision : file.decisions()) {
      decisions.add(decision(decision, exported));
    }
    exported.decisions = decisions;
    return exported;
  }

  boolean hasRegionsIn(String path) {
    return !index.touching(path).isEmpty();
  }

  private List<RegionTuple> regionsIn(String path) {
    List<RegionTuple> regions = new ArrayList<>();
    for (ExportedFunction function : index.touching(path)) {
      for (RegionTuple region : function.regions) {
        if (function.filenames.get(region.fileId()).equals(path) && function.hasRegions) {
          regions.add(region);
        }
      }
    }
    return regions;
  }

  private ExportedDecision decision(Decision decision, ExportedFile file) {
    Span span = decision.span().orElse(new Span(decision.line(), 1, decision.line(), 2));
    List<Boolean> covered = decision.conditions().stream().map(Condition::isCovered).toList();
    context.lose(
        Feature.MCDC,
        decision.conditions().stream()
            .filter(c -> (c.trueCount() > 0) != (c.falseCount() > 0))
            .count());
    for (ExportedFunction owner : byName.getOrDefault(decision.function().orElse(""), List.of())) {
      for (RegionTuple region : owner.regions) {
        if ((region.fileId() > 0) == decision.isInMacro()
            && region.span().encloses(span)
            && owner.filenames.get(region.fileId()).equals(file.filename)) {
          ExportedDecision record =
              new ExportedDecision(span, covered, decision.testVectors(), region.fileId(), false);
          owner.decisions.add(record);
          addFolded(decision, span, owner, file);
          return record;
        }
      }
    }
    return new ExportedDecision(
        span, covered, decision.testVectors(), decision.isInMacro() ? 1 : 0, decision.isInMacro());
  }

  /** Lists each constant condition as llvm-cov 19 does: in the file and not in the function. */
  private static void addFolded(
      Decision decision, Span span, ExportedFunction owner, ExportedFile file) {
    List<RegionTuple> live = DecisionOwners.conditionsIn(span, owner.branches);
    int before = 0;
    for (Condition condition : decision.conditions()) {
      if (!condition.isUnreachable()) {
        before++;
      } else if (!decision.isInMacro()) {
        long place = before < live.size() ? live.get(before).start() : PackedPlaces.end(span);
        Span point =
            new Span(
                PackedPlaces.line(place),
                PackedPlaces.column(place),
                PackedPlaces.line(place),
                PackedPlaces.column(place));
        file.branches.add(new RegionTuple(point, 0, 0, 0, 0, RegionTuple.CONDITION));
      }
    }
  }
}
