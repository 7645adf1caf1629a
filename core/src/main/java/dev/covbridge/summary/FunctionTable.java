package dev.covbridge.summary;

import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Totals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A row for each function, as a table or as JSON. */
record FunctionTable(List<FunctionSummary> rows) {
  /** Returns the table, and a paragraph on the functions whose lines are not known. */
  List<String> render(Style style) {
    if (rows.isEmpty()) {
      return List.of("The inputs list no functions.\n");
    }
    boolean branches =
        rows.stream().anyMatch(row -> row.totals().orElse(Totals.NONE).branches().total() > 0);
    // The name is last, since one of C++ can be longer than the screen.
    List<String> headings = List.of("Calls", "Lines", "Branches", "Place", "Function");
    Table table = new Table(shown(branches, headings));
    for (FunctionSummary row : rows) {
      FunctionCoverage function = row.function();
      table.add(
          shown(
              branches,
              List.of(
                  new Table.Figure(Long.toString(function.count())),
                  cell(row, Totals::lines),
                  cell(row, Totals::branches),
                  row.path() + (function.hasKnownStart() ? ":" + function.startLine() : ""),
                  function.readableName())));
    }
    long unknown = rows.stream().filter(row -> row.totals().isEmpty()).count();
    return unknown == 0
        ? List.of(table.render(style))
        : List.of(
            table.render(style),
            "The inputs do not tell the lines of "
                + Words.count(unknown, "function")
                + ", marked \"?\".\n");
  }

  List<Object> json() {
    List<Object> json = new ArrayList<>();
    for (FunctionSummary row : rows) {
      FunctionCoverage function = row.function();
      Map<String, Object> item =
          JsonText.object(
              "path", row.path(),
              "name", function.readableName(),
              "symbol", function.name(),
              "line", function.startLine(),
              "calls", function.count());
      row.totals()
          .ifPresent(
              totals -> {
                item.put("lines", TotalsTable.json(totals.lines()));
                item.put("branches", TotalsTable.json(totals.branches()));
              });
      json.add(item);
    }
    return json;
  }

  private static Object cell(FunctionSummary row, Function<Totals, Object> ratio) {
    return row.totals().map(ratio).orElse(new Table.Figure("?"));
  }

  private static <T> List<T> shown(boolean branches, List<T> cells) {
    List<T> kept = new ArrayList<>(cells);
    if (!branches) {
      kept.remove(2);
    }
    return kept;
  }
}
