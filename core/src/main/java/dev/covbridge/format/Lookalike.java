package dev.covbridge.format;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.SettingName;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A kind of file that people hand over in place of a report, such as a tool's binary data, and the
 * way to get a report from it. Immutable.
 */
public final class Lookalike {
  private static final String XML_PROLOG = "(?:(?:<[?!][^>]*+>\\s*+){1,20}+)?";
  private static final Pattern ANY_NAME = Pattern.compile("");

  private final String what;
  private final Pattern start;
  private final Pattern name;
  private final String advice;
  private final SettingName[] settings;

  private Lookalike(
      String what, Pattern start, Pattern name, String advice, SettingName[] settings) {
    this.what = what;
    this.start = start;
    this.name = name;
    this.advice = advice;
    this.settings = settings;
  }

  /**
   * Describes the files that start in a certain way.
   *
   * @param what words that follow "this is", such as {@code JaCoCo's execution data (.exec)}
   * @param start a regular expression for the start of the {@linkplain Format#recognizes head}, or
   *     for what follows its XML declaration, document type and comments
   * @param advice how to get a report that can be read, best as a command
   * @param settings those that the advice names, each by a {@code %s}
   */
  public static Lookalike of(String what, String start, String advice, SettingName... settings) {
    return new Lookalike(
        what,
        Pattern.compile(XML_PROLOG + "(?:" + start + ")"),
        ANY_NAME,
        advice,
        settings.clone());
  }

  /**
   * Returns a copy that also asks for a certain name, for files whose start says too little.
   *
   * @param ending a regular expression for the end of the file's path, with {@code /} as separator
   */
  public Lookalike named(String ending) {
    return new Lookalike(what, start, Pattern.compile("(?:" + ending + ")\\z"), advice, settings);
  }

  /** Returns the error that says what a file is and what to do, if it is of this kind. */
  public Optional<Diagnostic> explain(String path, String head) {
    if (!start.matcher(head).lookingAt() || !name.matcher(path.replace('\\', '/')).find()) {
      return Optional.empty();
    }
    String message = "this is " + what + ", not a report that covbridge reads";
    return Optional.of(
        Diagnostic.of(Kind.NOT_A_REPORT, Position.of(path), message).withAdvice(advice, settings));
  }
}
