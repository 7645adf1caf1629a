package dev.covbridge.summary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingLong;

import dev.covbridge.compare.ChangedFile;
import dev.covbridge.compare.Comparison;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Totals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A verdict for people: the same tables as plain text and as a comment in Markdown. */
final class VerdictLayout {
  /** By this line a CI job finds its earlier comment. */
  private static final String MARKER = "<!-- covbridge -->\n";

  /** GitHub counts characters. No text has more of those than bytes. */
  private static final int COMMENT_LIMIT = 65_536;

  private static final int MOST_ROWS_UNFOLDED = 10;
  private static final int MOST_RANGES_IN_COMMENT = 20;

  private final Verdict verdict;
  private final Style style;
  private final List<Section> sections = new ArrayList<>();

  /** A table whose rows come worst first. One with a title folds when it is long. */
  private record Section(String title, List<String> headings, List<List<Object>> rows) {
    Table table(int mostRows) {
      Table table = new Table(headings);
      rows.stream().limit(mostRows).forEach(table::add);
      return table;
    }
  }

  VerdictLayout(Verdict verdict, Style style) {
    this.verdict = verdict;
    this.style = style;
    sections.addAll(List.of(figures(), gates(), missed(), lost(), unmeasured()));
    sections.removeIf(section -> section.rows().isEmpty());
  }

  String render() {
    return style == Style.MARKDOWN ? comment() : text();
  }

  private String text() {
    List<String> parts = new ArrayList<>(List.of(verdict.headline() + "\n"));
    for (Section section : sections) {
      String title = section.title().isEmpty() ? "" : section.title() + "\n";
      parts.add(title + section.table(Integer.MAX_VALUE).render(style));
    }
    parts.addAll(remarks());
    return Table.page(style, parts);
  }

  /** Returns the comment with as many rows in each table as fit. */
  private String comment() {
    int fit = 0;
    int tooMany = sections.stream().mapToInt(section -> section.rows().size()).max().orElse(0);
    if (fits(comment(tooMany))) {
      return comment(tooMany);
    }
    while (fit + 1 < tooMany) {
      int rows = (fit + tooMany) >>> 1;
      if (fits(comment(rows))) {
        fit = rows;
      } else {
        tooMany = rows;
      }
    }
    return comment(fit);
  }

  private String comment(int mostRows) {
    String sign = verdict.passed() ? "\u2705" : "\u274c"; // A green tick, a red cross.
    List<String> parts = new ArrayList<>();
    parts.add(MARKER + "### " + sign + " " + verdict.headline() + "\n");
    for (Section section : sections) {
      int dropped = section.rows().size() - mostRows;
      String table =
          section.table(mostRows).render(Style.MARKDOWN)
              + (dropped > 0
                  ? "\n"
                      + Words.count(dropped, "more row is", "more rows are")
                      + " left out, to fit into a comment.\n"
                  : "");
      if (section.title().isEmpty()) {
        parts.add(table);
      } else if (section.rows().size() <= MOST_ROWS_UNFOLDED) {
        parts.add("**" + section.title() + "**\n\n" + table);
      } else {
        parts.add(
            "<details>\n<summary><b>"
                + section.title()
                + "</b></summary>\n\n"
                + table
                + "\n</details>\n");
      }
    }
    parts.addAll(remarks());
    return Table.page(Style.MARKDOWN, parts);
  }

  private static boolean fits(String comment) {
    return comment.getBytes(UTF_8).length < COMMENT_LIMIT;
  }

  private List<String> remarks() {
    Part whole = verdict.whole();
    if (whole.patch().filter(changed -> changed.lines().total() == 0).isEmpty()) {
      return List.of();
    }
    return List.of(
        whole.unmeasured().isEmpty()
            ? "The patch changes no line that can run.\n"
            : "The patch changes no measured line.\n");
  }

