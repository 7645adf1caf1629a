package dev.covbridge.cobertura;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.support.scan.JavaScriptRecords;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes one file of the classes that name it. */
final class FileAssembly {
  private FileAssembly() {}

  static FileCoverage of(String path, List<ClassElement> classes, ReadContext context)
      throws ReportException {
    // A class that comes again is the same code, measured in another module.
    Map<String, List<LinesElement>> byName = new LinkedHashMap<>();
    for (ClassElement element : classes) {
      byName.computeIfAbsent(element.name, name -> new ArrayList<>(1)).add(linesOf(element));
    }
    LinesElement lines =
        sum(byName.values().stream().map(same -> merge(same, path, context)).toList());
    for (int i = 0; i < lines.branches.size(); i++) {
      if (lines.branches.total(i) > context.limits().get(Limit.BRANCHES_PER_LINE)) {
        throw context.limits().exceeded(Limit.BRANCHES_PER_LINE, context.position(0, 0));
      }
    }
    List<FunctionCoverage> functions = new ArrayList<>();
    for (ClassElement element : classes) {
      boolean listAllLines = element.methods.stream().anyMatch(m -> m.lines.counts.size() > 1);
      for (MethodElement method : element.methods) {
        function(method, listAllLines, byName.size() > 1 ? element.name + "." : "", path, context)
            .map(
                function ->
                    function.withClassName(
                        byName.size() == 1 && standsForFile(element.name, path)
                            ? ""
                            : element.name))
            .ifPresent(functions::add);
      }
    }

    return JavaScriptRecords.declared(
        FileCoverage.builder(path)
            .lines(lines.counts)
            .talliedBranches(lines.branches)
            .functions(context.originalNames(functions))
            .build());
  }

  /** Tools for languages without classes name the one class of a file after that file. */
  private static boolean standsForFile(String className, String path) {
    String fileName = path.substring(path.lastIndexOf('/') + 1);
    return className.equals(fileName) || className.equals(ClassRenderer.className(fileName));
  }

  /** Returns lists of different counters as one: counts and branches add up. */
  static LinesElement sum(List<LinesElement> lists) {
    if (lists.size() == 1) {
      return lists.get(0);
    }
    Lines.Builder counts = Lines.builder();
    TallySum branches = new TallySum();
    for (LinesElement list : lists) {
      counts.addAll(list.counts);
      branches.addAll(list.branches);
    }
    LinesElement sum = new LinesElement();
    sum.counts = counts.build();
    sum.branches = branches.build();
    return sum;
  }

  private static LinesElement merge(List<LinesElement> sameCode, String path, ReadContext context) {
    LinesElement merged = sum(sameCode);
    if (sameCode.size() > 1) {
      Merger merger = new Merger();
      sameCode.forEach(
          list -> merger.add(FileCoverage.builder(path).talliedBranches(list.branches).build()));
      merged.branches = merger.result(context::report).files().get(0).talliedBranches();
    }
    return merged;
  }

  /** Returns a class's own lines, and those that only its methods list, declarations aside. */
  private static LinesElement linesOf(ClassElement element) {
    Lines own = element.lines.counts;
    boolean declarationsOnly =
        own.size() > 0
            && element.methods.stream().allMatch(method -> method.lines.counts.size() <= 1);
    List<LinesElement> lists = new ArrayList<>(List.of(element.lines));
    for (MethodElement method : declarationsOnly ? List.<MethodElement>of() : element.methods) {
      if (method.hits == null) {
        LinesElement all = method.lines;
        LinesElement further = new LinesElement();
        further.counts = all.counts.onLines(line -> own.countOf(line).isEmpty());
        further.branches =
            all.branches.select(
                i -> element.lines.branches.ratioOf(all.branches.line(i)).total() == 0);
        lists.add(further);
      }
    }
    return sum(lists);
  }

  private static Optional<FunctionCoverage> function(
      MethodElement method, boolean listsAllLines, String prefix, String path, ReadContext context)
      throws ReportException {
    Lines lines = method.lines.counts;
    if (lines.size() == 0 || method.name.isEmpty()) {
      context.warn(
          Kind.DROPPED_RECORD,
          0,
          "dropped method "
              + Diagnostic.quote(method.name)
              + " of "
              + path
              + ": it has no "
              + (lines.size() == 0 ? "line" : "name"));
      return Optional.empty();
    }
    String signature =
        method.hits != null || method.signature.isEmpty()
            ? ""
            : method.signature.startsWith("(") ? method.signature : "(" + method.signature + ")";
    String suffix = "@" + lines.number(0);
    String name =
        method.name.endsWith(suffix)
            ? method.name.substring(0, method.name.length() - suffix.length()) + signature + suffix
            : method.name + signature;
    long count = method.hits == null ? lines.count(0) : context.count(method.hits, 0, path);
    FunctionCoverage function = FunctionCoverage.of(prefix + name, lines.number(0), count);
    return Optional.of(listsAllLines ? function.withLineTotal(lines.size()) : function);
  }
}
