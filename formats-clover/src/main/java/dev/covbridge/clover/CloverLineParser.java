package dev.covbridge.clover;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Counts;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.support.scan.ImpliedItemLimit;
import dev.covbridge.support.xml.XmlCursor;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the {@code line} entries of one file into lines, branches and functions. */
final class CloverLineParser {
  private final XmlCursor xml;
  private final ReadContext context;
  private final ImpliedItemLimit implied;
  private final String path;
  private final boolean mayBeOpenClover;
  private final FileCoverage.Builder file;
  private final BranchTallies.Builder tallies = BranchTallies.builder();
  private final Map<Integer, Long> lineCounts = new HashMap<>();

  /** How often a line's busiest condition ran. It stands in where the line has no statement. */
  private final Map<Integer, Long> evaluations = new HashMap<>();

  private final Map<Integer, Integer> branchesOnLine = new HashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();

  /** The last entry, if that was a method. */
  private @Nullable FunctionCoverage methodWithoutBody;

  CloverLineParser(
      XmlCursor xml,
      ReadContext context,
      ImpliedItemLimit implied,
      String path,
      boolean mayBeOpenClover) {
    this.xml = xml;
    this.context = context;
    this.implied = implied;
    this.path = path;
    this.mayBeOpenClover = mayBeOpenClover;
    this.file = FileCoverage.builder(path);
  }

  boolean isPhp() {
    return path.endsWith(".php");
  }

  /** Reads the entry where the cursor stands, and leaves the cursor there. */
  void read() throws ReportException {
    String type = xml.attribute("type", "");
    if (type.equals("method")) {
      addOneLineMethod();
    }
    methodWithoutBody = null;
    int line = xml.integer("num");
    if (line < 1) {
      drop("an entry with a line number below 1");
      return;
    }
    switch (type) {
      case "stmt" -> raise(line, xml.count("count", path));
      case "cond" -> condition(line);
      case "method" -> method(line);
      default -> drop("an entry of the unknown type " + Diagnostic.quote(type));
    }
  }

  FileCoverage build() {
    addOneLineMethod();
    evaluations.forEach(lineCounts::putIfAbsent);
    lineCounts.forEach(file::addLine);
    return file.talliedBranches(tallies.build()).build();
  }

  /**
   * To OpenClover, "2 and 0" means true twice and never false, which is 1 of 2 branches. To the
   * others it means 2 branches taken and none missed.
   */
  private void condition(int line) throws ReportException {
    long trueCount = xml.count("truecount", path);
    long falseCount = xml.count("falsecount", path);
    long sum = Counts.add(trueCount, falseCount);
    if (mayBeOpenClover && !xml.has("count")) {
      checkWidth(branchesOnLine.merge(line, 2, Integer::sum));
      file.addBranches(line, trueCount, falseCount);
      evaluations.merge(line, sum, Math::max);
    } else {
      long count = xml.has("count") ? xml.count("count", path) : Math.min(1, trueCount);
      checkWidth(sum);
      implied.listed(1);
      implied.implied(sum, xml.line());
      tallies.add(line, (int) trueCount, (int) sum);
      raise(line, count);
    }
  }

  private void method(int line) throws ReportException {
    String signature = xml.attribute("signature", "");
    String name = signature.isEmpty() ? xml.attribute("name", "") : signature;
    FunctionCoverage method =
        FunctionCoverage.of(nameOnLine(name, line), line, xml.count("count", path));
    file.addFunction(method);
    methodWithoutBody = method;
  }

  /** Functions of one name and line would be one, so later ones are numbered. */
  private String nameOnLine(String stated, int line) {
    String name = stated.isEmpty() ? "(unnamed)" : stated;
    int rank = namesakes.merge(line + " " + name, 1, Integer::sum);
    return rank == 1 ? name : name + ":" + rank;
  }

  /**
   * PHPUnit lists only methods that have code, and one entry for a line. So a method that no
   * statement follows has its code on its own line.
   */
  private void addOneLineMethod() {
    if (methodWithoutBody != null && isPhp()) {
      raise(methodWithoutBody.startLine(), methodWithoutBody.count());
    }
  }

  /** A line with several statements ran as often as the busiest of them. */
  private void raise(int line, long count) {
    lineCounts.merge(line, count, Math::max);
  }

  private void checkWidth(long branches) throws ReportException {
    if (branches > context.limits().get(Limit.BRANCHES_PER_LINE)) {
      throw xml.exceeded(Limit.BRANCHES_PER_LINE);
    }
  }

  private void drop(String what) {
    context.warn(Kind.DROPPED_RECORD, xml.line(), "dropped " + what + " in " + path);
  }
}
