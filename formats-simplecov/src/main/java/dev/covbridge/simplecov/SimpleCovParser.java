package dev.covbridge.simplecov;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.json.JsonCursor;
import dev.covbridge.support.json.JsonDocuments;
import dev.covbridge.support.scan.NameTable;
import java.io.IOException;
import java.io.InputStream;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Reads one document of either form. A resultset is {@code {COMMAND: {"coverage": FILES}}}, and the
 * final report {@code {"meta": …, "coverage": FILES}}. The commands are summed, so files are handed
 * over at the end.
 */
final class SimpleCovParser {
  /** SimpleCov's own report leaves out commands that are older, unless it collates. */
  private static final int MERGE_TIMEOUT_SECONDS = 600;

  private final JsonCursor json;
  private final ReadContext context;
  private final Map<String, RubyFile> files = new LinkedHashMap<>();
  private final DoubleSummaryStatistics timestamps = new DoubleSummaryStatistics();
  private boolean hasCoverage;
  private boolean isFinalReport;

  /** Whether SimpleCov 1 wrote it, whose timestamps have a fraction. */
  private boolean isVersionOne;

  private SimpleCovParser(JsonCursor json, ReadContext context) {
    this.json = json;
    this.context = context;
  }

  static void read(InputStream in, ReadContext context) throws IOException {
    JsonDocuments.read(
        in, context, new NameTable(), json -> new SimpleCovParser(json, context).readRoot());
  }

  private void readRoot() throws IOException {
    for (String key; (key = json.nextKey()) != null; ) {
      boolean mayListFiles = key.equals("coverage");
      if (json.isObject() && (mayListFiles || !isFinalReport)) {
        readMembers(mayListFiles);
      } else {
        json.skip();
      }
    }
    if (!hasCoverage) {
      throw json.malformed("expected a \"coverage\" object in SimpleCov's report");
    }
    for (RubyFile file : files.values()) {
      context.add(file.toModel(isVersionOne, context));
    }
    if (files.isEmpty()) {
      context.warn(Kind.EMPTY_INPUT, 0, "the report lists no file");
    }
    double seconds = timestamps.getMax() - timestamps.getMin();
    if (seconds > MERGE_TIMEOUT_SECONDS) {
      context.warn(
          Kind.COUNTED_DIFFERENTLY,
          0,
          "summed commands that ran "
              + Math.round(seconds)
              + " seconds apart, as SimpleCov.collate does;"
              + " SimpleCov's own report leaves out those older than "
              + MERGE_TIMEOUT_SECONDS);
    }
  }

  /** Reads a command, or the final report's {@code meta} or files. A command can have any name. */
  private void readMembers(boolean mayListFiles) throws IOException {
    hasCoverage |= mayListFiles;
    for (String key; (key = json.nextKey()) != null; ) {
      switch (key) {
        case "coverage" -> readFiles();
        case "tracked_files" -> readTrackedFiles();
        case "timestamp" -> readTimestamp();
        case "simplecov_version" -> {
          isFinalReport = true;
          isVersionOne = !json.text("a version").startsWith("0.");
        }
        case "run_id", "worker_id" -> json.skip();
        default -> {
          if (mayListFiles) {
            readFile(key);
          } else {
            json.skip();
          }
        }
      }
    }
  }

  private void readFiles() throws IOException {
    json.enterObject("\"coverage\"");
    hasCoverage = true;
    for (String path; (path = json.nextKey()) != null; ) {
      readFile(path);
    }
  }

  private void readFile(String path) throws IOException {
    add(new RubyFileParser(checked(path), json, context).parse());
  }

  /** SimpleCov 1 only names the files that it was told to track, and measures them later. */
  private void readTrackedFiles() throws IOException {
    json.enterArray("\"tracked_files\"");
    while (json.nextElement()) {
      add(RubyFile.onlyNamed(checked(json.text("a path"))));
    }
  }

  private String checked(String path) throws IOException {
    if (path.isEmpty()) {
      throw json.malformed("a file has no path");
    }
    return path;
  }

  private void add(RubyFile file) {
    files.merge(file.path, file, (sum, more) -> sum.plus(more, context));
  }

  /** The final report's timestamp is a date, and says nothing of its commands. */
  private void readTimestamp() throws IOException {
    if (json.isNumber()) {
      String seconds = json.text("a timestamp");
      isVersionOne |= seconds.contains(".");
      timestamps.accept(Double.parseDouble(seconds));
    }
    json.skip();
  }
}
