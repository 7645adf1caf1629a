package dev.covbridge.internal.helper.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import org.apache.commons.io.input.ReaderInputStream;

/** Undoes what editors and shells do when they save text: UTF-16, UTF-32 and lone returns. */
public final class Encodings {
  private static final int HEAD = 512;

  private Encodings() {}

  /** Returns the text of {@code in} in an encoding that extends ASCII, with line feeds. */
  public static PeekStream plain(PeekStream in) throws IOException {
    String charset = wideCharset(in.peek(HEAD));
    PeekStream text =
        charset.isEmpty() ? in : new PeekStream(new Transcoded(in, Charset.forName(charset)));
    String head = text.peek(HEAD);
    int firstReturn = head.indexOf('\r');
    boolean loneReturns =
        firstReturn >= 0
            && firstReturn < head.length() - 2
            && head.indexOf('\n') < 0
            && head.indexOf(0) < 0;
    return loneReturns ? new PeekStream(new ReturnsAsFeeds(text)) : text;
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
