package dev.covbridge.html;

import dev.covbridge.model.Span;
import dev.covbridge.source.SourceText;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * The text of a source file, or why there is none.
 *
 * @param problem a sentence for the reader; empty where the source was read
 */
record SourceListing(List<String> lines, String problem) {
  /** Stands for a source that was not looked for. */
  static final SourceListing NONE = new SourceListing(List.of(), "");

  static SourceListing read(String path, Sources sources) {
    try {
      Optional<byte[]> content = sources.read(path);
      if (content.isPresent()) {
        return new SourceListing(SourceText.lines(path, content.get()), "");
      }
    } catch (IOException e) {
      // The exception's message would publish paths of this machine.
      return missing("it exists but could not be read. Check its permissions and size.");
    }
    return missing(
        sources.relativize(path).isPresent()
            ? "it was not found under a source root."
            : "it lies outside the source roots.");
  }

  private static SourceListing missing(String cause) {
    return new SourceListing(List.of(), "The source is not shown: " + cause);
  }

  /** Returns the text of a line, counted from 1; empty where there is no such line. */
  String text(int line) {
    return line >= 1 && line <= lines.size() ? lines.get(line - 1) : "";
  }

  /**
   * Returns the text of a span on one line, with each run of blanks as one space. What exceeds
   * {@code longest} characters gives way to an ellipsis.
   */
  String excerpt(Span span, int longest) {
    StringBuilder excerpt = new StringBuilder();
    int last = Math.min(span.endLine(), lines.size());
    for (int line = Math.max(span.startLine(), 1); line <= last; line++) {
      String text = text(line);
      Columns columns = new Columns(text);
      int start = columns.advanceTo(line == span.startLine() ? span.startColumn() - 1 : 0);
      int end = line == span.endLine() ? columns.advanceTo(span.endColumn() - 1L) : text.length();
      // The backslash continues a macro's definition.
      end -= line < span.endLine() && text.endsWith("\\") ? 1 : 0;
      boolean afterBlank = line > span.startLine();
      for (int i = start; i < end; i++) {
        char c = text.charAt(i);
        if (c > ' ') {
          if (excerpt.length() >= longest && !Character.isLowSurrogate(c)) {
            return excerpt + "…";
          }
          excerpt.append(afterBlank && !excerpt.isEmpty() ? " " : "").append(c);
        }
        afterBlank = c <= ' ';
      }
    }
    return excerpt.toString();
  }
}
