package dev.covbridge.summary;

import dev.covbridge.compare.Category;
import dev.covbridge.compare.Comparison;
import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Totals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The coverage of a patch, the change since a baseline, or both, as {@code covbridge diff} prints
 * them. Immutable.
 */
public final class DiffView {
  private final CoverageChange change;
  private final @Nullable PatchCoverage patch;
  private final @Nullable Comparison comparison;

  private DiffView(CoverageChange change) {
    this.change = change;
    this.patch = change.patch().orElse(null);
    this.comparison = change.comparison().orElse(null);
  }

  /** Returns the view of a change. */
  public static DiffView of(CoverageChange change) {
    return new DiffView(change);
  }

  /** Returns the view as text that ends in a line feed. */
  public String render(Style style) {
    if (style == Style.JSON) {
      return JsonText.of(json());
    }
    List<String> parts = new ArrayList<>();
    String heading = style == Style.MARKDOWN ? "### " : "";
    if (patch != null) {
      parts.add(heading + "Changed lines\n");
      parts.add(
          patch.totals().isEmpty()
              ? "The patch changes no instrumented line.\n"
              : changed(patch).table().render(style));
      if (!patch.unmeasured().isEmpty()) {
        Table files = new Table(List.of("Changed, but not measured"));
        patch.unmeasured().forEach(path -> files.addText(List.of(path)));
        parts.add(files.render(style));
      }
    }
    if (comparison != null) {
      parts.add(heading + "Against the baseline\n");
      parts.add(beforeAndAfter(comparison).render(style));
      parts.add(
          "Lines gained: "
              + gained(comparison)
              + ", lost: "
              + comparison.count(Category.LBC)
              + "\n");
      if (gained(comparison) + comparison.count(Category.LBC) > 0) {
        parts.add(gainedAndLost(comparison).render(style));
      }
      if (patch != null) {
        parts.add(categories(comparison).render(style));
      }
    }
    return Table.page(style, parts);
  }

  private Map<String, Object> json() {
    ChangeJson keys = new ChangeJson(change, path -> path);
    Map<String, Object> json = new LinkedHashMap<>(keys.patch().orElse(Map.of()));
    if (patch == null && comparison != null) {
      json.put("totals", TotalsTable.json(comparison.after()));
    }
    json.putAll(keys.comparison());
    return json;
  }

  private static TotalsTable changed(PatchCoverage patch) {
    return new TotalsTable(patch.totals(), Totals.NONE)
        .rows(TotalsTable.Grouping.FILE, patch.byFile())
        .missedIn(patch.changed());
  }

  private static Table beforeAndAfter(Comparison comparison) {
    Table table = new Table(List.of("", "Baseline", "Now"));
    for (Metric metric : Metric.values()) {
      if (comparison.before().get(metric).total() + comparison.after().get(metric).total() > 0) {
        table.add(
            List.of(
                comparison.before().plus(comparison.after()).heading(metric),
                comparison.before().get(metric),
                comparison.after().get(metric)));
      }
    }
    return table;
  }

  private static Table gainedAndLost(Comparison comparison) {
    Table table = new Table(List.of("File", "Lost lines", "Gained lines"));
    for (String path : changedPaths(comparison)) {
      table.addText(
          List.of(
              path,
              TotalsTable.join(comparison.lost(path).ranges()),
              TotalsTable.join(comparison.gained(path).ranges())));
    }
    return table;
  }

  private static Table categories(Comparison comparison) {
    Table table = new Table(List.of("Category", "Lines", "Meaning"));
    for (Category category : Category.values()) {
      if (comparison.count(category) > 0) {
        table.add(List.of(category.name(), comparison.count(category), category.meaning()));
      }
    }
    return table;
  }

  static List<String> changedPaths(Comparison comparison) {
    return comparison.paths().stream()
        .filter(path -> comparison.gained(path).size() + comparison.lost(path).size() > 0)
        .toList();
  }

  static long gained(Comparison comparison) {
    return Arrays.stream(Category.values())
        .filter(Category::isGain)
        .mapToLong(comparison::count)
        .sum();
  }
}
