package dev.covbridge.summary;

import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The totals of a report, as {@code covbridge summary} prints them. Immutable. */
public final class SummaryView {
  private final TotalsTable table;
  private final @Nullable FunctionTable functions;

  private SummaryView(TotalsTable table) {
    this(table, null);
  }

  private SummaryView(TotalsTable table, @Nullable FunctionTable functions) {
    this.table = table;
    this.functions = functions;
  }

  /** Returns the view of the totals alone. */
  public static SummaryView of(Report report) {
    return new SummaryView(totalsOf(report));
  }

  /** Returns the view with a row for each file. */
  public static SummaryView byFile(Report report) {
    return new SummaryView(
        totalsOf(report).rows(TotalsTable.Grouping.FILE, Summary.byFile(report)));
  }

  /** Returns the view with a row for each file, which lists the lines that did not run. */
  public static SummaryView withMissedLines(Report report) {
    return new SummaryView(
        totalsOf(report).rows(TotalsTable.Grouping.FILE, Summary.byFile(report)).missedIn(report));
  }

  /** Returns the view with a row for each function, {@linkplain Summary#byFunction worst first}. */
  public static SummaryView byFunction(Report report) {
    return new SummaryView(totalsOf(report), new FunctionTable(Summary.byFunction(report)));
  }

  /** Returns the view with a row for each directory. */
  public static SummaryView byDirectory(Report report) {
    return new SummaryView(
        totalsOf(report).rows(TotalsTable.Grouping.DIRECTORY, Summary.byDirectory(report)));
  }

  /**
   * Returns the view with a row for each of some labelled reports, above the totals of their union.
   */
  public static SummaryView byInput(Map<String, Report> parts, Report union) {
    Map<String, Totals> rows = new LinkedHashMap<>();
    parts.forEach((label, part) -> rows.put(label, part.totals()));
    return new SummaryView(totalsOf(union).rows(TotalsTable.Grouping.INPUT, rows));
  }

  /** Returns the view as text that ends in a line feed. */
  public String render(Style style) {
    if (style == Style.JSON) {
      Map<String, Object> json = table.json();
      if (functions != null) {
        json.put("functions", functions.json());
      }
      return JsonText.of(json);
    }
    List<String> parts = new ArrayList<>(functions == null ? List.of() : functions.render(style));
    parts.add(table.table().render(style));
    return Table.page(style, parts);
  }

  private static TotalsTable totalsOf(Report report) {
    return new TotalsTable(report.totals(), report.excluded());
  }
}
