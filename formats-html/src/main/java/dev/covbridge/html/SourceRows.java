package dev.covbridge.html;

import dev.covbridge.model.FileCoverage;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;

/** Writes what a row shows of one line: its count, its text and its notes. For one thread. */
final class SourceRows {
  private final Markup html;
  private final FileCoverage file;
  private final UnrunRegions shading;
  private final ExclusionNotes exclusions;
  private final List<LineNotes> notes;

  /** How a line ran, and the class of its row. */
  enum State {
    NO_CODE(""),
    HIT("hit"),
    PARTIAL("partial"),
    MISS("miss"),
    EXCLUDED("excluded");

    final String style;

    State(String style) {
      this.style = style;
    }
  }

  /** One line, ready to be written. */
  record Line(
      int number, String text, OptionalLong count, State state, List<UnrunRegions.Part> shaded) {}

  SourceRows(Markup html, FileCoverage file, UnrunRegions shading, List<LineNotes> notes) {
    this.html = html;
    this.file = file;
    this.shading = shading;
    this.notes = notes;
    exclusions = new ExclusionNotes(html, file.exclusions());
  }

  /** Returns the line with that number and text. Ask in ascending order. */
  Line line(int number, String text) {
    OptionalLong count = file.lineCount(number);
    if (count.isEmpty() && exclusions.removes(number)) {
      return new Line(number, text, count, State.EXCLUDED, List.of());
    }
    if (count.isPresent() && count.getAsLong() == 0) {
      // A missed line is shaded as a whole.
      return new Line(number, text, count, State.MISS, List.of());
    }
    List<UnrunRegions.Part> shaded = shading.partsOf(number, text);
    boolean partial = !shaded.isEmpty();
    for (LineNotes kind : notes) {
      partial |= kind.missesAny(number);
    }
    State whole = count.isPresent() ? State.HIT : State.NO_CODE;
    return new Line(number, text, count, partial ? State.PARTIAL : whole, shaded);
  }

  /** Writes the cell with a line's count. */
  void count(Line line) throws IOException {
    if (line.count().isPresent()) {
      long count = line.count().getAsLong();
      html.leaf("td", NumberText.brief(count), "title", NumberText.tooltip(count));
    } else {
      html.leaf("td", line.state() == State.EXCLUDED ? "excl." : "");
    }
  }

  /** Writes the cell with a line's text and notes. */
  void source(Line line) throws IOException {
    String text = line.text();
    html.open("td").open("code");
    int written = 0;
    for (UnrunRegions.Part part : line.shaded()) {
      html.text(text.substring(written, part.start()));
      html.leaf("mark", text.substring(part.start(), part.end()));
      written = part.end();
    }
    html.text(text.substring(written)).end();
    exclusions.write(line.number());
    for (LineNotes kind : notes) {
      kind.write(line.number());
    }
    html.end();
  }
}
