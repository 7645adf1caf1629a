package dev.covbridge.gcov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.json.JsonCursor;
import dev.covbridge.support.json.JsonDocuments;
import dev.covbridge.support.scan.ImpliedItemLimit;
import dev.covbridge.support.scan.NameTable;
import java.io.IOException;
import java.io.InputStream;

/** Reads gcovr's JSON, and hands over each file as it ends. */
final class GcovrJsonReader implements FormatReader {
  /** Versions are 0.N, and these are values of N: 0.10 comes after 0.6. */
  private static final int NEWEST_VERSION = 15;

  private static final int FIRST_WITH_BRANCH_IDS = 14;

  private final NameTable names = new NameTable();

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    ImpliedItemLimit implied = new ImpliedItemLimit(context);
    GcovrNotes notes = new GcovrNotes();
    JsonDocuments.read(in, context, names, json -> document(json, context, implied, notes));
    notes.report(context);
  }

  private static void document(
      JsonCursor json, ReadContext context, ImpliedItemLimit implied, GcovrNotes notes)
      throws IOException {
    // The versions that state their number last have no branch IDs, so this guess is harmless.
    int version = NEWEST_VERSION;
    boolean hasFiles = false;
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "gcovr/format_version" -> version = version(json.text("a version"), context);
        case "gcovr/summary_format_version" -> throw onlyASummary(json);
        case "files" -> {
          hasFiles = true;
          boolean branchIds = version >= FIRST_WITH_BRANCH_IDS;
          json.enterArray("the files");
          while (json.nextElement()) {
            context.add(new GcovrFileParser(json, context, implied, notes, branchIds).read());
            notes.sawFile();
          }
        }
        default -> skip(json, key);
      }
    }
    if (!hasFiles) {
      throw json.malformed("expected gcovr's JSON, but the document has no \"files\"");
    }
  }

  /** Passes over the value of a key that is not read, unless the key marks a comparison. */
  static void skip(JsonCursor json, String key) throws IOException {
    if (key.equals("gcovr/diff")) {
      throw json.malformed("this is gcovr's comparison of two reports; pass those two instead");
    }
    json.skip();
  }

  static ReportException onlyASummary(JsonCursor json) {
    return json.malformed("this is only gcovr's summary; run gcovr with --json instead");
  }

  private static int version(String text, ReadContext context) {
    int version = text.matches("0\\.[0-9]{1,9}") ? Integer.parseInt(text.substring(2)) : -1;
    if (version >= 0 && version <= NEWEST_VERSION) {
      return version;
    }
    context.warn(
        Kind.UNKNOWN_VERSION,
        0,
        "format version " + Diagnostic.quote(text) + " is unknown; read as 0." + NEWEST_VERSION);
    return NEWEST_VERSION;
  }
}
