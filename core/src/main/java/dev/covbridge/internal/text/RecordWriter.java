package dev.covbridge.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.WriteContext;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a format that has one record a line and no quoting. For one thread. */
public final class RecordWriter implements Closeable {
  private static final int LONGEST_NUMBER = 20;
  private static final char REPLACEMENT = '\uFFFD';

  private final OutputStream out;
  private final WriteContext context;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  /** Opens the output of {@code context}. */
  public RecordWriter(WriteContext context) throws IOException {
    this.out = context.open();
    this.context = context;
  }

  /** Writes a short piece of the format's own syntax. */
  public RecordWriter syntax(String ascii) throws IOException {
    reserve(ascii.length());
    for (int i = 0; i < ascii.length(); i++) {
      buffer[size++] = (byte) ascii.charAt(i);
    }
    return this;
  }

  /** Writes a comma. */
  public RecordWriter comma() throws IOException {
    reserve(1);
    buffer[size++] = ',';
    return this;
  }

  /** Writes a number that is not negative. */
  public RecordWriter number(long number) throws IOException {
    reserve(LONGEST_NUMBER);
    int digits = 1;
    for (long rest = number; rest >= 10; rest /= 10) {
      digits++;
    }
    size += digits;
    long rest = number;
    for (int i = 1; i <= digits; i++, rest /= 10) {
      buffer[size - i] = (byte) ('0' + rest % 10);
    }
    return this;
  }

  /**
   * Writes the user's text. What some reader would take for the end of the line is replaced, with a
   * warning, so that no name can forge a record.
   */
  public RecordWriter text(String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    if (!isPlain(bytes)) {
      bytes = oneLine(text).getBytes(UTF_8);
    }
    reserve(Math.min(bytes.length, buffer.length));
    if (bytes.length > buffer.length) {
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, size, bytes.length);
      size += bytes.length;
    }
    return this;
  }

  /** Ends the record. */
  public void end() throws IOException {
    reserve(1);
    buffer[size++] = '\n';
  }

  @Override
  public void close() throws IOException {
    try (out) {
      out.write(buffer, 0, size);
    }
  }

  private void reserve(int length) throws IOException {
    if (size + length > buffer.length) {
      int full = size;
      size = 0;
      out.write(buffer, 0, full);
    }
  }

  private static boolean isPlain(byte[] bytes) {
    int odd = 0;
    for (byte b : bytes) {
      odd |= (b - ' ') | ('~' - b);
    }
    return odd >= 0 && (bytes.length == 0 || bytes[bytes.length - 1] != ' ');
  }

  private String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      boolean last = i == chars.length - 1;
      if ((c == ' ' || c == '\t')
          ? last
          : Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
        chars[i] = REPLACEMENT;
      }
    }
    String line = new String(chars);
    if (!line.equals(text)) {
      context.warn(
          Kind.CHANGED_TEXT,
          "a control character or final space in "
              + Diagnostic.quote(text)
              + " was written as U+FFFD");
    }
    return line;
  }
}
