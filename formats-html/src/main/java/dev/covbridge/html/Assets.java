package dev.covbridge.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.covbridge.format.WriteContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** The styles and scripts. They are files of their own because Jenkins blocks inline ones. */
final class Assets {
  static final String STYLES = "covbridge.css";
  static final String INDEX_SCRIPT = "covbridge-index.js";
  static final String FILE_SCRIPT = "covbridge-file.js";
  static final String TEST_STYLES = "covbridge-tests.css";
  static final String TEST_SCRIPT = "covbridge-tests.js";

  private Assets() {}

  static void write(WriteContext context) throws IOException {
    try (OutputStream out = context.openFile(STYLES)) {
      for (String part : List.of("page.css", "index.css", "file.css", "notes.css", "change.css")) {
        copy(part, out);
      }
      out.write(steps().getBytes(UTF_8));
    }
    join(context, INDEX_SCRIPT, "page.js", "index-tree.js", "index.js");
    join(context, FILE_SCRIPT, "page.js", "misses.js", "functions.js", "syntax.js");
  }

  /** Writes what only the pages of a report with tests need. */
  static void writeForTests(WriteContext context) throws IOException {
    join(context, TEST_STYLES, "tests.css");
    join(context, TEST_SCRIPT, "tests.js");
  }

  private static void join(WriteContext context, String name, String... parts) throws IOException {
    try (OutputStream out = context.openFile(name)) {
      for (String part : parts) {
        copy(part, out);
      }
    }
  }

  /** Returns a class for each length of bar and depth of row, in place of style attributes. */
  private static String steps() {
    StringBuilder css = new StringBuilder();
    for (int percent = 0; percent <= 100; percent++) {
      css.append(".p").append(percent).append(" { --share: ").append(percent).append("%; }\n");
    }
    for (int depth = 0; depth <= IndexPage.DEEPEST_INDENT; depth++) {
      css.append(".d").append(depth).append(" { --depth: ").append(depth).append("; }\n");
    }
    return css.toString();
  }

  private static void copy(String resource, OutputStream out) throws IOException {
    try (InputStream in = requireNonNull(Assets.class.getResourceAsStream(resource), resource)) {
      in.transferTo(out);
    }
  }
}
