package dev.covbridge.coveragepy;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.json.JsonCursor;
import dev.covbridge.support.json.JsonDocuments;
import dev.covbridge.support.scan.NameTable;
import java.io.IOException;
import java.io.InputStream;

/** Reads the document, and holds one file at a time. */
final class CoveragePyReader implements FormatReader {
  private static final int NEWEST_FORMAT = 3;

  private final NameTable names = new NameTable();

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    JsonDocuments.read(in, context, names, json -> readRoot(json, context));
  }

  private static void readRoot(JsonCursor json, ReadContext context) throws IOException {
    boolean hasFiles = false;
    for (String key; (key = json.nextKey()) != null; ) {
      switch (key) {
        case "meta" -> readMeta(json, context);
        case "files" -> {
          hasFiles = true;
          readFiles(json, context);
        }
        default -> json.skip();
      }
    }
    if (!hasFiles) {
      throw json.malformed("expected \"files\" in coverage.py's report");
    }
  }

  private static void readMeta(JsonCursor json, ReadContext context) throws IOException {
    json.enterObject("\"meta\"");
    for (String key; (key = json.nextKey()) != null; ) {
      if (key.equals("format") && json.integer("the format's number") > NEWEST_FORMAT) {
        context.warn(
            Kind.UNKNOWN_VERSION,
            json.line(),
            "format "
                + json.text("a number")
                + " is newer than any known; read as "
                + NEWEST_FORMAT);
      }
      json.skip();
    }
  }

  private static void readFiles(JsonCursor json, ReadContext context) throws IOException {
    json.enterObject("\"files\"");
    int files = 0;
    for (String path; (path = json.nextKey()) != null; files++) {
      CodeRegion file = CodeRegion.readFile(json, context.keepsTests());
      if (path.isEmpty()) {
        context.skipOrThrow(json.malformed("a file has no path"));
      } else {
        context.add(new PythonFile(path, file, context).toModel());
      }
    }
    if (files == 0) {
      context.warn(Kind.EMPTY_INPUT, 0, "the report lists no file");
    }
  }
}
