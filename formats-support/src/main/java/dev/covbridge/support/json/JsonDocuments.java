package dev.covbridge.support.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.support.scan.NameTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;

/** Reads the JSON objects of a stream one after the other, and words Jackson's failures. */
public final class JsonDocuments {
  /** Reads one document. */
  public interface Body {
    /** Reads from the opening brace, where {@code json} stands, through the closing one. */
    void read(JsonCursor json) throws IOException;
  }

  /** As much as Jackson ever reads ahead. */
  private static final int READ_AHEAD = ShortcutParser.BUFFER;

  private final PushbackInputStream in;
  private final ReadContext context;
  private long linesBefore;

  /** Whether the parser asked for more than there is, as it does in a value that is cut short. */
  private boolean ranOut;

  private JsonDocuments(InputStream in, ReadContext context) {
    this.in =
        new PushbackInputStream(context.validUtf8(in), READ_AHEAD) {
          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            ranOut = count < 0;
            return count;
          }
        };
    this.context = context;
  }

  /** Gives each document to {@code body}. Lines of other text between them are skipped. */
  public static void read(InputStream in, ReadContext context, NameTable names, Body body)
      throws IOException {
    JsonFactory factory = JsonParsers.factory(context.limits(), names);
    JsonDocuments documents = new JsonDocuments(in, context);
    if (!documents.findNext()) {
      throw context.malformed(1, 0, "expected a JSON object");
    }
    do {
      documents.readOne(factory, body);
    } while (documents.findNext());
  }

  /** Returns a generator of compact JSON that closes {@code out} and never completes a document. */
  public static JsonGenerator generator(OutputStream out) throws IOException {
    return new JsonFactoryBuilder()
        .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
        .build()
        .createGenerator(out);
  }

  private void readOne(JsonFactory factory, Body body) throws IOException {
    try (JsonParser parser = factory.createParser(in)) {
      JsonCursor json = new JsonCursor(parser, context, linesBefore);
      try {
        parser.nextToken();
        body.read(json);
      } catch (JsonProcessingException e) {
        throw explain(e, json);
      }
      linesBefore += parser.currentLocation().getLineNr() - 1;
      ByteArrayOutputStream unread = new ByteArrayOutputStream();
      parser.releaseBuffered(unread);
      in.unread(unread.toByteArray());
    }
  }

  private ReportException explain(JsonProcessingException failure, JsonCursor json) {
    String message = String.valueOf(failure.getOriginalMessage());
    if (failure instanceof StreamConstraintsException && !message.startsWith("Number")) {
      return json.exceeded(message.contains("nesting") ? Limit.NESTING_DEPTH : Limit.RECORD_LENGTH);
    }
    if (ranOut) {
      return json.malformed("the JSON is cut off: unexpected end of input");
    }
    // Jackson goes on to name its own settings, which mean nothing to users.
    return json.malformed(
        "not valid JSON: "
            + message.replaceFirst("(?s)( \\(for |: enable `|, from `| \\(not recognized).*", ""));
  }

  /** Moves to the next opening brace that starts a line or directly follows a document. */
  private boolean findNext() throws IOException {
    ByteArrayOutputStream other = new ByteArrayOutputStream();
    for (int b = in.read(); b >= 0 || other.size() > 0; b = in.read()) {
      if (b == '{' && other.size() == 0) {
        in.unread(b);
        return true;
      }
      if (b == '\n' || b < 0) {
        linesBefore++;
        skip(other.toString(UTF_8).strip());
        other.reset();
      } else if ((b > ' ' || other.size() > 0) && other.size() < READ_AHEAD) {
        other.write(b);
        if (other.size() == 3 && other.toString(UTF_8).equals("\uFEFF")) {
          other.reset();
        }
      }
    }
    return false;
  }

  private void skip(String text) throws ReportException {
    if (!text.isEmpty() && (",:]}\"".indexOf(text.charAt(0)) >= 0 || text.contains("{\""))) {
      throw context.malformed(
          linesBefore,
          0,
          "not valid JSON: " + Diagnostic.quote(text) + " lies outside every object");
    }
    if (!text.isEmpty()) {
      context.warn(
          Kind.UNKNOWN_TEXT,
          linesBefore,
          "skipped text outside the JSON: " + Diagnostic.quote(text));
    }
  }
}
