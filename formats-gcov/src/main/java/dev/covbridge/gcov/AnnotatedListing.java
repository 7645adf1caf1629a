package dev.covbridge.gcov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Condition;
import dev.covbridge.support.scan.ImpliedItemLimit;
import dev.covbridge.support.scan.LineScanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The annotated text of one source file, and what the lines between its source lines say. */
final class AnnotatedListing {
  private static final Pattern FUNCTION =
      Pattern.compile("(?s)function (.+) called (\\S+) returned .+ blocks executed .+");
  private static final Pattern BRANCH =
      Pattern.compile(
          "branch +[0-9]+ (?:never executed|(?:taken|executed|skipped) (NAN %|\\S+))(?: \\((fallthrough|throw)\\))?(?: \\(BB [0-9]+\\))?");
  private static final Pattern DECISION =
      Pattern.compile("condition outcomes covered [0-9]+/([0-9]{1,9})");
  private static final Pattern CONDITION =
      Pattern.compile("condition +([0-9]{1,9}) not covered \\((true)? ?(false)?\\)");
  private static final Pattern NO_BRANCH = Pattern.compile("(call|unconditional) +[0-9]+ ");
  private static final Pattern PRIME_PATH =
      Pattern.compile(
          "paths covered|path +[0-9]+ |path coverage omitted|BB +[0-9]+:|== inlined from");
  private static final Pattern ROUNDED =
      Pattern.compile("([0-9]{1,4}(?:\\.[0-9]{1,3})?)([kMGTPE])");

  private final String path;
  private final LineScanner line;
  private final ReadContext context;
  private final ImpliedItemLimit implied;
  private final SourceRecord source;
  private final long firstLine;
  private final List<Map.Entry<String, Long>> stacked = new ArrayList<>();
  private final List<List<Condition>> decisions = new ArrayList<>();
  private BranchBlock block = new BranchBlock();
  private int number;
  private boolean inexact;

  AnnotatedListing(String path, LineScanner line, ReadContext context, ImpliedItemLimit implied) {
    this.path = path;
    this.line = line;
    this.context = context;
    this.implied = implied;
    this.source = new SourceRecord(context);
    this.firstLine = line.line();
  }

  /** Takes a source line. Its count is left out unless {@code counted}. */
  void sourceLine(AnnotatedLine start, boolean counted) throws ReportException {
    endInstance();
    number = start.number();
    for (Map.Entry<String, Long> function : stacked) {
      source.addFunction(function.getKey(), "", number, 0, function.getValue());
    }
    stacked.clear();
    if (counted && !start.count().equals("-")) {
      source.addLine(number, count(start.count()));
    }
  }

  /**
   * Reads a line such as "branch 0 taken 3" or "function f called 2", which describes a source line
   * next to it. Returns false for a line of any other kind.
   */
  boolean annotation(String start) throws ReportException {
    if (start.startsWith("branch ") && number > 0) {
      return branch(BRANCH.matcher(start));
    }
    if (start.startsWith("function ")) {
      return function(FUNCTION.matcher(line.rest()));
    }
    if (start.startsWith("condition ") && number > 0) {
      return decision(DECISION.matcher(start)) || condition(CONDITION.matcher(start));
    }
    if (PRIME_PATH.matcher(start).lookingAt()) {
      context.warn(
          Kind.DROPPED_RECORD, 0, "dropped the prime-path coverage, which covbridge does not hold");
      return true;
    }
    return NO_BRANCH.matcher(start).lookingAt();
  }

  void finish() throws ReportException {
    endInstance();
    if (!stacked.isEmpty()) {
      context.warn(
          Kind.INCOMPLETE_INPUT,
          line.line(),
          "the listing of " + path + " ends before the first line of a function, so it is cut off");
    }
    if (inexact) {
      Diagnostic warning =
          Diagnostic.of(
              Kind.INEXACT_COUNT,
              context.position(firstLine, 0),
              "counts of "
                  + path
                  + " are rounded or percentages; a percentage above 0 was read as 1");
      context.report(warning.withAdvice("run gcov with -c and without -H"));
    }
    if (source.isEmpty()) {
      context.warn(
          Kind.INCOMPLETE_INPUT,
          firstLine,
          path + " has no data and was left out; gcov may not have found its source");
    } else {
      context.add(source.build(path, Compilers::byFlags));
    }
  }

  private boolean function(Matcher function) throws ReportException {
    return function.matches()
        && stacked.add(Map.entry(function.group(1), count(function.group(2))));
  }

  private boolean branch(Matcher branch) throws ReportException {
    if (!branch.matches()) {
      return false;
    }
    String taken = branch.group(1);
    String flag = branch.group(2);
    int kind =
        flag != null
            ? (flag.equals("throw") ? BranchBlock.THROW : BranchBlock.FALLTHROUGH)
            : taken == null ? BranchBlock.UNKNOWN : BranchBlock.PLAIN;
    source.checkWidth(block.size() + 1L, line.line());
    block.add(taken == null ? Branches.NOT_EVALUATED : count(taken), kind, "");
    return true;
  }

  private boolean decision(Matcher decision) throws ReportException {
    if (!decision.matches()) {
      return false;
    }
    int size = Integer.parseInt(decision.group(1)) / 2;
    source.checkWidth(size, line.line());
    implied.listed(1);
    implied.implied(size, line.line());
    return decisions.add(new ArrayList<>(Collections.nCopies(size, Condition.ofOutcomes(1, 1))));
  }

  private boolean condition(Matcher condition) throws ReportException {
    if (!condition.matches() || decisions.isEmpty()) {
      return false;
    }
    List<Condition> conditions = decisions.get(decisions.size() - 1);
    int index = Integer.parseInt(condition.group(1));
    if (index >= conditions.size()) {
      throw line.malformed(
          "a decision of " + conditions.size() + " conditions has no condition " + index);
    }
    conditions.set(
        index,
        Condition.ofOutcomes(
            condition.group(2) == null ? 1 : 0, condition.group(3) == null ? 1 : 0));
    return true;
  }

  private void endInstance() throws ReportException {
    if (block.size() > 0 || !decisions.isEmpty()) {
      source.addBlock(number, block, line.line());
      source.addDecisions(number, decisions);
      block = new BranchBlock();
      decisions.clear();
    }
  }

  private long count(String field) throws ReportException {
    String text = field.endsWith("*") ? field.substring(0, field.length() - 1) : field;
    if (!text.isEmpty() && text.length() < 19 && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return Long.parseLong(text);
    }
    if (!text.isEmpty() && text.chars().allMatch(c -> "#=%$".indexOf(c) >= 0)) {
      return 0;
    }
    if (text.endsWith("%")) {
      inexact = true;
      source.markEstimated();
      return !text.startsWith("-") && text.chars().anyMatch(c -> c >= '1' && c <= '9') ? 1 : 0;
    }
    Matcher rounded = ROUNDED.matcher(text);
    if (rounded.matches()) {
      inexact = true;
      text = rounded.group(1) + "e" + 3 * ("kMGTPE".indexOf(rounded.group(2)) + 1);
    }
    return context.count(text, line.line(), path);
  }
}
