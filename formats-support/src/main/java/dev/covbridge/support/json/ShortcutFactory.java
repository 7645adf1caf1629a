package dev.covbridge.support.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.IOContext;
import dev.covbridge.support.scan.NameTable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Makes {@link ShortcutParser}s. */
final class ShortcutFactory extends JsonFactory {
  private static final long serialVersionUID = 1;

  private final transient NameTable names;

  private ShortcutFactory(JsonFactoryBuilder settings, NameTable names) {
    super(settings);
    this.names = names;
  }

  /** Returns it as a plain factory, so that callers link even where this class does not. */
  static JsonFactory of(JsonFactoryBuilder settings, NameTable names) {
    return new ShortcutFactory(settings, names);
  }

  /** Uses each of Jackson's internals once, since the JVM links a member only when it is used. */
  static void tryOut() throws IOException {
    InputStream sample = new ByteArrayInputStream("[[1]]".getBytes(UTF_8));
    JsonFactory factory = of(new JsonFactoryBuilder(), new NameTable());
    try (ShortcutParser parser = (ShortcutParser) factory.createParser(sample)) {
      parser.nextToken();
      ShortcutParser.Mark start = parser.mark();
      parser.skipValue(new long[1]);
      var unused = parser.textSince(start);
    }
  }

  @Override
  protected JsonParser _createParser(InputStream in, IOContext context) {
    return new ShortcutParser(
        context, _parserFeatures, in, _byteSymbolCanonicalizer.makeChild(_factoryFeatures), names);
  }
}
