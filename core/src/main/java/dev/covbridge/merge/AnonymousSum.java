package dev.covbridge.merge;

import static dev.covbridge.internal.helper.items.AnonymousFunctions.BY_NUMBER;
import static dev.covbridge.internal.helper.items.AnonymousFunctions.IN_SOURCE;
import static dev.covbridge.internal.helper.items.AnonymousFunctions.column;

import dev.covbridge.internal.helper.items.AnonymousFunctions;
import dev.covbridge.model.FunctionCoverage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Sums the functions of one file whose names are generated, by where they start. Of a function's
 * names the one with the highest number stays, which is that of the build that left out least.
 */
final class AnonymousSum {
  /** For each line, its functions in the order of the source. */
  private final Map<Integer, List<FunctionCoverage>> byLine = new HashMap<>();

  /** Adds those of one record, given by start line. */
  void add(List<FunctionCoverage> functions) {
    for (int from = 0, to = 0; from < functions.size(); from = to) {
      int line = functions.get(from).startLine();
      List<FunctionCoverage> onLine = new ArrayList<>(1);
      for (; to < functions.size() && functions.get(to).startLine() == line; to++) {
        onLine.add(withoutColumnInName(functions.get(to)));
      }
      onLine.sort(IN_SOURCE);
      byLine.merge(line, onLine, AnonymousSum::sum);
    }
  }

  /** Returns the sums. Two on a line that ended up with one name are told apart by a column. */
  List<FunctionCoverage> result() {
    List<FunctionCoverage> all = new ArrayList<>();
    for (List<FunctionCoverage> onLine : byLine.values()) {
      Set<String> taken = new HashSet<>();
      for (FunctionCoverage function : onLine) {
        String name = function.name();
        while (!taken.add(name)) {
          name += ":" + column(function);
        }
        all.add(named(name, function));
      }
    }
    return all;
  }

  private static List<FunctionCoverage> sum(List<FunctionCoverage> a, List<FunctionCoverage> b) {
    boolean byColumn = AnonymousFunctions.haveColumns(a) && AnonymousFunctions.haveColumns(b);
    // Without columns only the names give the order, so all of them must come from one record.
    List<FunctionCoverage> sum = compareNames(a, b) >= 0 ? a : b;
    List<FunctionCoverage> other = compareNames(a, b) >= 0 ? b : a;
    int[] partners = AnonymousFunctions.partners(other, sum);
    for (int i = 0; i < partners.length; i++) {
      FunctionCoverage added = other.get(i);
      if (partners[i] < 0) {
        sum.add(added);
      } else {
        FunctionCoverage known = sum.get(partners[i]);
        boolean renamed = byColumn && BY_NUMBER.compare(added.name(), known.name()) > 0;
        sum.set(partners[i], named((renamed ? added : known).name(), known.plus(added)));
      }
    }
    if (byColumn) {
      sum.sort(IN_SOURCE);
    }
    return sum;
  }

  /** The longer list is the greater, and of two that are as long the one with higher numbers. */
  private static int compareNames(List<FunctionCoverage> a, List<FunctionCoverage> b) {
    int order = a.size() - b.size();
    for (int i = 0; order == 0 && i < a.size(); i++) {
      order = BY_NUMBER.compare(a.get(i).name(), b.get(i).name());
    }
    return order;
  }

  private static FunctionCoverage withoutColumnInName(FunctionCoverage function) {
    String name = function.name();
    int colon = name.lastIndexOf(':');
    return colon > 0 && name.endsWith(":" + column(function))
        ? function.withName(name.substring(0, colon))
        : function;
  }

  private static FunctionCoverage named(String name, FunctionCoverage function) {
    return function.name().equals(name) ? function : function.withName(name);
  }
}
