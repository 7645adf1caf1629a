package dev.covbridge.summary;

import dev.covbridge.diagnostics.Diagnostic;
import java.util.List;

/** A {@link Verdict} as {@code covbridge check} prints it, for people and services. Immutable. */
public final class VerdictView {
  private static final List<String> FORMATS =
      List.of("text", "markdown", "json", "github", "gitlab", "badge");

  private final Verdict verdict;

  private VerdictView(Verdict verdict) {
    this.verdict = verdict;
  }

  /** Returns the view of a verdict. */
  public static VerdictView of(Verdict verdict) {
    return new VerdictView(verdict);
  }

  /** Returns the IDs that {@link #render(String)} takes. */
  public static List<String> formats() {
    return FORMATS;
  }

  /**
   * Returns the view as text that ends in a line feed. The Markdown is a comment for a pull
   * request: it starts with {@code <!-- covbridge -->}, and drops rows to stay within GitHub's
   * limit.
   */
  public String render(Style style) {
    return style == Style.JSON
        ? JsonText.of(VerdictJson.of(verdict))
        : new VerdictLayout(verdict, style).render();
  }

  /**
   * Returns the view in one of the {@link #formats()}. Beside the styles, {@code github} is
   * workflow commands that annotate the change, followed by the text; {@code gitlab} is a Code
   * Quality report; and {@code badge} is an SVG image of line coverage.
   *
   * @throws IllegalArgumentException for any other ID
   */
  public String render(String format) {
    return switch (format) {
      case "text" -> render(Style.TEXT);
      case "markdown" -> render(Style.MARKDOWN);
      case "json" -> render(Style.JSON);
      case "github" -> new Annotations(verdict).github() + render(Style.TEXT);
      case "gitlab" -> new Annotations(verdict).gitlab();
      case "badge" -> Badge.of(verdict.whole().totals().lines());
      default ->
          throw new IllegalArgumentException(
              "cannot show a verdict as "
                  + Diagnostic.quote(format)
                  + "; choose from "
                  + String.join(", ", FORMATS));
    };
  }
}
