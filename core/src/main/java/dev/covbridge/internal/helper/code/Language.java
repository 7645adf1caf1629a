package dev.covbridge.internal.helper.code;

import java.util.List;
import java.util.Locale;

/** The language of a source file, as far as its comments, literals and blocks are concerned. */
public enum Language {
  /** C and C++. */
  C("c h i cc hh cpp hpp cxx hxx c++ h++ icc inc inl ipp tcc tpp"),
  /** Rust. */
  RUST("rs"),
  /** Go. */
  GO("go"),
  /** Java. */
  JAVA("java"),
  /** With TypeScript. Only a parser can always tell a regex or JSX text from code. */
  JAVASCRIPT("js jsx mjs cjs ts tsx mts cts vue svelte"),
  /** Languages with braces and semicolons, whose literals we know only in part. */
  LIKE_C("m mm cu cuh hip cl ino cppm ixx cs d dart php sol zig"),
  /** As {@link #LIKE_C}, but the end of a line can end a statement. */
  LIKE_KOTLIN("kt kts swift scala groovy gradle"),
  /** Python, and every other language of which nothing may be assumed. */
  UNKNOWN("");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  Language(String extensions) {
    this.extensions = List.of(extensions.split(" ", -1));
  }

  /** Returns the language of a file, by its extension. */
  public static Language of(String path) {
    int dot = path.lastIndexOf('.');
    String extension = path.substring(dot + 1).toLowerCase(Locale.ROOT);
    for (Language language : values()) {
      if (dot >= 0 && language.extensions.contains(extension)) {
        return language;
      }
    }
    return UNKNOWN;
  }

  /** Tells whether {@link CodeLexer} knows every kind of comment and literal. */
  public boolean isFullyKnown() {
    return this == C || this == RUST || this == GO || this == JAVA;
  }

  /** Tells whether the end of a line can end a statement. */
  public boolean hasOptionalSemicolons() {
    return this == GO || this == JAVASCRIPT || this == LIKE_KOTLIN;
  }
}
