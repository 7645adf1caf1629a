package dev.covbridge.cobertura;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.format.Feature;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Ratio;
import dev.covbridge.support.xml.XmlOutput;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes the methods of one class: unique by name and signature, and with one line each. */
final class MethodElements {
  private final PlannedClass planned;
  private final WriteContext context;
  private final Set<String> taken;

  MethodElements(PlannedClass planned, WriteContext context) {
    this.planned = planned;
    this.context = context;
    this.taken = new HashSet<>(2 * planned.file().functions().size());
  }

  List<MethodElement> elements() {
    List<FunctionCoverage> functions = planned.file().functions();
    List<MethodElement> methods = new ArrayList<>(functions.size());
    int next = 0;
    for (FunctionCoverage function : functions) {
      while (next < functions.size() && functions.get(next).startLine() <= function.startLine()) {
        next++;
      }
      int last =
          function
              .endLine()
              .orElse(
                  next < functions.size()
                      ? functions.get(next).startLine() - 1
                      : Integer.MAX_VALUE);
      int row = planned.lines().indexFrom(function.startLine());
      methods.add(
          element(
              function,
              row < planned.lines().size() && planned.lines().number(row) <= last
                  ? planned.lines().number(row)
                  : 0));
    }
    return methods;
  }

  /** Returns the method of a function whose first instrumented line is {@code line}; 0 if none. */
  private MethodElement element(FunctionCoverage function, int line) {
    MethodElement method = new MethodElement();
    name(method, function, line == 0 ? function.startLine() : line);
    method.lineRate = function.count() > 0 ? "1" : "0";
    // Codecov would take a copy that ran and has no branches for a fully covered line.
    Ratio branches =
        line > 0 && function.count() > 0 ? planned.branches().ratioOf(line) : Ratio.NONE;
    method.branchRate = Rates.of(branches);
    if (line == 0) {
      warn(
          Kind.ADAPTED_DATA,
          function,
          "has no instrumented line, so its method has no line and no count");
      context.lose(Feature.FUNCTIONS, 1);
      return method;
    }
    method.lines.counts = Lines.builder().add(line, function.count()).build();
    if (branches.total() > 0) {
      method.lines.branches =
          BranchTallies.builder()
              .add(line, (int) branches.covered(), (int) branches.total())
              .build();
    }
    return method;
  }

  private void name(MethodElement method, FunctionCoverage function, int line) {
    String whole = XmlOutput.legal(function.name(), context);
    int split = parameterList(whole);
    method.name = whole.substring(0, split);
    method.signature = whole.substring(split);
    for (String key = whole; !taken.add(key); key = method.name + method.signature) {
      method.name += "@" + line;
    }
    if (method.name.length() > split) {
      warn(
          Kind.RENAMED_FUNCTION,
          function,
          "also starts on an earlier line; written as " + Diagnostic.quote(method.name));
    }
  }

  /** Returns where the parameters of a demangled name start, or its length where it has none. */
  private static int parameterList(String name) {
    int close = name.lastIndexOf(')');
    if (close < 0 || name.chars().skip(close).anyMatch(c -> c == ':' || c == '>' || c == '}')) {
      return name.length();
    }
    int depth = 0;
    for (int i = close; i > 0; i--) {
      depth += name.charAt(i) == ')' ? 1 : name.charAt(i) == '(' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return name.length();
  }

  private void warn(Kind kind, FunctionCoverage function, String what) {
    context.report(
        Diagnostic.of(
            kind,
            Position.of(planned.file().path(), function.startLine()),
            "function " + Diagnostic.quote(function.name()) + " " + what));
  }
}
