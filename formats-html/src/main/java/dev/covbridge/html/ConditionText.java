package dev.covbridge.html;

import dev.covbridge.model.Span;
import java.io.IOException;
import java.util.List;

/**
 * Names the conditions of one file by their source text, or by their place where that is missing.
 */
record ConditionText(Markup html, String path, SourceListing listing, ReportSources others) {
  private static final int LONGEST = 60;
  private static final int LONGEST_WITHOUT_END = 24;

  /** Names different conditions that start at one place, given in the order of the source. */
  void write(List<ConditionSite> conditions) throws IOException {
    ConditionSite first = conditions.get(0);
    boolean usesMacro = false;
    for (ConditionSite condition : conditions) {
      usesMacro |= !condition.uses().isEmpty();
    }
    if (first.uses().isEmpty()) {
      if (first.inDefinition() || usesMacro) {
        html.leaf("span", first.inDefinition() ? "in macro" : "with macro", "class", "macro");
      }
      quote(listing, first.place());
    } else {
      String name = listing.excerpt(first.place(), LONGEST);
      html.leaf("span", ("macro " + name).strip(), "class", "macro");
      if (conditions.size() == 1) {
        writeInner(first);
      }
    }
  }

  /** Names the condition itself, which for a macro's lies in the macro's definition. */
  void writeInner(ConditionSite site) throws IOException {
    String file = site.uses().isEmpty() ? path : site.condition().file().orElse(path);
    quote(file.equals(path) ? listing : others.quoted(file), site.condition().span());
  }

  /** Names a condition of which only the start is known. */
  void writeFrom(int line, int column) throws IOException {
    quote(listing, new Span(line, column, line, Integer.MAX_VALUE), LONGEST_WITHOUT_END);
  }

  private void quote(SourceListing source, Span span) throws IOException {
    quote(source, span, LONGEST);
  }

  private void quote(SourceListing source, Span span, int longest) throws IOException {
    String text = source.excerpt(span, longest);
    html.leaf("samp", text.isEmpty() ? "at " + span.startLine() + ":" + span.startColumn() : text);
  }
}
