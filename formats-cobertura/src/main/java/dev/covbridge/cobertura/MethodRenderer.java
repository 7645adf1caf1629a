package dev.covbridge.cobertura;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.format.Feature;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Ratio;
import dev.covbridge.support.scan.Bytes;
import dev.covbridge.support.write.ByteBuilder;
import dev.covbridge.support.xml.XmlWriteSupport;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Writes the methods of one class: unique by name and signature. */
final class MethodRenderer {
  private final PlannedClass planned;
  private final ByteBuilder out;
  private final LineRenderer lines;
  private final WriteContext context;
  private final Set<String> taken;

  MethodRenderer(PlannedClass planned, ByteBuilder out, LineRenderer lines, WriteContext context) {
    this.planned = planned;
    this.out = out;
    this.lines = lines;
    this.context = context;
    this.taken = new HashSet<>(2 * planned.file().functions().size());
  }

  /** Writes each method with the lines that it is given; if there are none, with its first. */
  void write(Function<FunctionCoverage, Lines> linesOf) {
    List<FunctionCoverage> functions = planned.file().functions();
    out.ascii(functions.isEmpty() ? "\n<methods/>" : "\n<methods>");
    int next = 0;
    for (FunctionCoverage function : functions) {
      while (next < functions.size() && functions.get(next).startLine() <= function.startLine()) {
        next++;
      }
      Lines own = linesOf.apply(function);
      if (own.size() > 0) {
        wholeMethod(function, own);
        continue;
      }
      int last =
          function
              .endLine()
              .orElse(
                  next < functions.size()
                      ? functions.get(next).startLine() - 1
                      : Integer.MAX_VALUE);
      int row = planned.lines().indexFrom(function.startLine());
      method(
          function,
          row < planned.lines().size() && planned.lines().number(row) <= last
              ? planned.lines().number(row)
              : 0);
    }
    out.ascii(functions.isEmpty() ? "" : "</methods>");
  }

  /** The first line carries the number of calls, which is where readers look for it. */
  private void wholeMethod(FunctionCoverage function, Lines own) {
    long[] counts = new long[own.size()];
    Arrays.setAll(counts, i -> i == 0 ? function.count() : own.count(i));
    Ratio[] branches = new Ratio[own.size()];
    for (int i = 0; i < branches.length; i++) {
      Ratio ofLine = planned.branches().ratioOf(own.number(i));
      branches[i] = function.count() > 0 ? ofLine : new Ratio(0, ofLine.total());
    }
    nameAndSignature(function, own.number(0));
    Rates.append(
        Rates.of(own.withCounts(counts).ratio()),
        Rates.of(Arrays.stream(branches).reduce(Ratio.NONE, Ratio::plus)),
        out);
    out.ascii("><lines>");
    for (int i = 0; i < counts.length; i++) {
      lines.line(own.number(i), counts[i], branches[i].covered(), branches[i].total());
    }
    out.ascii("</lines></method>");
  }

  /** Writes the method of a function whose first instrumented line is {@code line}; 0 if none. */
  private void method(FunctionCoverage function, int line) {
    // Codecov would take a copy that ran and has no branches for a fully covered line.
    Ratio branches =
        line > 0 && function.count() > 0 ? planned.branches().ratioOf(line) : Ratio.NONE;
    nameAndSignature(function, line == 0 ? function.startLine() : line);
    Rates.append(function.count() > 0 ? "1" : "0", Rates.of(branches), out);
    out.ascii("><lines>");
    if (line == 0) {
      warn(
          Kind.ADAPTED_DATA,
          function,
          "has no instrumented line, so its method has no line and no count");
      context.lose(Feature.FUNCTIONS, 1);
    } else {
      lines.line(line, function.count(), branches.covered(), branches.total());
    }
    out.ascii("</lines></method>");
  }

  private void nameAndSignature(FunctionCoverage function, int line) {
    byte[] symbol = XmlWriteSupport.asItIs(function.name());
    if (symbol != null && !Bytes.contain(symbol, ')') && taken.add(function.name())) {
      out.ascii("\n<method name=\"").append(symbol).ascii("\" signature=\"\"");
      return;
    }
    String whole = XmlWriteSupport.legal(function.name(), context);
    int split = parameterList(whole);
    String name = whole.substring(0, split);
    String signature = whole.substring(split);
    for (String key = whole; !taken.add(key); key = name + signature) {
      name += "@" + line;
    }
    if (name.length() > split) {
      // Functions beside statements come from Istanbul, which names them without their scope.
      warn(
          planned.file().statements().size() > 0 ? Kind.REPEATED_NAME : Kind.RENAMED_FUNCTION,
          function,
          "also starts on an earlier line; written as " + Diagnostic.quote(name));
    }
    XmlWriteSupport.appendEscaped(name, out.ascii("\n<method name=\""));
    XmlWriteSupport.appendEscaped(signature, out.ascii("\" signature=\""));
    out.write('"');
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
