package dev.covbridge.llvmjson;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Producer;
import dev.covbridge.support.parallel.OrderedWork;
import dev.covbridge.support.scan.ImpliedItemLimit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns one export into files of the model. */
final class ExportToModel {
  private static final Producer LLVM = Producer.of("llvm-cov", Producer.Trait.BRANCH_COLUMNS);

  private final ReadContext context;
  private final ImpliedItemLimit implied;
  private final boolean hasFunctions;
  private final FunctionIndex index;
  private final DecisionOwners owners;

  ExportToModel(ExportParser export, ReadContext context, ImpliedItemLimit implied) {
    this.context = context;
    this.implied = implied;
    this.hasFunctions = export.hasFunctions();
    this.index = export.functions();
    this.owners = export.owners();
  }

  /**
   * Hands over each file.
   *
   * @param version3 whether the version alone shows that llvm-cov 18 or later wrote it
   * @param summed whether that llvm-cov sums the branches of a template's instances
   */
  void files(List<ExportedFile> files, boolean version3, boolean summed) throws IOException {
    if (!hasFunctions && !files.isEmpty()) {
      Diagnostic warning =
          Diagnostic.of(
              Kind.INCOMPLETE_INPUT,
              context.position(0, 0),
              "the export has no functions, so functions and regions are missing, and constant conditions count as branches");
      context.report(warning.withAdvice("run llvm-cov export again without --skip-functions"));
    }
    for (ExportedFile file : files) {
      Segments segments = requireNonNull(file.segments);
      implied.listed(segments.size());
      implied.implied(segments.linesCarried(), 0);
    }
    try (OrderedWork<Derived> work = new OrderedWork<>(context.parallelism())) {
      files.forEach(file -> work.add(() -> derive(file, version3, summed)));
      for (ExportedFile file : files) {
        Derived derived = work.next();
        context.add(derived.builder().decisions(owners.decisions(file, derived.folded())).build());
      }
    }
  }

  /** A file without its decisions, and its constant conditions. */
  private record Derived(FileCoverage.Builder builder, List<RegionTuple> folded) {}

  private Derived derive(ExportedFile file, boolean version3, boolean summed)
      throws ReportException {
    BranchRules rules = new BranchRules(file, index, summed);
    FileCoverage sorted =
        FileCoverage.builder(file.filename)
            .producer(LLVM)
            .lines(requireNonNull(file.segments).lines(version3 || file.decisions != null))
            .countedBranches(checked(rules.branches()))
            .functions(functions(file.filename))
            .build();
    return new Derived(sorted.toBuilder(), rules.folded());
  }

  private Branches checked(Branches branches) throws ReportException {
    int most = context.limits().get(Limit.BRANCHES_PER_LINE);
    for (int i = most; i < branches.size(); i++) {
      if (branches.line(i) == branches.line(i - most)) {
        throw context.limits().exceeded(Limit.BRANCHES_PER_LINE, context.position(0, 0));
      }
    }
    return branches;
  }

  private List<FunctionCoverage> functions(String filename) throws ReportException {
    List<FunctionCoverage> functions = new ArrayList<>();
    // Instances of a template that ran alike, or not at all, share one tree of regions.
    Map<List<Object>, FunctionCoverage> alike = new HashMap<>();
    for (ExportedFunction function : index.startingIn(filename)) {
      if (function.regions.isEmpty() || function.regions.get(0).span().startLine() < 1) {
        context.warn(
            Kind.DROPPED_RECORD,
            0,
            "dropped function "
                + Diagnostic.quote(function.name)
                + " of "
                + filename
                + ": it has no start line");
      } else {
        List<Object> key = List.of(function.regions, function.branches, function.filenames);
        FunctionCoverage model = alike.get(key);
        if (model == null) {
          model = RegionTree.function(function, context);
          alike.put(key, model);
        }
        functions.add(model.withName(function.name).withCount(function.count));
      }
    }
    return functions;
  }
}
