package dev.covbridge.lcov;

import dev.covbridge.format.ReadContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.support.scan.LineScanner;
import dev.covbridge.support.scan.NameTable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The shards of one build repeat a section, and change only its counts. Once a file's section has
 * had the same number of lines three times in a row, later ones are compared with the earlier text
 * instead of being parsed.
 */
final class KnownSections {
  private static final int LONGEST = 2 << 20;
  private static final int ENTRY_OVERHEAD = 100;
  private static final byte[] END = LineScanner.prefix("end_of_record");

  private final Map<String, Known> byPath = new HashMap<>();
  private final NameTable names;
  private long budget = Math.min(48 << 20, Runtime.getRuntime().maxMemory() / 64);

  private static final class Known {
    long lines;
    int repeats;
    boolean learnt;
    @Nullable SectionStencil stencil;
  }

  KnownSections(NameTable names) {
    this.names = names;
  }

  /** Takes note that a section of so many lines was parsed. */
  void parsed(String path, long lines) {
    Known known = byPath.get(path);
    if (known == null && budget > 0) {
      budget -= ENTRY_OVERHEAD + path.length();
      known = new Known();
      byPath.put(path, known);
    }
    if (known != null) {
      known.repeats = known.lines == lines ? known.repeats + 1 : 0;
      known.lines = lines;
    }
  }

  /**
   * Takes the rest of the section that just began if it is known, and returns its file; or null.
   */
  @Nullable FileCoverage take(String path, LineScanner line, ReadContext context)
      throws IOException {
    Known known = byPath.get(path);
    if (known == null) {
      return null;
    }
    if (known.repeats >= 2 && !known.learnt && budget > 0) {
      byte[] text = line.shortcuts().peekThrough(END, LONGEST);
      known.stencil = SectionStencil.of(path, text, names, context.limits());
      known.learnt = true;
      budget -= known.stencil == null ? 0 : 3L * text.length;
    }
    return known.stencil == null ? null : known.stencil.take(line);
  }
}
