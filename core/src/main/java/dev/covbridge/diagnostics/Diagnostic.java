package dev.covbridge.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One error, warning or note. Immutable. The wording may change; the {@link Kind} does not. */
public final class Diagnostic {
  private static final int LONGEST_QUOTE = 80;

  private final Kind kind;
  private final @Nullable Position position;
  private final String message;
  private final AdviceText advice;

  Diagnostic(Kind kind, @Nullable Position position, String message, AdviceText advice) {
    this.kind = requireNonNull(kind);
    this.position = position;
    this.message = escape(message);
    this.advice = advice.text().isEmpty() ? AdviceText.usualFor(kind) : advice;
  }

  /** Returns a diagnostic about no place in particular. */
  public static Diagnostic of(Kind kind, String message) {
    return new Diagnostic(kind, null, message, AdviceText.of(""));
  }

  /** Returns a diagnostic about a place. */
  public static Diagnostic of(Kind kind, Position position, String message) {
    return new Diagnostic(kind, requireNonNull(position), message, AdviceText.of(""));
  }

  /** Returns this diagnostic with advice on what to do next. */
  public Diagnostic withAdvice(String advice) {
    return new Diagnostic(kind, position, message, AdviceText.of(advice));
  }

  /**
   * Returns this diagnostic with advice in which each {@code %s} stands for one of the settings.
   */
  public Diagnostic withAdvice(String advice, SettingName... settings) {
    return new Diagnostic(kind, position, message, AdviceText.of(advice, settings));
  }

  /** Returns what it is about. */
  public Kind kind() {
    return kind;
  }

  /** Returns the level of its kind. */
  public Level level() {
    return kind.level();
  }

  /** Returns the place that it is about, where there is one. */
  public Optional<Position> position() {
    return Optional.ofNullable(position);
  }

  /** Returns what happened, as one line without control characters. */
  public String message() {
    return message;
  }

  /** Returns what to do next, where something can be done. */
  public Optional<String> advice() {
    return advice(SettingName::inLibrary);
  }

  /** Returns the advice with each setting as the caller's users know it. */
  public Optional<String> advice(Function<SettingName, String> spelling) {
    return advice.text().isEmpty() ? Optional.empty() : Optional.of(advice.spelled(spelling));
  }

  /** Returns the settings that the advice names, in its order. */
  public List<SettingName> settings() {
    return advice.settings();
  }

  AdviceText adviceText() {
    return advice;
  }

  /** Returns a piece of input as messages show it: shortened, escaped and in double quotes. */
  public static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    String shown =
        cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text;
    return '"' + escape(shown) + '"';
  }

  /**
   * Returns text with every character that could steer a terminal or a CI runner replaced by a
   * visible escape. A runner takes a line that starts with {@code ::} for a command, and {@code
   * ##[} or {@code ##vso[} anywhere. The escapes are those of JSON, and a second call changes
   * nothing.
   */
  public static String escape(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> shown.append("\\n");
        case '\r' -> shown.append("\\r");
        case '\t' -> shown.append("\\t");
        default -> {
          if (steers(c) || endsCommandMark(text, i)) {
            shown.append("\\u").append(HexFormat.of().toHexDigits(c));
          } else {
            shown.append(c);
          }
        }
      }
    }
    return shown.toString();
  }

  /** Tells whether a character is the second colon or hash with which a runner's command starts. */
  private static boolean endsCommandMark(String text, int index) {
    if (text.startsWith("::", index - 1)) {
      return text.chars().limit(index - 1L).allMatch(c -> c == 0xFEFF || Character.isSpaceChar(c));
    }
    if (!text.startsWith("##", index - 1)) {
      return false;
    }
    int end = index + 1;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return text.startsWith("[", end);
  }

  /** Control characters, line separators, and the overrides that reorder text. */
  private static boolean steers(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic diagnostic
        && kind == diagnostic.kind
        && Objects.equals(position, diagnostic.position)
        && message.equals(diagnostic.message)
        && advice.equals(diagnostic.advice);
  }

  @Override
  public int hashCode() {
    return message.hashCode();
  }

  /** Returns the position, where there is one, and the message. */
  @Override
  public String toString() {
    return position == null ? message : position + ": " + message;
  }
}
