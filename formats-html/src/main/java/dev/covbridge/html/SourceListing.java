package dev.covbridge.html;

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
}
