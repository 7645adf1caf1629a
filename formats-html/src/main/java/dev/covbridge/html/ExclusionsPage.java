package dev.covbridge.html;

import dev.covbridge.model.Exclusion;
import java.io.IOException;
import java.util.List;

/** Lists what was excluded, file by file, with a link to each excluded stretch. */
record ExclusionsPage(Markup html, PageLayout layout) {
  static final String NAME = "excluded.html";

  /** Writes the page. Its headings leave out {@code prefix}, as the index does. */
  void write(List<FileEntry> entries, String prefix) throws IOException {
    layout.begin(html, "Excluded - " + layout.title(), "", "");
    layout.header(html, "Excluded");
    html.open("main");
    for (FileEntry entry : entries) {
      if (!entry.excluded().isEmpty()) {
        section(entry, entry.file().path().substring(prefix.length()));
      }
    }
    html.end();
    layout.finish(html);
  }

  private void section(FileEntry entry, String path) throws IOException {
    html.open("section", "id", entry.id(), "class", "panel exclusions").open("h2");
    html.leaf("a", path, "href", entry.page()).text(" ");
    html.leaf("small", String.join(", ", NumberText.items(entry.excluded()))).end();
    if (entry.file().exclusions().isEmpty()) {
      html.leaf(
          "p", "Removed by a filter or rule that keeps no record of the lines.", "class", "aside");
    } else {
      html.open("ul");
      for (Exclusion exclusion : entry.file().exclusions()) {
        String target = entry.page() + "#L" + exclusion.lines().first();
        html.open("li").leaf("a", exclusion.lines().toString(), "href", target).text(" ");
        html.leaf("span", ExclusionNotes.describe(exclusion, "")).endLine();
      }
      html.end();
    }
    html.endLine();
  }
}
