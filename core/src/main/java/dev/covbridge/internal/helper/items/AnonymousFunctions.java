package dev.covbridge.internal.helper.items;

import dev.covbridge.internal.helper.lists.SortedLists;
import dev.covbridge.model.FunctionCoverage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Orders and pairs functions whose names are generated, and so identify nothing. */
public final class AnonymousFunctions {
  /** Orders generated names by their number: {@code f9} comes before {@code f10}. */
  public static final Comparator<String> BY_NUMBER =
      (a, b) -> a.length() != b.length() ? a.length() - b.length() : a.compareTo(b);

  private static final Comparator<FunctionCoverage> BY_LINE =
      Comparator.comparingInt(FunctionCoverage::startLine);
  private static final Comparator<FunctionCoverage> BY_COLUMN =
      BY_LINE.thenComparingInt(AnonymousFunctions::column);

  /** The order of the source. Where columns are not known, the numbers in the names give it. */
  public static final Comparator<FunctionCoverage> IN_SOURCE =
      BY_COLUMN.thenComparing(FunctionCoverage::name, BY_NUMBER);

  private AnonymousFunctions() {}

  /** Returns the column where a function starts, or 0. */
  public static int column(FunctionCoverage function) {
    return function.anonymousAt().orElse(0);
  }

  /** Returns the indexes of the anonymous functions, ordered as {@link #IN_SOURCE}. */
  static List<Integer> rowsIn(List<FunctionCoverage> functions) {
    List<Integer> rows = new ArrayList<>();
    for (int i = 0; i < functions.size(); i++) {
      if (functions.get(i).anonymousAt().isPresent()) {
        rows.add(i);
      }
    }
    rows.sort(Comparator.comparing(functions::get, IN_SOURCE));
    return rows;
  }

  /**
   * Pairs two lists that are ordered as {@link #IN_SOURCE}: by line and column, or by line and rank
   * if a column is missing. Returns the index of each one's partner, or -1.
   */
  public static int[] partners(List<FunctionCoverage> own, List<FunctionCoverage> others) {
    return SortedLists.partners(
        own, others, haveColumns(own) && haveColumns(others) ? BY_COLUMN : BY_LINE);
  }

  /** Tells whether the column of each is known. */
  public static boolean haveColumns(List<FunctionCoverage> functions) {
    for (FunctionCoverage function : functions) {
      if (column(function) == 0) {
        return false;
      }
    }
    return true;
  }
}
