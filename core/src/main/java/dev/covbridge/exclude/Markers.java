package dev.covbridge.exclude;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which text in a source file excludes code. Immutable. Each regex is searched for anywhere in a
 * line, without its terminator.
 */
public final class Markers {
  private static final Markers DEFAULTS = new Markers(true, Map.of());
  private static final Markers NONE = new Markers(false, Map.of());

  enum Role {
    LINE,
    START,
    STOP,
    BRANCH_LINE,
    BRANCH_START,
    BRANCH_STOP,
    BLOCK
  }

  private final boolean builtIn;
  private final Map<Role, List<Pattern>> patterns;

  private Markers(boolean builtIn, Map<Role, List<Pattern>> patterns) {
    this.builtIn = builtIn;
    this.patterns = patterns;
  }

  /**
   * Returns {@code LCOV_EXCL_LINE} and its kin, under the prefixes {@code LCOV_}, {@code GRCOV_},
   * {@code GCOVR_} and {@code GCOV_}.
   */
  public static Markers defaults() {
    return DEFAULTS;
  }

  /** Returns no marker at all. */
  public static Markers none() {
    return NONE;
  }

  /** Returns these markers and one that excludes its line. */
  public Markers withLine(Pattern regex) {
    return with(Role.LINE, regex);
  }

  /** Returns these markers and one that excludes from its line to a stop or the end of the file. */
  public Markers withStart(Pattern regex) {
    return with(Role.START, regex);
  }

  /**
   * Returns these markers and one that ends a region before its own line. Where no start was given,
   * it ends the regions of the default markers.
   */
  public Markers withStop(Pattern regex) {
    return with(Role.STOP, regex);
  }

  /** As {@link #withLine}, for branches and MC/DC alone. */
  public Markers withBranchLine(Pattern regex) {
    return with(Role.BRANCH_LINE, regex);
  }

  /** As {@link #withStart}, for branches and MC/DC alone. */
  public Markers withBranchStart(Pattern regex) {
    return with(Role.BRANCH_START, regex);
  }

  /** As {@link #withStop}, for branches and MC/DC alone. */
  public Markers withBranchStop(Pattern regex) {
    return with(Role.BRANCH_STOP, regex);
  }

  /**
   * Returns these markers and one that excludes from its line through the brace that closes the
   * next block, or through the semicolon of an item without one.
   */
  public Markers withBlock(Pattern regex) {
    return with(Role.BLOCK, regex);
  }

  boolean hasBuiltIn() {
    return builtIn;
  }

  boolean hasOwn() {
    return !patterns.isEmpty();
  }

  List<Pattern> of(Role role) {
    return patterns.getOrDefault(role, List.of());
  }

  /** Returns the first match in a line of a regex with that role. */
  Optional<Matcher> find(Role role, String line) {
    for (Pattern pattern : of(role)) {
      Matcher matcher = pattern.matcher(line);
      if (matcher.find()) {
        return Optional.of(matcher);
      }
    }
    return Optional.empty();
  }

  private Markers with(Role role, Pattern regex) {
    Map<Role, List<Pattern>> copy = new EnumMap<>(Role.class);
    copy.putAll(patterns);
    List<Pattern> all = new ArrayList<>(of(role));
    all.add(regex);
    copy.put(role, List.copyOf(all));
    return new Markers(builtIn, copy);
  }
}
