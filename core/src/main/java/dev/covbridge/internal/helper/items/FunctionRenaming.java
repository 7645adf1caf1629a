package dev.covbridge.internal.helper.items;

import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Renames a file's functions. Those that then share a name and a start line become one. */
public final class FunctionRenaming {
  private FunctionRenaming() {}

  /**
   * Returns two reports in which the functions of a file that have one readable name also have one
   * name. Functions pair by name, and two builds or tools may mangle one function differently.
   */
  public static List<Report> byReadableName(Report a, Report b) {
    Map<List<String>, String> names = new HashMap<>();
    for (Report report : List.of(b, a)) {
      for (FileCoverage file : report.files()) {
        file.functions()
            .forEach(f -> names.put(List.of(file.path(), f.statedReadableName()), f.name()));
      }
    }
    UnaryOperator<FileCoverage> rename =
        file ->
            apply(
                file,
                f ->
                    f.withName(
                            names.getOrDefault(
                                List.of(file.path(), f.statedReadableName()), f.name()))
                        .withReadableName(f.statedReadableName()));
    return List.of(a.map(rename), b.map(rename));
  }

  /** Returns the file with each function replaced, and its decisions under the new owners. */
  public static FileCoverage apply(FileCoverage file, UnaryOperator<FunctionCoverage> rename) {
    List<FunctionCoverage> functions = file.functions().stream().map(rename).toList();
    Map<String, String> names = new HashMap<>();
    for (int i = 0; i < functions.size() && !file.decisions().isEmpty(); i++) {
      names.put(file.functions().get(i).name(), functions.get(i).name());
    }
    Map<Object, Decision> decisions = new LinkedHashMap<>();
    for (Decision decision : file.decisions()) {
      String owner = names.get(decision.function().orElse(""));
      if (owner == null || decision.span().isEmpty() || decision.isInMacro()) {
        decisions.put(new Object(), owner == null ? decision : decision.inFunction(owner));
      } else {
        List<Object> key =
            List.of(owner, decision.line(), decision.span().get(), decision.conditions().size());
        decisions.merge(key, decision.inFunction(owner), Decision::plus);
      }
    }
    FileCoverage renamed =
        file.toBuilder().functions(functions).decisions(decisions.values()).build();
    return file.tests().isEmpty() || functions.equals(file.functions())
        ? renamed
        : renamed.withTests(EachTest.map(file, test -> alike(test, file.functions(), functions)));
  }

  /** Renames a test's functions as those of its file were. */
  private static FileCoverage alike(
      FileCoverage test, List<FunctionCoverage> before, List<FunctionCoverage> after) {
    int[] partners = ItemPairing.functions(test.functions(), before);
    Map<FunctionCoverage, String> names = new HashMap<>();
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] >= 0) {
        names.put(test.functions().get(i), after.get(partners[i]).name());
      }
    }
    return apply(
        test, function -> function.withName(names.getOrDefault(function, function.name())));
  }
}
