package dev.covbridge.exclude;

import dev.covbridge.source.SourceText;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lines of one source file, as written and as bare code. For one thread. */
final class Source {
  private static final Set<String> C_EXTENSIONS =
      Set.of(
          "c", "h", "i", "cc", "hh", "cpp", "hpp", "cxx", "hxx", "c++", "h++", "icc", "inc", "inl",
          "ipp", "tcc", "tpp");

  private final String path;
  private final List<String> lines;
  private @Nullable List<String> code;

  Source(String path, byte[] content) {
    this.path = path;
    this.lines = SourceText.lines(path, content);
  }

  int size() {
    return lines.size();
  }

  /** Returns a line as written, counted from 1. */
  String text(int line) {
    return lines.get(line - 1);
  }

  /** Returns a line without comments and the content of literals, trimmed. */
  String code(int line) {
    if (code == null) {
      code = new CodeLexer(String.join("\n", lines), path.endsWith(".rs")).bareLines();
    }
    return code.get(line - 1);
  }

  boolean isC() {
    return C_EXTENSIONS.contains(
        path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
  }
}
