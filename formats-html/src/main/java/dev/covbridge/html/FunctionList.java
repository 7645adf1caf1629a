package dev.covbridge.html;

import dev.covbridge.model.Counts;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Ratio;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A file's functions in the order of the source. The instances of one fold into a single row. */
record FunctionList(Markup html) {
  void write(FileCoverage file) throws IOException {
    if (file.functions().isEmpty()) {
      return;
    }
    html.open("details", "id", "functions", "class", "panel")
        .open("summary")
        .leaf("b", "Functions");
    html.text(" " + NumberText.of(called(file.functions())) + " called").end();
    html.open("table").open("thead").open("tr");
    html.leaf("th", "Line").leaf("th", "Calls").leaf("th", "Name").end().end().open("tbody");
    for (List<FunctionCoverage> group : file.functionGroups()) {
      row(group);
    }
    html.end().end().endLine();
  }

  private void row(List<FunctionCoverage> group) throws IOException {
    FunctionCoverage first = group.get(0);
    int start = first.startLine();
    int end = start;
    long calls = 0;
    FunctionCoverage shortest = first;
    for (FunctionCoverage instance : group) {
      calls = Counts.add(calls, instance.count());
      end = Math.max(end, instance.endLine().orElse(start));
      shortest =
          instance.readableName().length() < shortest.readableName().length() ? instance : shortest;
    }
    Ratio called = called(group);
    html.open("tr", "class", calls == 0 ? "miss" : called.missed() > 0 ? "partial" : "hit");
    html.open("td").leaf("a", new LineRange(start, end).toString(), "href", "#L" + start).end();
    html.leaf("td", NumberText.brief(calls), "title", NumberText.tooltip(calls)).open("td");
    if (group.size() == 1) {
      name(first);
    } else {
      html.open("details")
          .open("summary")
          .leaf("small", NumberText.of(called) + " instances called");
      html.text(" ").leaf("code", shortest.readableName()).end();
      instances(group);
      html.end();
    }
    html.end().endLine();
  }

  /** Those never called come first, since they are what a reader looks for among thousands. */
  private void instances(List<FunctionCoverage> group) throws IOException {
    List<FunctionCoverage> sorted = new ArrayList<>(group);
    sorted.sort((a, b) -> Boolean.compare(a.count() > 0, b.count() > 0));
    html.open("ul");
    for (FunctionCoverage instance : sorted) {
      boolean ran = instance.count() > 0;
      html.open("li")
          .leaf(
              "span",
              ran ? NumberText.exact(instance.count()) : "never called",
              "class",
              ran ? "chip yes" : "chip no");
      html.text(" ");
      name(instance);
      html.endLine();
    }
    html.end();
  }

  private void name(FunctionCoverage function) throws IOException {
    String readable = function.readableName();
    html.leaf("code", readable, "title", readable.equals(function.name()) ? "" : function.name());
  }

  private static Ratio called(List<FunctionCoverage> functions) {
    int called = 0;
    for (FunctionCoverage function : functions) {
      called += function.count() > 0 ? 1 : 0;
    }
    return new Ratio(called, functions.size());
  }
}
