package dev.covbridge.internal.pipeline.detect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.format.Format;
import dev.covbridge.internal.helper.decode.PeekStream;
import dev.covbridge.internal.helper.log.FormatFailure;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Finds where a report starts in a stream, and in which format. For one stream. */
public final class FormatDetector {
  private static final int QUICK_HEAD = 1 << 12;
  private static final int WHOLE_HEAD = 1 << 16;
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final String name;
  private final PeekStream in;
  private final List<Format> formats;
  private long linesSkipped;
  private List<String> textSkipped = List.of();

  /** Creates a detector that chooses among {@code formats} for the input of that name. */
  public FormatDetector(String name, PeekStream in, List<Format> formats) {
    this.name = name;
    this.in = in;
    this.formats = formats;
  }

  /** Takes the white space at the start, and tells whether anything follows it. */
  public boolean skipBlank() throws IOException {
    while (true) {
      String head = in.peek(QUICK_HEAD);
      int start = textStart(head, 0);
      take(head, start);
      if (start == 0) {
        return !head.isEmpty();
      }
    }
  }

  /**
   * Tells whether all that is left is {@code {}}, which Istanbul writes when nothing was loaded.
   */
  public boolean isEmptyObject() throws IOException {
    String head = in.peek(QUICK_HEAD);
    int close = textStart(head, 1);
    return head.length() < QUICK_HEAD
        && head.startsWith("{")
        && head.startsWith("}", close)
        && textStart(head, close + 1) == head.length();
  }

  /** Returns the format that starts right here. */
  public Optional<Format> here() throws IOException {
    String head = in.peek(QUICK_HEAD);
    Optional<Claim> claim = bestClaim(head);
    boolean settled = head.length() < QUICK_HEAD || claim.filter(Claim::isFirm).isPresent();
    return (settled ? claim : bestClaim(head())).map(Claim::format);
  }

  /** Returns the format that starts within so many lines, and takes the lines above it. */
  public Optional<Format> below(int lines) throws IOException {
    String head = head();
    int start = 0;
    for (int i = 0; i < lines && head.indexOf(0) < 0 && !isDocument(head, start); i++) {
      int feed = head.indexOf('\n', start);
      if (feed < 0) {
        break;
      }
      start = textStart(head, feed);
      Optional<Format> format = bestClaim(head.substring(start)).map(Claim::format);
      if (format.isPresent()) {
        textSkipped =
            new String(head.substring(0, start).getBytes(ISO_8859_1), UTF_8).lines().toList();
        take(head, start);
        return format;
      }
    }
    return Optional.empty();
  }

  /** Returns what comes next, as far as detection looks. */
  public String head() throws IOException {
    return in.peek(WHOLE_HEAD);
  }

  /** Returns the line that comes next, for a message. */
  public String firstLine() throws IOException {
    return new String(in.peek(QUICK_HEAD).getBytes(ISO_8859_1), UTF_8)
        .lines()
        .findFirst()
        .orElse("");
  }

  /** Returns the number of lines that were taken. */
  public long linesSkipped() {
    return linesSkipped;
  }

  /** Returns the lines that {@link #below} took. */
  public List<String> textSkipped() {
    return textSkipped;
  }

  /** A format that throws fails the input, unless another one has a firm claim on it. */
  private Optional<Claim> bestClaim(String head) throws IOException {
    Claim best = null;
    IOException failure = null;
    for (Format format : formats) {
      try {
        if (format.recognizes(head)) {
          Claim claim = new Claim(format, format.specificity(head));
          best = best == null || claim.beats(best) ? claim : best;
        }
      } catch (RuntimeException e) {
        failure = failure != null ? failure : FormatFailure.of(name, format.id(), "examine", e);
      }
    }
    if (failure != null && (best == null || !best.isFirm())) {
      throw failure;
    }
    return Optional.ofNullable(best);
  }

  private void take(String head, int length) {
    for (int i = 0; i < length; i++) {
      linesSkipped += head.charAt(i) == '\n' ? 1 : 0;
    }
    in.discard(length);
  }

  /** A report that is quoted inside some other XML or JSON document is not a report. */
  private static boolean isDocument(String head, int start) {
    return head.startsWith("<?xml", start)
        || head.startsWith("<!", start)
        || head.startsWith("<testsuite", start)
        || (head.startsWith("{", start) && head.startsWith("\"", textStart(head, start + 1)));
  }

  private static int textStart(String head, int from) {
    int i = from;
    while (i < head.length()
        && (" \t\r\n".indexOf(head.charAt(i)) >= 0 || head.startsWith(BYTE_ORDER_MARK, i))) {
      i += head.charAt(i) > ' ' ? BYTE_ORDER_MARK.length() : 1;
    }
    return i;
  }

  private record Claim(Format format, int specificity) {
    boolean beats(Claim other) {
      return specificity == other.specificity
          ? other.format.givesWay() && !format.givesWay()
          : specificity > other.specificity;
    }

    boolean isFirm() {
      return specificity >= 0;
    }
  }
}
