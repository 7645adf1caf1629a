package dev.covbridge.summary;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.model.Ratio;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Rows of text and ratios, printed in aligned columns or as Markdown. Text stays text in both. */
final class Table {

  /**
   * GitHub turns {@code @name}, {@code #12} and {@code :name:} into a mention, a link and an emoji,
   * whatever is escaped. It leaves code alone.
   */
  private static final Pattern GITHUBS_SHORTHAND =
      Pattern.compile("@[\\w-]*|#\\d+|(?<!:):[\\w+-]+:(?!:)");

  private static final int RED = 31;
  private static final int GREEN = 32;
  private static final int YELLOW = 33;

  private final List<String> headings;
  private final List<List<Object>> rows = new ArrayList<>();

  /** A cell of text that is aligned to the right, as a ratio is. */
  record Figure(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  Table(List<String> headings) {
    this.headings = headings;
  }

  void addText(List<String> cells) {
    rows.add(List.copyOf(cells));
  }

  /** Adds a row, each of whose cells is a {@link Ratio} or is printed as text. */
  void add(List<Object> cells) {
    rows.add(cells);
  }

  String render(Style style) {
    return style == Style.MARKDOWN ? markdown() : text(style == Style.COLOURED_TEXT);
  }

  /** Joins rendered tables and paragraphs, with a blank line between them. */
  static String page(Style style, List<String> parts) {
    return String.join("\n", parts) + (style == Style.MARKDOWN ? "\n" : "");
  }

  private String markdown() {
    StringBuilder text = new StringBuilder();
    markdownRow(List.copyOf(headings), text);
    for (int column = 0; column < headings.size(); column++) {
      text.append(!rows.isEmpty() && figureWidth(rows.get(0).get(column)) > 0 ? "|--:" : "|---");
    }
    text.append("|\n");
    rows.forEach(row -> markdownRow(row, text));
    return text.toString();
  }

  private static void markdownRow(List<Object> cells, StringBuilder text) {
    for (Object cell : cells) {
      String content =
          cell instanceof Ratio ratio
              ? percent(ratio) + (ratio.total() == 0 ? "" : " (" + ratio + ")")
              : escapeMarkdown(cell.toString());
      text.append("| ").append(content).append(' ');
    }
    text.append("|\n");
  }

  /** An underscore inside a word means nothing in Markdown, and most file names have one. */
  private static String escapeMarkdown(String text) {
    return Diagnostic.escape(text)
        .replaceAll(
            "[\\\\`*\\[\\]|~$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|:(?=//)|(?<=www)\\.",
            "\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .transform(escaped -> GITHUBS_SHORTHAND.matcher(escaped).replaceAll("<code>$0</code>"));
  }

  private String text(boolean colour) {
    List<List<String>> lines = new ArrayList<>(List.of(headings));
    int[] ratioWidths = new int[headings.size()];
    for (List<Object> row : rows) {
      Arrays.setAll(ratioWidths, i -> Math.max(ratioWidths[i], figureWidth(row.get(i))));
    }
    for (List<Object> row : rows) {
      lines.add(
          IntStream.range(0, row.size()).mapToObj(i -> cell(row.get(i), ratioWidths[i])).toList());
    }
    int[] widths = new int[headings.size()];
    lines.forEach(line -> Arrays.setAll(widths, i -> Math.max(widths[i], width(line.get(i)))));
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < lines.size(); row++) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String cell = lines.get(row).get(i);
        String padding =
            " ".repeat(i + 1 < widths.length || ratioWidths[i] > 0 ? widths[i] - width(cell) : 0);
        String shown =
            colour && row > 0 && rows.get(row - 1).get(i) instanceof Ratio ratio
                ? coloured(cell, ratio)
                : cell;
        line.append(i == 0 ? "" : "   ")
            .append(ratioWidths[i] > 0 ? padding + shown : shown + padding);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static String cell(Object cell, int ratioWidth) {
    if (cell instanceof Ratio ratio) {
      return ratio.total() == 0
          ? "-"
          : percent(ratio) + " ".repeat(ratioWidth - ratio.toString().length() + 1) + ratio;
    }
    return Diagnostic.escape(cell.toString());
  }

  /** Returns the width of a cell's numbers, or 0 for text. */
  private static int figureWidth(Object cell) {
    return cell instanceof Ratio || cell instanceof Figure ? cell.toString().length() : 0;
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }

  private static String percent(Ratio ratio) {
    return ratio.percent().map(percent -> percent + "%").orElse("-");
  }

  private static String coloured(String cell, Ratio ratio) {
    int colour =
        switch (Thresholds.defaults().rate(ratio)) {
          case HIGH -> GREEN;
          case MEDIUM -> YELLOW;
          case LOW -> RED;
        };
    return ratio.total() == 0 ? cell : "\u001b[" + colour + "m" + cell + "\u001b[0m";
  }
}
