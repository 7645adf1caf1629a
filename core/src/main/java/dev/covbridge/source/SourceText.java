package dev.covbridge.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Turns the bytes of a source file into the lines that its compiler counted. Thread-safe. */
public final class SourceText {
  private SourceText() {}

  /**
   * Returns the lines, without their terminators. A byte-order mark decides the encoding; without
   * one it is UTF-8, or else Latin-1. Lines end at LF, CRLF and, except in Rust, a lone CR.
   *
   * @param path the file's path, whose extension tells the language
   */
  public static List<String> lines(String path, byte[] content) {
    String text = decode(content);
    boolean loneReturnEnds = !path.endsWith(".rs");
    List<String> lines = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean pair = c == '\r' && text.startsWith("\n", i + 1);
      if (c == '\n' || pair || (c == '\r' && loneReturnEnds)) {
        lines.add(text.substring(start, i));
        i += pair ? 1 : 0;
        start = i + 1;
      }
    }
    if (start < text.length()) {
      lines.add(text.substring(start));
    }
    return Collections.unmodifiableList(lines);
  }

  private static String decode(byte[] content) {
    String head = new String(content, 0, Math.min(3, content.length), ISO_8859_1);
    if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
      return new String(content, StandardCharsets.UTF_16);
    }
    int from = head.equals("\u00ef\u00bb\u00bf") ? 3 : 0;
    int length = content.length - from;
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(content, from, length)).toString();
    } catch (CharacterCodingException e) {
      return new String(content, from, length, from == 0 ? ISO_8859_1 : UTF_8);
    }
  }
}
