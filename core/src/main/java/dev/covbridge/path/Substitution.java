package dev.covbridge.path;

import static java.util.Objects.requireNonNullElse;

import dev.covbridge.diagnostics.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** One {@code s/REGEX/TEXT/FLAGS}, as lcov's {@code --substitute} takes it. */
record Substitution(String expression, Pattern regex, String text, boolean everywhere)
    implements UnaryOperator<String> {
  private static final Pattern REFERENCE =
      Pattern.compile("[$\\\\]([0-9])|\\$\\{([0-9]{1,3})}|\\\\(.)|\\$", Pattern.DOTALL);

  static Substitution parse(String expression) {
    List<String> parts = split(expression);
    if (parts.size() != 3 || !parts.get(2).matches("[gi]*")) {
      throw invalid(expression, "expected s/REGEX/TEXT/, then any of the flags g and i");
    }
    Pattern regex;
    try {
      regex =
          Pattern.compile(parts.get(0), parts.get(2).contains("i") ? Pattern.CASE_INSENSITIVE : 0);
    } catch (PatternSyntaxException e) {
      throw invalid(expression, e.getDescription());
    }
    int groups = regex.matcher("").groupCount();
    String text =
        REFERENCE
            .matcher(parts.get(1))
            .replaceAll(found -> Matcher.quoteReplacement(translate(found, groups, expression)));
    return new Substitution(expression, regex, text, parts.get(2).contains("g"));
  }

  @Override
  public String apply(String path) {
    return everywhere
        ? regex.matcher(path).replaceAll(text)
        : regex.matcher(path).replaceFirst(text);
  }

  @Override
  public String toString() {
    return expression;
  }

  /** Returns Java's spelling of a group reference or an escaped character. */
  private static String translate(MatchResult found, int groups, String expression) {
    String group = found.group(1) != null ? found.group(1) : found.group(2);
    if (group == null) {
      return Matcher.quoteReplacement(requireNonNullElse(found.group(3), "$"));
    }
    if (Integer.parseInt(group) > groups) {
      throw invalid(expression, "the regex has no group " + group);
    }
    return "$" + group;
  }

  private static List<String> split(String expression) {
    List<String> parts = new ArrayList<>();
    if (expression.length() < 2
        || expression.charAt(0) != 's'
        || Character.isLetterOrDigit(expression.charAt(1))) {
      return parts;
    }
    int start = 2;
    for (int i = start; i < expression.length(); i += expression.charAt(i) == '\\' ? 2 : 1) {
      if (expression.charAt(i) == expression.charAt(1)) {
        parts.add(expression.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(expression.substring(start));
    return parts;
  }

  private static IllegalArgumentException invalid(String expression, String cause) {
    return new IllegalArgumentException(
        "invalid substitution " + Diagnostic.quote(expression) + ": " + cause);
  }
}
