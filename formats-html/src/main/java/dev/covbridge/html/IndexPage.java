package dev.covbridge.html;

import dev.covbridge.model.Metric;
import dev.covbridge.model.Totals;
import java.io.IOException;
import java.util.List;

/** The first page: the totals and the tree. Its script adds sorting, filtering and folding. */
record IndexPage(Markup html, PageLayout layout, FileTree tree) {
  /** Deeper rows are indented no further, so that their names keep some room. */
  static final int DEEPEST_INDENT = 12;

  void write(Totals excluded, int tests) throws IOException {
    layout.begin(html, layout.title(), "", Assets.INDEX_SCRIPT);
    html.open("header").leaf("h1", layout.title());
    html.open("p", "class", "aside").text(NumberText.count(tree.files(), "file", "files"));
    if (!tree.prefix().isEmpty()) {
      html.text(" in ").leaf("code", tree.prefix(), "id", "prefix");
    }
    if (tests > 0) {
      html.text(", run by ")
          .leaf("a", NumberText.count(tests, "test", "tests"), "href", TestsPage.NAME);
    }
    html.end();
    layout.totals(html, tree.totals());
    layout.excluded(html, excluded, ExclusionsPage.NAME);
    html.endLine();
    html.open("main");
    toolbar();
    table();
    html.end();
    layout.finish(html);
  }

  private void toolbar() throws IOException {
    html.open("div", "class", "toolbar").open("div", "class", "controls");
    html.empty(
        "input",
        "id",
        "filter",
        "type",
        "search",
        "placeholder",
        "Filter by path",
        "aria-label",
        "Filter by path");
    html.open("label").empty("input", "id", "flat", "type", "checkbox").text("Flat list").end();
    html.leaf("output", "", "id", "status").end();
    String medium = layout.thresholds().medium().toPlainString() + "%";
    String high = layout.thresholds().high().toPlainString() + "%";
    html.open("ul", "class", "legend", "aria-label", "Legend");
    html.open("li", "class", "low").leaf("b", "Low").text(" below " + medium).end();
    html.open("li", "class", "medium").leaf("b", "Medium").text(" from " + medium).end();
    html.open("li", "class", "high").leaf("b", "High").text(" from " + high).end();
    html.end().endLine();
  }

  private void table() throws IOException {
    List<Metric> metrics = PageLayout.shownFor(tree.totals());
    html.open("table", "id", "tree").open("thead").open("tr");
    html.leaf("th", "Name", "scope", "col")
        .leaf("th", "Missed lines", "scope", "col", "class", "missed");
    for (Metric metric : metrics) {
      html.leaf("th", tree.totals().heading(metric), "scope", "col");
    }
    html.end().end().open("tbody");
    for (FileTree.Row row : tree.rows()) {
      name(row);
      html.leaf("td", NumberText.exact(row.totals().lines().missed()), "class", "missed");
      for (Metric metric : metrics) {
        layout.ratio(html, "td", row.totals().get(metric));
      }
      html.endLine();
    }
    html.end().endLine();
  }

  /** Opens a row and writes its first cell. */
  private void name(FileTree.Row row) throws IOException {
    String indent = "d" + Math.min(row.depth(), DEEPEST_INDENT);
    String depth = Integer.toString(row.depth());
    FileEntry entry = row.entry();
    if (entry == null) {
      html.open("tr", "class", "folder " + indent, "data-depth", depth);
      html.leaf("th", row.name(), "scope", "row");
    } else {
      html.open("tr", "class", indent, "data-depth", depth, "id", entry.id())
          .open("th", "scope", "row");
      html.leaf("a", row.name().isEmpty() ? "(no name)" : row.name(), "href", entry.page());
      excluded(entry);
      html.end();
    }
  }

  /** Writes how many lines of a file were excluded or, if none was, how many of something else. */
  private void excluded(FileEntry entry) throws IOException {
    if (!entry.excluded().isEmpty()) {
      List<String> items = NumberText.items(entry.excluded());
      String line = entry.firstExclusion();
      String target = line.isEmpty() ? ExclusionsPage.NAME + "#" + entry.id() : entry.page() + line;
      String all = items.size() > 1 ? String.join(", ", items) : "";
      html.text(" ")
          .leaf("a", items.get(0) + " excluded", "class", "chip off", "href", target, "title", all);
    }
  }
}
