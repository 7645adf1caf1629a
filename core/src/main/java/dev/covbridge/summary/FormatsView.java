package dev.covbridge.summary;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Support;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What each format reads, writes and can hold, as {@code covbridge formats} prints it. Immutable.
 */
public final class FormatsView {
  private final List<Format> all;

  private FormatsView(List<Format> all) {
    this.all = all;
  }

  /** Returns the view of some formats. */
  public static FormatsView of(Formats formats) {
    return new FormatsView(formats.all());
  }

  /** Returns the view as text that ends in a line feed. */
  public String render(Style style) {
    return style == Style.JSON
        ? JsonText.of(json(all))
        : Table.page(style, List.of(list(all).render(style), features(all).render(style)));
  }

  private static Table list(List<Format> formats) {
    Table table = new Table(List.of("ID", "Reads", "Writes", "Chosen by", "What it is"));
    for (Format format : formats) {
      table.addText(
          List.of(
              format.id(),
              format.canRead() ? "yes" : "no",
              format.canWrite() ? "yes" : "no",
              String.join(" ", format.extensions()),
              format.description()));
    }
    return table;
  }

  private static Table features(List<Format> formats) {
    Table table =
        new Table(
            Stream.concat(Stream.of("Beside lines, it holds"), formats.stream().map(Format::id))
                .toList());
    for (Feature feature : Feature.values()) {
      table.addText(
          Stream.concat(
                  Stream.of(feature.label()),
                  formats.stream().map(format -> word(feature.supportIn(format))))
              .toList());
    }
    return table;
  }

  private static Map<String, Object> json(List<Format> formats) {
    Map<String, Object> all = new LinkedHashMap<>();
    for (Format format : formats) {
      Map<String, Object> holds = new LinkedHashMap<>();
      for (Feature feature : Feature.values()) {
        holds.put(
            feature.name().toLowerCase(Locale.ROOT),
            feature.supportIn(format).name().toLowerCase(Locale.ROOT));
      }
      all.put(
          format.id(),
          JsonText.object(
              "description",
              format.description(),
              "reads",
              format.canRead(),
              "writes",
              format.canWrite(),
              "holds",
              holds));
    }
    return all;
  }

  private static String word(Support support) {
    return switch (support) {
      case FULL -> "yes";
      case PARTIAL -> "partly";
      case NONE -> "-";
    };
  }
}
