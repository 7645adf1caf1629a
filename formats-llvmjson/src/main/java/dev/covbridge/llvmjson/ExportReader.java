package dev.covbridge.llvmjson;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.json.JsonCursor;
import dev.covbridge.support.json.JsonDocuments;
import dev.covbridge.support.scan.ImpliedItemLimit;
import dev.covbridge.support.scan.NameTable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Reads exports. A document is kept to its end, since its version comes last and selects rules. */
final class ExportReader implements FormatReader {
  private static final int NEWEST_MAJOR = 3;

  private final NameTable names = new NameTable();

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    ImpliedItemLimit implied = new ImpliedItemLimit(context);
    JsonDocuments.read(in, context, names, json -> document(json, context, implied));
  }

  private static void document(JsonCursor json, ReadContext context, ImpliedItemLimit implied)
      throws IOException {
    List<ExportParser> entries = null;
    String version = "";
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "data" -> {
          entries = new ArrayList<>();
          json.enterArray("the data");
          while (json.nextElement()) {
            entries.add(new ExportParser(json, context).read());
          }
        }
        case "type" -> {
          String type = json.text("a type");
          if (!type.equals(LlvmJsonFormat.TYPE)) {
            throw json.malformed(
                "expected the type "
                    + LlvmJsonFormat.TYPE
                    + " but found "
                    + Diagnostic.quote(type));
          }
        }
        case "version" -> version = json.text("a version");
        default -> json.skip();
      }
    }
    if (entries == null) {
      throw json.malformed("expected an llvm-cov export, but the document has no \"data\"");
    }
    int major = majorOf(version);
    if (major > NEWEST_MAJOR) {
      context.warn(
          Kind.UNKNOWN_VERSION,
          0,
          "export version "
              + Diagnostic.quote(version)
              + " is newer than any known; read as 3.1.0");
    }
    for (ExportParser entry : entries) {
      new ExportToModel(entry, context, implied)
          .files(entry.files(), major >= 3, major >= 3 && !version.equals("3.0.0"));
    }
  }

  private static int majorOf(String version) {
    String major = version.split("\\.", -1)[0];
    return major.matches("[0-9]{1,9}") ? Integer.parseInt(major) : 0;
  }
}
