package dev.covbridge.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.IOContext;
import dev.covbridge.internal.text.NameTable;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import java.io.InputStream;

/** Makes {@link ShortcutParser}s that keep to the limits and leave their stream open. */
final class ShortcutFactory extends JsonFactory {
  private static final long serialVersionUID = 1;

  private final transient NameTable names;

  ShortcutFactory(Limits limits, NameTable names) {
    super(
        new JsonFactoryBuilder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(limits.get(Limit.NESTING_DEPTH))
                    .maxStringLength(limits.get(Limit.RECORD_LENGTH))
                    .maxNameLength(limits.get(Limit.RECORD_LENGTH))
                    .build()));
    this.names = names;
  }

  @Override
  protected JsonParser _createParser(InputStream in, IOContext context) {
    return new ShortcutParser(
        context, _parserFeatures, in, _byteSymbolCanonicalizer.makeChild(_factoryFeatures), names);
  }
}
