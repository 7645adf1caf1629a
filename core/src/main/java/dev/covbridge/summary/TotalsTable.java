package dev.covbridge.summary;

import static java.util.stream.Collectors.joining;

import dev.covbridge.model.LineRange;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Totals, and the rows that they are the sum or the union of, as a table or as JSON. */
final class TotalsTable {
  /** What each row stands for. */
  enum Grouping {
    FILE,
    DIRECTORY,
    INPUT
  }

  private final Totals totals;
  private final Totals excluded;
  private @Nullable Grouping grouping;
  private Map<String, Totals> rows = Map.of();
  private @Nullable Report missedIn;

  TotalsTable(Totals totals, Totals excluded) {
    this.totals = totals;
    this.excluded = excluded;
  }

  TotalsTable rows(Grouping grouping, Map<String, Totals> rows) {
    this.grouping = grouping;
    this.rows = rows;
    return this;
  }

  /** Adds to each row the missed lines of the file of that path. */
  TotalsTable missedIn(Report report) {
    this.missedIn = report;
    return this;
  }

  Table table() {
    List<Metric> metrics =
        Arrays.stream(Metric.values())
            .filter(metric -> totals.get(metric).total() + excluded.get(metric).total() > 0)
            .toList();
    List<String> headings =
        new ArrayList<>(
            List.of(
                grouping == null
                    ? ""
                    : grouping.name().charAt(0)
                        + grouping.name().substring(1).toLowerCase(Locale.ROOT)));
    metrics.forEach(metric -> headings.add(totals.plus(excluded).heading(metric)));
    if (metrics.isEmpty()) {
      Table empty = new Table(List.of("", "Lines"));
      empty.addText(List.of("Total", "no data found"));
      return empty;
    }
    if (missedIn != null) {
      headings.add("Missed lines");
    }
    Table table = new Table(headings);
    rows.forEach((name, row) -> table.add(row(name, metrics, row::get, join(missed(name)))));
    table.add(row("Total", metrics, totals::get, ""));
    if (!excluded.isEmpty()) {
      table.add(row("Excluded", metrics, metric -> excluded.get(metric).total(), ""));
    }
    return table;
  }

  Map<String, Object> json() {
    Map<String, Object> json = JsonText.object("totals", json(totals), "excluded", json(excluded));
    if (grouping != null) {
      List<Object> list = new ArrayList<>();
      for (Map.Entry<String, Totals> row : rows.entrySet()) {
        Map<String, Object> item =
            JsonText.object(grouping == Grouping.INPUT ? "label" : "path", row.getKey());
        item.putAll(json(row.getValue()));
        if (missedIn != null) {
          item.put("missed", json(missed(row.getKey())));
        }
        list.add(item);
      }
      json.put(
          switch (grouping) {
            case FILE -> "files";
            case DIRECTORY -> "directories";
            case INPUT -> "inputs";
          },
          list);
    }
    return json;
  }

  static Map<String, Object> json(Totals totals) {
    Map<String, Object> json = new LinkedHashMap<>();
    for (Metric metric : Metric.values()) {
      json.put(metric.name().toLowerCase(Locale.ROOT), json(totals.get(metric)));
    }
    return json;
  }

  static Map<String, Object> json(Ratio ratio) {
    return JsonText.object("covered", ratio.covered(), "total", ratio.total());
  }

  static List<List<Integer>> json(List<LineRange> ranges) {
    return ranges.stream().map(range -> List.of(range.first(), range.last())).toList();
  }

  static String join(List<LineRange> ranges) {
    return ranges.stream().map(LineRange::toString).collect(joining(", "));
  }

  private List<LineRange> missed(String path) {
    return missedIn == null
        ? List.of()
        : missedIn.file(path).map(file -> file.lines().missedRanges()).orElse(List.of());
  }

  private List<Object> row(
      String name, List<Metric> metrics, Function<Metric, Object> cell, String missed) {
    List<Object> row = new ArrayList<>(List.of(name));
    metrics.forEach(metric -> row.add(cell.apply(metric)));
    if (missedIn != null) {
      row.add(missed);
    }
    return row;
  }
}
