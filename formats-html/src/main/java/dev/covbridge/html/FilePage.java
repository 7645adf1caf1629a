package dev.covbridge.html;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import java.io.IOException;

/** The page of one file: its totals, its functions and its annotated source. */
record FilePage(Markup html, PageLayout layout, FileEntry entry, SourceListing listing) {
  private static final String ROOT = "../";

  /** Writes the page, headed by {@code path}. */
  void write(String path, Annotator annotator) throws IOException {
    FileCoverage file = entry.file();
    layout.begin(html, path + " - " + layout.title(), ROOT, Assets.FILE_SCRIPT);
    header(path);
    html.open("main");
    notice();
    new FunctionList(html).write(file);
    new TestList(html).write(file, ROOT);
    toolbar(path.substring(path.lastIndexOf('/') + 1));
    new SourceTable(html, file, listing, annotator).write();
    html.end();
    layout.finish(html);
  }

  private void header(String path) throws IOException {
    FileCoverage file = entry.file();
    int name = path.lastIndexOf('/') + 1;
    html.open("header")
        .open("nav")
        .leaf("a", layout.title(), "href", ROOT + PageLayout.INDEX + "#" + entry.id())
        .end();
    html.open("h1", "title", file.path())
        .leaf("span", path.substring(0, name))
        .text(path.substring(name))
        .end();
    if (file.version().isPresent()) {
      html.leaf("p", "Version " + file.version().get(), "class", "aside");
    }
    layout.totals(html, entry.totals());
    layout.excluded(html, entry.excluded(), entry.firstExclusion());
    html.endLine();
  }

  private void notice() throws IOException {
    Lines lines = entry.file().lines();
    if (!listing.problem().isEmpty()) {
      html.open("p", "class", "notice")
          .leaf("code", entry.file().path())
          .empty("br")
          .text(listing.problem())
          .end();
    } else if (lines.size() > 0 && lines.number(lines.size() - 1) > listing.lines().size()) {
      html.leaf(
          "p",
          "The report counts lines past the end of this source, which has "
              + NumberText.count(listing.lines().size(), "line", "lines")
              + ". It may have changed since it was measured.",
          "class",
          "notice");
    }
  }

  /** Writes the buttons that jump from miss to miss, and the place for their status. */
  static void missControls(Markup html) throws IOException {
    html.open("div", "class", "controls");
    html.open("button", "id", "previous", "type", "button")
        .text("Previous ")
        .leaf("kbd", "p")
        .end();
    html.open("button", "id", "next", "type", "button").text("Next miss ").leaf("kbd", "n").end();
    html.leaf("output", "", "id", "status").end();
  }

  private void toolbar(String name) throws IOException {
    html.open("div", "class", "toolbar sticky");
    missControls(html);
    html.leaf("span", name, "class", "name");
    html.open("ul", "class", "legend", "aria-label", "Legend");
    html.leaf("li", "Ran", "class", "hit").leaf("li", "Partly ran", "class", "partial");
    html.leaf("li", "Never ran", "class", "miss");
    if (!entry.file().exclusions().isEmpty()) {
      html.leaf("li", "Excluded", "class", "excluded");
    }
    if (entry.totals().regions().total() > 0) {
      html.open("li").leaf("mark", "Region never ran").end();
    }
    html.end().endLine();
  }
}
