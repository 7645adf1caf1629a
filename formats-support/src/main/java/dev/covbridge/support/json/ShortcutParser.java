package dev.covbridge.support.json;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.UTF8StreamJsonParser;
import com.fasterxml.jackson.core.sym.ByteQuadsCanonicalizer;
import dev.covbridge.support.scan.Bytes;
import dev.covbridge.support.scan.NameTable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Jackson's parser, with shortcuts over the small, plain values that make up most of a report. A
 * shortcut takes a value only if it is valid JSON, on one line and wholly in the buffer. Otherwise
 * it takes nothing, so that Jackson reads the value and reports what is wrong with it.
 */
final class ShortcutParser extends UTF8StreamJsonParser {
  static final int BUFFER = 1 << 16;

  private final PlainValues plain;

  /** A place in the input. */
  record Mark(long bufferStart, int offset, int row) {}

  ShortcutParser(
      IOContext context,
      int features,
      InputStream in,
      ByteQuadsCanonicalizer keys,
      NameTable names) {
    super(context, features, in, null, keys, new byte[BUFFER], 0, 0, 0, false);
    plain =
        new PlainValues(_inputBuffer, names, context.streamReadConstraints().getMaxStringLength());
  }

  /** Returns the current string, which cannot be asked for again; or null. */
  @Nullable String takeString() {
    String text = _tokenIncomplete ? plain.from(_inputPtr, _inputEnd).restOfString() : null;
    if (text != null) {
      _inputPtr = plain.position();
      _tokenIncomplete = false;
    }
    return text;
  }

  /** Takes the values of the array that just opened, if they fill {@code into} and fit. */
  boolean takeTuple(long[] into, Predicate<long[]> fits) {
    boolean taken =
        plain.from(_inputPtr, _inputEnd).elements(into) == into.length && fits.test(into);
    _inputPtr = taken ? plain.position() : _inputPtr;
    return taken;
  }

  /**
   * Takes a comma and a whole tuple behind the array that just closed. Jackson's state is the same
   * after either array.
   */
  boolean takeNextTuple(long[] into, Predicate<long[]> fits) {
    boolean taken =
        _currToken == JsonToken.END_ARRAY
            && _parsingContext.inArray()
            && _inputEnd - _inputPtr > 2
            && _inputBuffer[_inputPtr] == ','
            && _inputBuffer[_inputPtr + 1] == '['
            && plain.from(_inputPtr + 2, _inputEnd).elements(into) == into.length
            && fits.test(into);
    _inputPtr = taken ? plain.position() + 1 : _inputPtr;
    return taken;
  }

  /** Takes the members of the object that just opened, or else clears {@code into}. */
  void takeMembers(FlatObject into) {
    if (into.read(plain.from(_inputPtr, _inputEnd))) {
      _inputPtr = plain.position();
    }
  }

  Mark mark() {
    return new Mark(_currInputProcessed, _inputPtr, _currInputRow);
  }

  /** Returns the bytes from a mark to here, if they are on one line and still in the buffer. */
  byte @Nullable [] textSince(Mark mark) {
    return mark.bufferStart() == _currInputProcessed && mark.row() == _currInputRow
        ? Arrays.copyOfRange(_inputBuffer, mark.offset(), _inputPtr)
        : null;
  }

  /**
   * Takes the rest of the array that just opened, if it is {@code text}, which is that of another.
   */
  boolean takeElements(byte[] text) throws IOException {
    if (!Bytes.startsWith(_inputBuffer, _inputPtr, _inputEnd, text)) {
      return false;
    }
    _inputPtr += text.length - 1;
    return nextToken() == JsonToken.END_ARRAY;
  }

  /** Moves to the end of the current value. */
  void skipValue(long[] scratch) throws IOException {
    int depth = 0;
    for (JsonToken token = currentToken(); ; token = nextToken()) {
      if (token == JsonToken.START_ARRAY
          && plain.from(_inputPtr, _inputEnd).elements(scratch) >= 0) {
        _inputPtr = plain.position();
      } else if (_tokenIncomplete && plain.from(_inputPtr, _inputEnd).skipRestOfString()) {
        _inputPtr = plain.position();
        _tokenIncomplete = false;
      }
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (depth <= 0) {
        return;
      }
    }
  }
}
