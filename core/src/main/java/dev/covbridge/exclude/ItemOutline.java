package dev.covbridge.exclude;

import dev.covbridge.internal.helper.code.Language;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What has been read of one item, which decides whether a comma, a brace or a line end ends it.
 * Whatever stands in brackets is left out: the outline of {@code fn f<T>(a: T)} is {@code fn
 * f<>()}.
 */
final class ItemOutline {
  /** Rust's attributes, C#'s and C++'s, and annotations. */
  private static final String ATTRIBUTES = "\\s*+(?:(?:#?\\[]|@[\\w.:]++(?:\\(\\))?)\\s*+)*+";

  private static final Pattern ONLY_ATTRIBUTES = Pattern.compile(ATTRIBUTES);

  /**
   * Rust items that may contain a comma, as in a where clause, so that a comma does not end them.
   */
  private static final Pattern RUST_KEYWORD_ITEM =
      Pattern.compile(
          ATTRIBUTES
              + "(?:(?:pub(?:\\(\\))?|default|async|unsafe)\\s++)*+"
              + "(?:fn|impl|struct|enum|union|trait|type|let|const|static|extern|where)\\b(?!\\s*[:,])");

  private static final Pattern RUST_STRUCT_PATTERN =
      Pattern.compile(ATTRIBUTES + "(?!(?:unsafe|loop|async|const)\\b)[\\w:|@&(){}\\s]*+");
  private static final Pattern RUST_STATEMENT =
      Pattern.compile("\\b(fn|impl|mod|struct|enum|union|trait|if|for|while|loop|match)\\b");
  private static final Pattern CLOSURE_PARAMETERS = Pattern.compile("\\|[^|=;]*+\\|");
  private static final Pattern BEFORE_CLOSURE = Pattern.compile("([:=&]|=>|\\bmove)\\s*$");

  /** Two words in a row, as in "int a," or "class A : B,", start a declaration. */
  private static final Pattern DECLARATION =
      Pattern.compile(ATTRIBUTES + "(?!(?:new|await)\\b)[\\w<](?:[\\w.<>\\[\\]]|::)*+[\\s*&]++\\w");

  private static final Pattern INITIALISERS =
      Pattern.compile("^(?!\\s*case\\b)(?:[^?]*\\)[\\w\\s]*)?\\s*:(?!:)");
  private static final Pattern UNFINISHED =
      Pattern.compile("(?:[=,.:&|/%]|\\s[?*+-]|=>|->|\\b(?:if|for|while)\\s*\\(\\)|\\belse)$");
  private static final Pattern CONTINUATION =
      Pattern.compile("[{.?:=&|+]|->|(?:extends|implements|where|throws|with)\\b");

  private static final Pattern GO_HEADER = Pattern.compile("\\s*+(?:if|for|switch)\\b");

  private static final Pattern AFTER_PATTERN = Pattern.compile("\\||if\\b");
  private static final Pattern REST_OF_EXPRESSION = Pattern.compile("[=?]|\\.(?!\\.)|(?:in|as)\\b");
  private static final Pattern ELSE = Pattern.compile("else\\b");
  private static final Pattern NOT_IN_GENERICS =
      Pattern.compile("[{}\"]|<[ =]|=>|\\|\\||&&\\s|(?<!:):(?!:)|;(?![\\w\\s]*])");

  private final String code;
  private final Language language;
  private final StringBuilder outline = new StringBuilder();

  ItemOutline(String code, Language language) {
    this.code = code;
    this.language = language;
  }

  /** Adds one character, or a pair of brackets without their content. */
  void add(int first, int last) {
    outline.append(code.charAt(first));
    if (last > first) {
      outline.append(code.charAt(last));
    }
  }

  /** Returns the end of the generics or closure parameters that start at i, or else i. */
  int endOfToken(int i) {
    if (code.charAt(i) == '<') {
      return endOfGenerics(i);
    }
    if (code.charAt(i) == '|'
        && language == Language.RUST
        && (ONLY_ATTRIBUTES.matcher(outline).matches() || BEFORE_CLOSURE.matcher(outline).find())) {
      Matcher parameters = at(CLOSURE_PARAMETERS, i);
      return parameters.lookingAt() ? parameters.end() - 1 : i;
    }
    return i;
  }

  /** Go has no parentheses around the semicolons of {@code if a := f(); a} and its kin. */
  boolean endsAtSemicolon() {
    return language != Language.GO || !GO_HEADER.matcher(outline).lookingAt();
  }

  boolean endsAtComma(int comma) {
    if (language == Language.RUST) {
      return !RUST_KEYWORD_ITEM.matcher(outline).lookingAt();
    }
    return isLastOnLine(comma) && !DECLARATION.matcher(outline).lookingAt() && !hasInitialisers();
  }

  /** Not every pair of braces is the body: some belong to a pattern, a type or a value. */
  boolean endsAtBrace(int brace) {
    int next = nextCode(brace);
    if (language != Language.RUST) {
      boolean opensAnother = code.startsWith("{", next);
      return hasInitialisers()
          ? !opensAnother && !code.startsWith(",", next)
          : !opensAnother || isLastOnLine(brace);
    }
    boolean inArm = outline.indexOf("=>") >= 0;
    boolean inPattern =
        RUST_STRUCT_PATTERN.matcher(outline).matches()
            && !ONLY_ATTRIBUTES.matcher(outline).matches()
            && !RUST_STATEMENT.matcher(outline).find();
    return !at(REST_OF_EXPRESSION, next).lookingAt()
        && !(inArm && at(ELSE, next).lookingAt())
        && !(inPattern && at(AFTER_PATTERN, next).lookingAt());
  }

  boolean endsAtLineEnd(int lineFeed) {
    return language.hasOptionalSemicolons()
        && !ONLY_ATTRIBUTES.matcher(outline).matches()
        && !UNFINISHED.matcher(outline.toString().stripTrailing()).find()
        && !at(CONTINUATION, nextCode(lineFeed)).lookingAt();
  }

  private boolean hasInitialisers() {
    return !language.hasOptionalSemicolons() && INITIALISERS.matcher(outline).lookingAt();
  }

  /**
   * Returns the end of generics such as {@code <K, V>}. The sign is a comparison instead if
   * anything before the closing one cannot be part of a type.
   */
  private int endOfGenerics(int open) {
    Matcher foreign = NOT_IN_GENERICS.matcher(code).useTransparentBounds(true);
    int depth = 0;
    for (int i = open; i < code.length() && !foreign.region(i, code.length()).lookingAt(); i++) {
      if (code.charAt(i) == '<') {
        depth++;
      } else if (code.charAt(i) == '>' && code.charAt(i - 1) != '-' && --depth == 0) {
        return i;
      }
    }
    return open;
  }

  private boolean isLastOnLine(int index) {
    return code.indexOf('\n', index) < nextCode(index);
  }

  private int nextCode(int index) {
    int i = index + 1;
    while (i < code.length() && Character.isWhitespace(code.charAt(i))) {
      i++;
    }
    return i;
  }

  private Matcher at(Pattern pattern, int index) {
    return pattern.matcher(code).region(index, code.length());
  }
}
