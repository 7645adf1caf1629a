package dev.covbridge.llvmjson;

import static java.util.Objects.requireNonNullElse;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.json.JsonCursor;
import dev.covbridge.support.json.RepeatedArray;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reads one element of {@code data}, whatever the order of its keys. */
final class ExportParser {
  private final JsonCursor json;
  private final ReadContext context;
  private final TupleParser tuples;
  private final Map<String, String> filenames = new HashMap<>();
  private final List<ExportedFile> files = new ArrayList<>();
  private final FunctionIndex functions = new FunctionIndex();
  private final DecisionOwners owners = new DecisionOwners();
  private boolean hasFunctions;
  private final Set<String> withUnderflow = new TreeSet<>();

  private final RepeatedArray<Map<Integer, RegionTuple>> macroUses;
  private final RepeatedArray<List<String>> functionFilenames;
  private final RepeatedArray<Boolean> expansionFilenames;

  private final Element<ExportedDecision> decision;

  private interface Element<T> {
    T read() throws IOException;
  }

  ExportParser(JsonCursor json, ReadContext context) {
    this.json = json;
    this.context = context;
    this.tuples = new TupleParser(json, context.limits());
    decision = tuples::decision;
    macroUses = new RepeatedArray<>(json, () -> BranchRules.usesById(tuples.expansions()));
    Element<String> filename = this::filename;
    functionFilenames = new RepeatedArray<>(json, () -> list("the file names", filename));
    expansionFilenames =
        new RepeatedArray<>(
            json,
            () -> {
              json.skip();
              return true;
            });
  }

  ExportParser read() throws IOException {
    boolean hasFiles = false;
    json.enterObject("an export");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "files" -> {
          hasFiles = true;
          files.addAll(list("the files", this::file));
        }
        case "functions" -> readFunctions();
        default -> json.skip();
      }
    }
    if (!hasFiles) {
      throw json.malformed("an export has no \"files\"");
    }
    for (ExportedFile file : files) {
      if (withUnderflow.remove(file.filename)) {
        Diagnostic warning =
            Diagnostic.of(
                Kind.NEGATIVE_COUNT,
                context.position(0, 0),
                "counts in " + file.filename + " are negative or underflowed; read as 0");
        context.report(
            warning.withAdvice(
                "threads need -fprofile-update=atomic; longjmp and exit also upset the counters"));
      }
    }
    return this;
  }

  List<ExportedFile> files() {
    return files;
  }

  /** Tells whether the export lists its functions, which it may skip. */
  boolean hasFunctions() {
    return hasFunctions;
  }

  FunctionIndex functions() {
    return functions;
  }

  DecisionOwners owners() {
    return owners;
  }

  /** Each is indexed at once, while it is in the processor's cache. */
  private void readFunctions() throws IOException {
    hasFunctions = true;
    json.enterArray("the functions");
    while (json.nextElement()) {
      ExportedFunction function = function();
      functions.add(function);
      owners.add(function);
    }
  }

  private ExportedFile file() throws IOException {
    ExportedFile file = new ExportedFile();
    json.enterObject("a file");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "filename" -> file.filename = filename();
        case "segments" -> file.segments = tuples.segments();
        case "branches" -> file.branches.addAll(tuples.branches());
        case "expansions" -> file.expansions = list("the expansions", this::expansion);
        case "mcdc_records" -> file.decisions = list("the MC/DC records", decision);
        default -> json.skip();
      }
    }
    if (file.filename.isEmpty()) {
      throw json.malformed("a file has no \"filename\"");
    }
    if (file.segments == null) {
      Diagnostic error =
          Diagnostic.of(
              Kind.NOT_A_REPORT,
              context.position(0, 0),
              "this export is a summary only: " + file.filename + " has no segments");
      throw new ReportException(
          error.withAdvice("run llvm-cov export again without --summary-only"));
    }
    if (file.expansions != null) {
      file.expansions =
          file.expansions.stream().filter(expansion -> !expansion.branches().isEmpty()).toList();
    }
    noteUnderflow(file.filename);
    return file;
  }

  /**
   * Reads one use of a macro. The export repeats all regions of the function here; only the macro
   * uses that lead to a branch are kept.
   */
  private ExportedFile.Expansion expansion() throws IOException {
    RegionTuple source = null;
    List<RegionTuple> branches = List.of();
    Map<Integer, RegionTuple> uses = Map.of();
    json.enterObject("an expansion");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "source_region" -> source = tuples.region();
        case "branches" -> branches = tuples.branches();
        case "target_regions" -> uses = macroUses.read();
        case "filenames" -> expansionFilenames.read();
        default -> json.skip();
      }
    }
    if (source == null) {
      throw json.malformed("an expansion has no \"source_region\"");
    }
    if (tuples.hasUnderflow()) {
      // Parse the next copy of these regions anew, so that its file is warned of the underflow
      // too.
      macroUses.forget();
    }
    return new ExportedFile.Expansion(
        source, branches, BranchRules.leadingTo(branches, uses), null);
  }

  private ExportedFunction function() throws IOException {
    ExportedFunction function = new ExportedFunction();
    json.enterObject("a function");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "name" -> function.name = json.text("a name");
        case "count" -> function.count = tuples.count();
        case "filenames" -> function.filenames = functionFilenames.read();
        case "regions" -> function.regions = tuples.regions();
        case "branches" -> function.branches = tuples.branches();
        case "mcdc_records" -> function.decisions = list("the MC/DC records", decision);
        default -> json.skip();
      }
    }
    if (function.name.isEmpty() || function.filenames.isEmpty()) {
      throw json.malformed(
          "a function has no " + (function.name.isEmpty() ? "\"name\"" : "\"filenames\""));
    }
    checkFileIds(function, function.regions);
    checkFileIds(function, function.branches);
    noteUnderflow(function.filenames.get(0));
    return function;
  }

  private void checkFileIds(ExportedFunction function, List<RegionTuple> list)
      throws ReportException {
    for (RegionTuple tuple : list) {
      if (tuple.fileId() >= function.filenames.size()) {
        throw json.malformed(
            "function " + Diagnostic.quote(function.name) + " has no file name " + tuple.fileId());
      }
    }
  }

  private void noteUnderflow(String filename) {
    if (tuples.takeUnderflow()) {
      withUnderflow.add(filename);
    }
  }

  private String filename() throws IOException {
    String name = json.text("a path");
    return requireNonNullElse(filenames.putIfAbsent(name, name), name);
  }

  private <T> List<T> list(String what, Element<T> element) throws IOException {
    json.enterArray(what);
    if (!json.nextElement()) {
      return List.of();
    }
    List<T> list = new ArrayList<>();
    do {
      list.add(element.read());
    } while (json.nextElement());
    return List.copyOf(list);
  }
}
