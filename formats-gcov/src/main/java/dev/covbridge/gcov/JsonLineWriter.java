package dev.covbridge.gcov;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.covbridge.format.Feature;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Writes the {@code lines} of one file. Readers take each entry for one block and sum blocks of
 * equal shape, so a line's blocks get an entry each only where their shapes differ.
 */
final class JsonLineWriter {
  private final JsonGenerator json;
  private final WriteContext context;
  private final Branches branches;

  JsonLineWriter(JsonGenerator json, WriteContext context, Branches all) {
    this.json = json;
    this.context = context;
    this.branches = all.select(i -> !all.has(i, BranchFlag.UNREACHABLE));
  }

  void write(Lines lines) throws IOException {
    int written = 0;
    json.writeArrayFieldStart("lines");
    for (int i = 0; i < lines.size(); i++) {
      int line = lines.number(i);
      int from = branches.indexFrom(line);
      int to =
          from < branches.size() && branches.line(from) == line ? branches.lineEnd(from) : from;
      line(line, lines.count(i), from, to);
      written += to - from;
    }
    json.writeEndArray();
    // Branches on a line without a count are lost: they can be written only inside a line's entry,
    // and adding one would add a line to the totals.
    context.lose(Feature.BRANCHES, (long) branches.size() - written);
  }

  private void line(int line, long count, int from, int to) throws IOException {
    Set<List<Integer>> shapes = new HashSet<>();
    List<Integer> ends = new ArrayList<>();
    for (int start = from; start < to; start = branches.blockEnd(start)) {
      ends.add(branches.blockEnd(start));
      shapes.add(IntStream.range(start, branches.blockEnd(start)).mapToObj(this::kind).toList());
    }
    if (shapes.size() < ends.size()) {
      context.lose(Feature.BRANCH_BLOCKS, ends.size() - 1L);
      ends = List.of(to);
    }
    int start = from;
    boolean counted = false;
    for (int end : ends) {
      long unevaluated =
          IntStream.range(start, end)
              .filter(i -> branches.count(i) == Branches.NOT_EVALUATED)
              .count();
      boolean neverRan = unevaluated == end - start;
      context.lose(Feature.NOT_EVALUATED, neverRan ? 0 : unevaluated);
      counted = end == to && (!neverRan || count == 0);
      entry(line, counted ? count : 0, neverRan, start, end);
      start = end;
    }
    // The count goes last, since grcov keeps only a line's last entry.
    if (!counted) {
      entry(line, count, count == 0, to, to);
    }
  }

  private int kind(int branch) {
    return (branches.has(branch, BranchFlag.THROW) ? BranchBlock.THROW : 0)
        | (branches.has(branch, BranchFlag.FALLTHROUGH) ? BranchBlock.FALLTHROUGH : 0);
  }

  private void entry(int line, long count, boolean unexecutedBlock, int from, int to)
      throws IOException {
    json.writeStartObject();
    json.writeNumberField("line_number", line);
    json.writeNumberField("count", count);
    json.writeBooleanField("unexecuted_block", unexecutedBlock);
    json.writeStringField("function_name", "");
    json.writeArrayFieldStart("branches");
    for (int i = from; i < to; i++) {
      json.writeStartObject();
      json.writeNumberField("count", Math.max(0, branches.count(i)));
      json.writeBooleanField("throw", branches.has(i, BranchFlag.THROW));
      json.writeBooleanField("fallthrough", branches.has(i, BranchFlag.FALLTHROUGH));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
