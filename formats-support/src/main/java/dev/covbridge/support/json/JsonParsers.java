package dev.covbridge.support.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import dev.covbridge.support.scan.NameTable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Sets up parsers that keep to the limits and leave their stream open. The shortcuts rest on
 * Jackson's internals; with a version that has other ones, the plain parser does all the work.
 */
final class JsonParsers {
  private static final boolean SHORTCUTS_LINK = shortcutsLink();

  private JsonParsers() {}

  static JsonFactory factory(Limits limits, NameTable names) {
    JsonFactoryBuilder settings =
        new JsonFactoryBuilder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(constraints(limits))
            .disable(JsonFactory.Feature.CHARSET_DETECTION);
    return SHORTCUTS_LINK ? ShortcutFactory.of(settings, names) : settings.build();
  }

  /** Returns the shortcuts of a parser from {@link #factory}, or null if it is a plain one. */
  static @Nullable ShortcutParser shortcutsOf(JsonParser parser) {
    return SHORTCUTS_LINK ? (ShortcutParser) parser : null;
  }

  private static StreamReadConstraints constraints(Limits limits) {
    StreamReadConstraints.Builder constraints =
        StreamReadConstraints.builder()
            .maxNestingDepth(limits.get(Limit.NESTING_DEPTH))
            .maxStringLength(limits.get(Limit.RECORD_LENGTH));
    try {
      return constraints.maxNameLength(limits.get(Limit.RECORD_LENGTH)).build();
    } catch (NoSuchMethodError e) {
      // Jackson 2.15 has no limit on the length of keys.
      return constraints.build();
    }
  }

  private static boolean shortcutsLink() {
    try {
      ShortcutFactory.tryOut();
      return true;
    } catch (IOException | RuntimeException | LinkageError e) {
      return false;
    }
  }
}