  private Section figures() {
    Part whole = verdict.whole();
    List<Metric> others =
        Arrays.stream(Metric.values())
            .filter(metric -> metric != Metric.LINES && whole.totals().get(metric).total() > 0)
            .toList();
    List<String> headings = new ArrayList<>(List.of("", "Lines"));
    whole.baseline().ifPresent(any -> headings.add("Change"));
    whole.patch().ifPresent(any -> headings.add("Patch"));
    others.forEach(metric -> headings.add(whole.totals().heading(metric)));
    List<Part> parts = new ArrayList<>(List.of(whole));
    parts.addAll(verdict.components());
    List<List<Object>> rows = new ArrayList<>();
    for (Part part : parts) {
      List<Object> row = new ArrayList<>(List.of(part.name(), part.totals().lines()));
      part.baseline()
          .ifPresent(
              any ->
                  row.add(new Table.Figure(part.change().map(VerdictLayout::signed).orElse("-"))));
      part.patch().map(Totals::lines).ifPresent(row::add);
      others.forEach(metric -> row.add(part.totals().get(metric)));
      rows.add(row);
    }
    return new Section("", headings, rows);
  }

  private Section gates() {
    return new Section(
        "",
        List.of("Gate", "Result", "Why"),
        verdict.gates().stream()
            .sorted(Comparator.comparing(gate -> !gate.hasFailed()))
            .map(gate -> List.<Object>of(gate.label(), gate.status().word(), gate.message()))
            .toList());
  }

  private Section missed() {
    Comparator<Ratio> worstFirst =
        comparingDouble((Ratio ratio) -> ratio.share().orElse(1))
            .thenComparing(comparingLong(Ratio::missed).reversed());
    List<ChangedFile> files =
        verdict.files().stream()
            .filter(file -> file.totals().lines().missed() > 0)
            .sorted(Comparator.comparing(file -> file.totals().lines(), worstFirst))
            .toList();
    long lines = files.stream().mapToLong(file -> file.totals().lines().missed()).sum();
    return new Section(
        Words.count(lines, "changed line") + " did not run" + inFiles(files),
        List.of("File", "Patch", "Missed lines"),
        files.stream()
            .map(file -> List.of(shown(file.path()), file.totals().lines(), ranges(file.missed())))
            .toList());
  }

  private Section lost() {
    Comparison comparison = verdict.change().comparison().orElse(null);
    if (comparison == null) {
      return new Section("", List.of(), List.of());
    }
    List<String> paths =
        comparison.paths().stream()
            .filter(path -> comparison.lost(path).size() > 0)
            .sorted(Comparator.comparingInt(path -> -comparison.lost(path).size()))
            .toList();
    long lines = paths.stream().mapToLong(path -> comparison.lost(path).size()).sum();
    return new Section(
        Words.count(lines, "line") + " lost coverage" + inFiles(paths),
        List.of("File", "Lost lines"),
        paths.stream()
            .map(path -> List.of(shown(path), ranges(comparison.lost(path).ranges())))
            .toList());
  }

  private Section unmeasured() {
    List<String> paths = verdict.whole().unmeasured();
    return new Section(
        Words.count(paths.size(), "changed file was", "changed files were") + " not measured",
        List.of("File"),
        paths.stream().map(path -> List.of(shown(path))).toList());
  }

  private Object shown(String path) {
    return verdict.repositoryPath(path);
  }

  private static String inFiles(List<?> files) {
    return files.size() > 1 ? ", in " + files.size() + " files" : "";
  }

  private String ranges(List<LineRange> ranges) {
    int shown =
        style == Style.MARKDOWN ? Math.min(ranges.size(), MOST_RANGES_IN_COMMENT) : ranges.size();
    return Words.andMore(TotalsTable.join(ranges.subList(0, shown)), ranges.size() - shown);
  }

  private static String signed(BigDecimal points) {
    return (points.signum() > 0 ? "+" : "") + points.toPlainString();
  }
}
