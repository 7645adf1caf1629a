package dev.covbridge.internal.helper.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;

/** Undoes what editors and shells do when they save text: UTF-16, UTF-32 and lone returns. */
public final class Encodings {
  private static final int HEAD = 512;

  /** As far down as a report is looked for, below the lines of a log. */
  private static final int DECLARATION_WITHIN = 1 << 16;

  private Encodings() {}

  /** Returns the text of {@code in} in an encoding that extends ASCII, with line feeds. */
  public static PeekStream plain(PeekStream in) throws IOException {
    String charset = wideCharset(in.peek(HEAD));
    PeekStream text =
        charset.isEmpty()
            ? in
            : declaringUtf8(new PeekStream(new Transcoded(in, Charset.forName(charset))));
    String head = text.peek(HEAD);
    int firstReturn = head.indexOf('\r');
    boolean loneReturns =
        firstReturn >= 0
            && firstReturn < head.length() - 2
            && head.indexOf('\n') < 0
            && head.indexOf(0) < 0;
    return loneReturns ? new PeekStream(new ReturnsAsFeeds(text)) : text;
  }

  /** Makes the XML declaration of transcoded text say UTF-8. Spaces keep the columns after it. */
  private static PeekStream declaringUtf8(PeekStream text) throws IOException {
    String head = text.peek(DECLARATION_WITHIN);
    Matcher declared =
        Pattern.compile(
                "(?:\\A\\s*+|[\\r\\n])<\\?xml\\s[^<>]*?encoding\\s*=\\s*([\"'][\\w.:-]*[\"'])")
            .matcher(head);
    if (!declared.find()) {
      return text;
    }
    String name = "\"UTF-8\"";
    String start =
        head.substring(0, declared.start(1))
            + name
            + " ".repeat(Math.max(0, declared.group(1).length() - name.length()));
    text.discard(declared.end());
    return new PeekStream(
        new SequenceInputStream(new ByteArrayInputStream(start.getBytes(ISO_8859_1)), text));
  }

  private static String wideCharset(String head) {
    if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
      return "UTF-32";
    }
    if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
      return "UTF-16";
    }
    return isAsciiEveryOther(head, 0) ? "UTF-16LE" : isAsciiEveryOther(head, 1) ? "UTF-16BE" : "";
  }

  private static boolean isAsciiEveryOther(String head, int offset) {
    for (int i = 0; i < 6; i += 2) {
      if (head.length() < 6
          || head.charAt(i + offset) < '\t'
          || head.charAt(i + offset) > '~'
          || head.charAt(i + 1 - offset) != 0) {
        return false;
      }
    }
    return true;
  }

  private static final class Transcoded extends FilterInputStream {
    Transcoded(InputStream in, Charset charset) throws IOException {
      super(
          ReaderInputStream.builder()
              .setReader(new InputStreamReader(in, charset))
              .setCharset(UTF_8)
              .get());
    }
  }

  private static final class ReturnsAsFeeds extends FilterInputStream {
    ReturnsAsFeeds(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int b = in.read();
      return b == '\r' ? '\n' : b;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      for (int i = offset; i < offset + count; i++) {
        into[i] = into[i] == '\r' ? (byte) '\n' : into[i];
      }
      return count;
    }
  }
}
