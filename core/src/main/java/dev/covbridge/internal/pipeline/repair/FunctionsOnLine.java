package dev.covbridge.internal.pipeline.repair;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The functions that start on one line, which lcov checks as one.
 *
 * @param aliases the functions, at least one
 * @param lambda whether lcov takes them for a lambda
 * @param derivedEnd the end that lcov assumes if the tracefile gives none: the last counted line
 *     before the next function
 */
record FunctionsOnLine(List<FunctionCoverage> aliases, boolean lambda, OptionalInt derivedEnd) {
  /** lcov names a location after its shortest alias, and counts a lambda's as this much longer. */
  private static final int LAMBDA_PENALTY = 1000;

  /** Returns the locations of a file that has lines, in order. */
  static List<FunctionsOnLine> of(FileCoverage file) {
    LcovLanguage language = LcovLanguage.of(file.path());
    Lines lines = file.lines();
    TreeMap<Integer, List<FunctionCoverage>> byStart =
        file.functions().stream()
            .collect(
                Collectors.groupingBy(
                    FunctionCoverage::startLine, TreeMap::new, Collectors.toList()));
    List<FunctionsOnLine> locations = new ArrayList<>();
    int end = lines.number(lines.size() - 1);
    for (List<FunctionCoverage> aliases : byStart.descendingMap().values()) {
      boolean lambda = isLambda(aliases, language);
      if (lambda || !language.derivesEnds()) {
        locations.add(new FunctionsOnLine(aliases, lambda, OptionalInt.empty()));
      } else {
        locations.add(new FunctionsOnLine(aliases, false, OptionalInt.of(end)));
        end = lines.number(Math.max(0, lines.indexFrom(aliases.get(0).startLine()) - 1));
      }
    }
    Collections.reverse(locations);
    return locations;
  }

  private static boolean isLambda(List<FunctionCoverage> aliases, LcovLanguage language) {
    return aliases.stream()
        .map(FunctionCoverage::name)
        .min(
            Comparator.comparingInt(
                name -> name.length() + (LcovLanguage.isLambdaInAny(name) ? LAMBDA_PENALTY : 0)))
        .filter(language::isLambda)
        .isPresent();
  }

  int start() {
    return aliases.get(0).startLine();
  }

  /** Returns the end that a tracefile with end lines gives: the largest of the aliases. */
  OptionalInt statedEnd() {
    return aliases.stream().flatMapToInt(alias -> alias.endLine().stream()).max();
  }

  boolean called() {
    return aliases.stream().anyMatch(alias -> alias.count() > 0);
  }

  /** Returns the first line that tells whether it ran. Defining a lambda runs its first line. */
  int firstCheckedLine() {
    return lambda && !called() && start() < Integer.MAX_VALUE ? start() + 1 : start();
  }
}
