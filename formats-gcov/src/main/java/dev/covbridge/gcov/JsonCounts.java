package dev.covbridge.gcov;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.json.JsonCursor;
import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;

/** Reads the counts of one file. Warnings wait, since they name its path, which may come last. */
final class JsonCounts {
  private final JsonCursor json;
  private final Set<String> odd = new TreeSet<>();

  JsonCounts(JsonCursor json) {
    this.json = json;
  }

  /** Returns the count where the cursor stands. */
  long read() throws IOException {
    long count = json.plainCount();
    if (count >= 0) {
      return count;
    }
    String text = json.oddCount();
    return json.parseCount(text, () -> odd.add(text));
  }

  /** Warns of each count that was changed. */
  void warn(ReadContext context, String path) throws ReportException {
    for (String count : odd) {
      var unused = context.count(count, 0, path);
    }
  }
}
