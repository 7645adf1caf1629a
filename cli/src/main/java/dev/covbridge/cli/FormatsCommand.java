package dev.covbridge.cli;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Support;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code covbridge formats}. */
@Command(
    name = "formats",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    description = "List each format, and what it reads, writes and can hold.")
final class FormatsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--format",
      paramLabel = "text|markdown|json",
      description = "How to print. Default: text.")
  Style style = Style.TEXT;

  FormatsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws ReportException {
    List<Format> formats = Formats.installed().all();
    terminal.print(
        style == Style.JSON
            ? JsonText.of(json(formats))
            : list(formats).render(style, false)
                + "\n"
                + features(formats).render(style, false)
                + (style == Style.MARKDOWN ? "\n" : ""));
    return Main.OK;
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
            Stream.concat(
                    Stream.of("Beside line counts, it holds"), formats.stream().map(Format::id))
                .toList());
    for (Feature feature : Feature.values()) {
      table.addText(
          Stream.concat(
                  Stream.of(feature.label()),
                  formats.stream().map(format -> word(format.support(feature))))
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
            format.support(feature).name().toLowerCase(Locale.ROOT));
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
