package dev.covbridge.gcov;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.Condition;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.support.json.JsonCursor;
import dev.covbridge.support.scan.ImpliedItemLimit;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one element of {@code files}, whatever the order of its keys. */
final class JsonFileParser {
  private final JsonCursor json;
  private final JsonShapes usual;
  private final ReadContext context;
  private final ImpliedItemLimit implied;
  private final SourceRecord source;
  private final JsonCounts counts;
  private String path = "";

  JsonFileParser(JsonCursor json, JsonShapes usual, ReadContext context, ImpliedItemLimit implied) {
    this.usual = usual;
    this.json = json;
    this.context = context;
    this.implied = implied;
    this.source = new SourceRecord(context);
    this.counts = new JsonCounts(json);
  }

  Optional<FileCoverage> read() throws IOException {
    json.enterObject("a file");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "file" -> path = json.text("a path");
        case "lines" -> {
          json.enterArray("the lines");
          while (json.nextElement()) {
            line();
          }
        }
        case "functions" -> {
          json.enterArray("the functions");
          while (json.nextElement()) {
            function();
          }
        }
        default -> json.skip();
      }
    }
    if (path.isEmpty()) {
      throw json.malformed("a file has no path in \"file\"");
    }
    counts.warn(context, path);
    return source.isEmpty()
        ? Optional.empty()
        : Optional.of(source.build(path, (lines, branches) -> Compilers.GCC));
  }

  private void function() throws IOException {
    json.enterObject("a function", usual.function);
    String name = usual.name.text();
    String readable = usual.demangledName.text();
    int start = (int) usual.startLine.number(0);
    int end = (int) usual.endLine.number(0);
    long count = usual.executionCount.number(0);
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "name" -> name = json.text("a name");
        case "demangled_name" -> readable = json.isNull() ? "" : json.text("a name");
        case "start_line" -> start = json.integer("a line number");
        case "end_line" -> end = json.integer("a line number");
        case "execution_count" -> count = counts.read();
        case "total_prime_paths" -> primePaths();
        default -> json.skip();
      }
    }
    if (name.isEmpty() && readable.isEmpty()) {
      throw json.malformed("a function has no name");
    }
    source.addFunction(name.isEmpty() ? readable : name, readable, start, end, count);
  }

  private void primePaths() throws IOException {
    if (json.plainCount() != 0) {
      context.warn(
          Kind.DROPPED_RECORD, 0, "dropped the prime-path coverage, which covbridge does not hold");
    }
  }

  private void line() throws IOException {
    json.enterObject("a line", usual.line);
    int number = (int) usual.lineNumber.number(-1);
    long count = usual.lineCount.number(-1);
    boolean unexecutedBlock = usual.unexecutedBlock.isTrue();
    BranchBlock block = null;
    List<List<Condition>> decisions = null;
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "line_number" -> number = Math.max(0, json.integer("a line number"));
        case "count" -> count = counts.read();
        case "unexecuted_block" -> unexecutedBlock = json.flag("true or false");
        case "branches" -> block = branches();
        case "conditions" -> decisions = JsonConditions.read(json, source, implied);
        default -> json.skip();
      }
    }
    if (number < 0 || count < 0) {
      throw json.malformed("a line has no " + (number < 0 ? "\"line_number\"" : "\"count\""));
    }
    source.addLine(number, count);
    if (block != null) {
      if (count == 0 && unexecutedBlock) {
        block.markNotEvaluated();
      }
      source.addBlock(number, block, 0);
    }
    if (decisions != null) {
      source.addDecisions(number, decisions);
    }
  }

  private @Nullable BranchBlock branches() throws IOException {
    BranchBlock block = null;
    json.enterArray("the branches");
    while (json.nextElement()) {
      block = block == null ? new BranchBlock() : block;
      source.checkWidth(block.size() + 1L, 0);
      branch(block);
    }
    return block;
  }

  private void branch(BranchBlock block) throws IOException {
    json.enterObject("a branch", usual.branch);
    long count = usual.branchCount.number(-1);
    int kind =
        (usual.isThrow.isTrue() ? BranchBlock.THROW : 0)
            | (usual.fallthrough.isTrue() ? BranchBlock.FALLTHROUGH : 0);
    int from = (int) usual.sourceBlock.number(-1);
    int to = (int) usual.destinationBlock.number(-1);
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "count" -> count = counts.read();
        case "throw" -> kind |= json.flag("true or false") ? BranchBlock.THROW : 0;
        case "fallthrough" -> kind |= json.flag("true or false") ? BranchBlock.FALLTHROUGH : 0;
        case "source_block_id" -> from = json.integer("a block's number");
        case "destination_block_id" -> to = json.integer("a block's number");
        default -> json.skip();
      }
    }
    if (count < 0) {
      throw json.malformed("a branch has no \"count\"");
    }
    block.add(count, kind, from < 0 || to < 0 ? "" : from + " -> " + to);
  }
}
