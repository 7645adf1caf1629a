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
 * The shards of one build repeat each section, and change only its counts. Once a file has come a
 * few times, its section is compared with the earlier text instead of being parsed.
 */
final class KnownSections {
  private static final int LEARNT_ON_VISIT = 2;
  private static final int LONGEST = 2 << 20;
  private static final int ENTRY_OVERHEAD = 100;
  private static final byte[] END = LineScanner.prefix("end_of_record");

  private final Map<String, Known> byPath = new HashMap<>();
  private long budget = Math.min(48 << 20, Runtime.getRuntime().maxMemory() / 64);

  private final NameTable names;

  KnownSections(NameTable names) {
    this.names = names;
  }

  private static final class Known {
    int visits;
    @Nullable SectionStencil stencil;
  }

  /**
   * Takes the rest of the section that just began if it is known, and returns its file; or null.
   */
  @Nullable FileCoverage take(String path, LineScanner line, ReadContext context)
      throws IOException {
    Known known = byPath.get(path);
    if (known == null) {
      if (budget > 0) {
        budget -= ENTRY_OVERHEAD + path.length();
        byPath.put(path, new Known());
      }
      return null;
    }
    if (known.visits < LEARNT_ON_VISIT && ++known.visits == LEARNT_ON_VISIT && budget > 0) {
      byte[] text = line.shortcuts().peekThrough(END, LONGEST);
      known.stencil = SectionStencil.of(path, text, names, context.limits());
      budget -= known.stencil == null ? 0 : 3L * text.length;
    }
    return known.stencil == null ? null : known.stencil.take(line);
  }
}
