package dev.covbridge.gcov;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.gcov.GcovrLine.BranchKey;
import dev.covbridge.gcov.GcovrLine.MarkedBranch;
import dev.covbridge.io.Limit;
import dev.covbridge.support.json.JsonCursor;
import dev.covbridge.support.scan.ImpliedItemLimit;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads the {@code lines} of one file in gcovr's JSON, and sums the entries of each line. */
final class GcovrLineParser {
  private final JsonCursor json;
  private final JsonCounts counts;
  private final ReadContext context;
  private final ImpliedItemLimit implied;
  private final GcovrNotes notes;
  private final SortedMap<Integer, GcovrLine> lines = new TreeMap<>();
  private final Map<String, Integer> firstLineByFunction = new HashMap<>();

  GcovrLineParser(
      JsonCursor json,
      JsonCounts counts,
      ReadContext context,
      ImpliedItemLimit implied,
      GcovrNotes notes) {
    this.json = json;
    this.counts = counts;
    this.context = context;
    this.implied = implied;
    this.notes = notes;
  }

  /** Reads one entry. Without {@code branchIds}, its branches are known by their position. */
  void read(boolean branchIds) throws IOException {
    GcovrLine entry = new GcovrLine();
    int number = -1;
    long count = -1;
    String function = "";
    boolean excluded = false;
    boolean noncode = false;
    json.enterObject("a line");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "line_number" -> number = Math.max(0, json.integer("a line number"));
        case "count" -> count = counts.read();
        case "function_name" -> function = json.isNull() ? "" : json.text("a name");
        case "branches" -> branches(entry, branchIds);
        case "conditions" -> decisions(entry);
        case "gcovr/excluded" -> excluded = json.flag("true or false");
        case "gcovr/noncode" -> noncode = json.flag("true or false");
        case "gcovr/decision" -> {
          notes.sawDecision();
          json.skip();
        }
        default -> GcovrJsonReader.skip(json, key);
      }
    }
    if (number < 0 || count < 0) {
      throw json.malformed("a line has no " + (number < 0 ? "\"line_number\"" : "\"count\""));
    }
    if (!noncode) {
      entry.addCount(count, excluded);
    }
    add(number, function, entry);
  }

  /** Returns the first line that belongs to a function of that name, or 0. */
  int firstLineOf(String function) {
    return firstLineByFunction.getOrDefault(function, 0);
  }

  void addTo(GcovrItems kept, GcovrItems excluded) {
    lines.forEach((number, line) -> line.addTo(number, kept, excluded));
  }

  private void add(int number, String function, GcovrLine entry) throws ReportException {
    if (number == 0) {
      context.warn(
          Kind.DROPPED_RECORD, 0, "dropped lines on line 0, where compilers put code of their own");
      return;
    }
    if (!function.isEmpty()) {
      firstLineByFunction.merge(function, number, Math::min);
    }
    GcovrLine earlier = lines.putIfAbsent(number, entry);
    if (earlier != null) {
      notes.sawRepeatedLine();
      earlier.absorb(entry);
      checkWidth(earlier.width());
    }
  }

  private void branches(GcovrLine entry, boolean branchIds) throws IOException {
    Map<BranchKey, Integer> seen = new HashMap<>();
    json.enterArray("the branches");
    while (json.nextElement()) {
      long count = -1;
      int kind = BranchBlock.PLAIN;
      int number = -1;
      int from = -1;
      int to = -1;
      boolean excluded = false;
      json.enterObject("a branch");
      for (String key = json.nextKey(); key != null; key = json.nextKey()) {
        switch (key) {
          case "count" -> count = counts.read();
          case "throw" -> kind |= isTrue() ? BranchBlock.THROW : 0;
          case "fallthrough" -> kind |= isTrue() ? BranchBlock.FALLTHROUGH : 0;
          case "branchno" -> number = id();
          case "source_block_id" -> from = id();
          case "destination_block_id" -> to = id();
          case "gcovr/excluded" -> excluded = isTrue();
          default -> GcovrJsonReader.skip(json, key);
        }
      }
      if (count < 0) {
        throw json.malformed("a branch has no \"count\"");
      }
      BranchKey ids = branchIds ? new BranchKey(number, from, to, 0) : new BranchKey(-1, -1, -1, 0);
      entry.addBranch(
          ids.at(seen.merge(ids, 1, Integer::sum)), new MarkedBranch(count, kind, excluded));
      checkWidth(entry.width());
    }
  }

  private void decisions(GcovrLine entry) throws IOException {
    json.enterArray("the conditions");
    for (int position = 0; json.nextElement(); position++) {
      int number = position;
      int size = 0;
      Set<Integer> notTrue = Set.of();
      Set<Integer> notFalse = Set.of();
      boolean excluded = false;
      json.enterObject("a condition");
      for (String key = json.nextKey(); key != null; key = json.nextKey()) {
        switch (key) {
          case "conditionno" -> number = id();
          case "count" -> size = Math.max(0, json.integer("a number of outcomes") / 2);
          case "not_covered_true" -> notTrue = JsonConditions.terms(json);
          case "not_covered_false" -> notFalse = JsonConditions.terms(json);
          case "gcovr/excluded" -> excluded = isTrue();
          default -> GcovrJsonReader.skip(json, key);
        }
      }
      checkWidth(size);
      implied.listed(1);
      implied.implied(size, json.line());
      entry.addDecision(number, JsonConditions.outcomes(size, notTrue, notFalse), excluded);
      checkWidth(entry.width());
    }
  }

  private int id() throws IOException {
    return json.isNull() ? -1 : json.integer("a whole number");
  }

  private boolean isTrue() throws IOException {
    return !json.isNull() && json.flag("true or false");
  }

  private void checkWidth(long items) throws ReportException {
    if (items > context.limits().get(Limit.BRANCHES_PER_LINE)) {
      throw json.exceeded(Limit.BRANCHES_PER_LINE);
    }
  }
}
