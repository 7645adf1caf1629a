package dev.covbridge.gcov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.support.json.JsonCursor;
import dev.covbridge.support.json.JsonDocuments;
import dev.covbridge.support.scan.ImpliedItemLimit;
import dev.covbridge.support.scan.NameTable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads gcov's JSON. The files of a document are held back until its end, since their paths depend
 * on the working directory, which may be the last key.
 */
final class GcovJsonReader implements FormatReader {
  private final NameTable names = new NameTable();
  private final JsonShapes usual = new JsonShapes();

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    ImpliedItemLimit implied = new ImpliedItemLimit(context);
    JsonDocuments.read(in, context, names, json -> document(json, context, implied));
  }

  private void document(JsonCursor json, ReadContext context, ImpliedItemLimit implied)
      throws IOException {
    List<FileCoverage> files = null;
    String directory = "";
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "files" -> files = files(json, context, implied);
        case "current_working_directory" ->
            directory = json.isNull() ? "" : json.text("a directory");
        case "format_version" -> checkVersion(json.text("a version"), context);
        default -> json.skip();
      }
    }
    if (files == null) {
      throw json.malformed("expected gcov's JSON, but the document has no \"files\"");
    }
    for (FileCoverage file : files) {
      context.add(file.toBuilder().path(SourcePaths.resolve(directory, file.path())).build());
    }
  }

  private List<FileCoverage> files(JsonCursor json, ReadContext context, ImpliedItemLimit implied)
      throws IOException {
    List<FileCoverage> files = new ArrayList<>();
    json.enterArray("the files");
    while (json.nextElement()) {
      new JsonFileParser(json, usual, context, implied).read().ifPresent(files::add);
    }
    return files;
  }

  private static void checkVersion(String version, ReadContext context) {
    if (!version.equals("1") && !version.equals("2")) {
      context.warn(
          Kind.UNKNOWN_VERSION,
          0,
          "format version " + Diagnostic.quote(version) + " is unknown; read as version 2");
    }
  }
}
