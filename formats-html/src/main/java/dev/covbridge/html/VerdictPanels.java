package dev.covbridge.html;

import dev.covbridge.summary.GateResult;
import dev.covbridge.summary.Part;
import dev.covbridge.summary.Verdict;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The gates of a verdict, and its figures for the whole and each component. */
record VerdictPanels(Markup html, PageLayout layout, Verdict verdict) {
  /** Writes the gates, the failed ones first. */
  void gates() throws IOException {
    List<GateResult> gates = new ArrayList<>(verdict.gates());
    if (gates.isEmpty()) {
      return;
    }
    gates.sort((a, b) -> Boolean.compare(hasFailed(b), hasFailed(a)));
    html.open("ul", "id", "gates", "class", "panel rows", "aria-label", "Gates");
    for (GateResult gate : gates) {
      String style =
          switch (gate.status()) {
            case PASSED -> "chip yes";
            case FAILED -> "chip no";
            case SKIPPED -> "chip off";
          };
      html.open("li").leaf("span", gate.status().name().toLowerCase(Locale.ROOT), "class", style);
      html.text(" ").open("div").leaf("code", gate.gate());
      if (gate.component().isPresent()) {
        html.text(" of ").leaf("b", gate.component().get());
      }
      html.text(": " + gate.message());
      paths(gate.paths());
      html.end().endLine();
    }
    html.endLine();
  }

  private static boolean hasFailed(GateResult gate) {
    return gate.status() == GateResult.Status.FAILED;
  }

  /** The message of a gate names only the first few of the files that failed it. */
  private void paths(List<String> paths) throws IOException {
    if (paths.size() > 1) {
      html.open("details").leaf("summary", NumberText.count(paths.size(), "file", "files"));
      html.open("ul");
      for (String path : paths) {
        html.leaf("li", path);
      }
      html.end().end();
    }
  }

  void figures() throws IOException {
    Part whole = verdict.whole();
    html.open("table", "id", "parts", "class", "panel").open("thead").open("tr").leaf("td", "");
    html.leaf("th", "All lines", "scope", "col");
    if (whole.baseline().isPresent()) {
      html.leaf("th", "Change", "scope", "col");
    }
    if (whole.patch().isPresent()) {
      html.leaf("th", "Changed lines", "scope", "col");
    }
    html.end().end().open("tbody");
    row(whole);
    for (Part component : verdict.components()) {
      row(component);
    }
    html.end().endLine();
  }

  private void row(Part part) throws IOException {
    html.open("tr").leaf("th", part.name(), "scope", "row").open("td");
    layout.ratio(html, "div", part.totals().lines());
    html.end();
    if (part.change().isPresent()) {
      BigDecimal points = part.change().get();
      String text = (points.signum() > 0 ? "+" : "") + points.toPlainString() + " points";
      html.leaf(
          "td", text, "class", points.signum() > 0 ? "up" : points.signum() < 0 ? "down" : "");
    } else if (part.baseline().isPresent()) {
      html.leaf("td", "no data", "class", "none");
    }
    if (part.patch().isPresent()) {
      html.open("td");
      layout.ratio(html, "div", part.patch().get().lines());
      html.end();
    }
    html.endLine();
  }
}
