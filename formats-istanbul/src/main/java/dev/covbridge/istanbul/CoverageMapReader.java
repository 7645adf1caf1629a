package dev.covbridge.istanbul;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.json.JsonCursor;
import dev.covbridge.support.json.JsonDocuments;
import dev.covbridge.support.scan.NameTable;
import java.io.IOException;
import java.io.InputStream;

/** Reads the object that maps paths to their coverage, and holds one file at a time. */
final class CoverageMapReader implements FormatReader {
  private final NameTable names = new NameTable();

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    JsonDocuments.read(in, context, names, json -> readRoot(json, context));
  }

  private static void readRoot(JsonCursor json, ReadContext context) throws IOException {
    json.enterObject("the report");
    boolean testResult = false;
    boolean hasMap = false;
    int files = 0;
    // Only at the end is it certain that these are not a test result's own members.
    ReportException firstStranger = null;
    for (String key; (key = json.nextKey()) != null; ) {
      testResult |= key.equals(IstanbulHead.TEST_TOTAL);
      if (key.equals(IstanbulHead.COVERAGE_MAP) && json.isObject()) {
        hasMap = true;
        files += readMap(json, context);
      } else if (readFile(key, json, context)) {
        files++;
      } else if (firstStranger == null) {
        firstStranger = noCoverage(key, json);
      }
    }
    if (testResult && !hasMap) {
      throw refusal(
          context,
          "this is the result of tests that ran without coverage",
          "run Jest or Vitest with their coverage option");
    }
    if (firstStranger != null && !hasMap) {
      context.skipOrThrow(firstStranger);
    } else if (files == 0) {
      context.warn(Kind.EMPTY_INPUT, 0, "the report lists no file");
    }
  }

  private static int readMap(JsonCursor json, ReadContext context) throws IOException {
    int files = 0;
    for (String key; (key = json.nextKey()) != null; files++) {
      if (!readFile(key, json, context)) {
        context.skipOrThrow(noCoverage(key, json));
      }
    }
    return files;
  }

  /** Takes a value, and tells whether it was the coverage of a file. */
  private static boolean readFile(String key, JsonCursor json, ReadContext context)
      throws IOException {
    if (!json.isObject()) {
      json.skip();
      return false;
    }
    ListedFile entry = new ListedFileParser(key, json, context).parse();
    if (!entry.hasStatementMap || entry.path.isEmpty()) {
      return false;
    }
    if (entry.hasSourceMap) {
      context.skipOrThrow(
          refusal(
              context,
              entry.path
                  + ": its source map is not applied, so its lines are those of compiled code",
              "run nyc report --reporter=json, and use the coverage-final.json that it writes"));
    } else {
      context.add(new ListedFileToModel(entry, context).convert());
    }
    return true;
  }

  private static ReportException noCoverage(String key, JsonCursor json) {
    return json.malformed("expected a path and a statementMap under " + Diagnostic.quote(key));
  }

  private static ReportException refusal(ReadContext context, String message, String advice) {
    return new ReportException(
        Diagnostic.of(Kind.MALFORMED_INPUT, context.position(0, 0), message).withAdvice(advice));
  }
}
