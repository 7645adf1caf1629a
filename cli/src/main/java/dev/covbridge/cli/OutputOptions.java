package dev.covbridge.cli;

import static java.util.stream.Collectors.joining;

import dev.covbridge.ReportWriter;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.io.Output;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what {@code convert} writes, and where. */
final class OutputOptions {
  static final String HEADING = "Output";

  private static final String SPLIT_SIZE = "split-size";
  private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout", "/dev/fd/1");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Where to write; repeatable. Compressed if it ends in .gz, .bz2, .xz or .zst. Default: standard output.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--to",
      paramLabel = "ID",
      description =
          "The format, once for all outputs or once for each. Default: what the file's name says, else lcov.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--split-size",
      paramLabel = "SIZE",
      converter = OptionConverters.Size.class,
      description =
          "Write Cobertura as FILE-1.xml, FILE-2.xml and so on, each under this size, such as 10M.")
  @Nullable Long splitSize;

  @Option(names = "--title", paramLabel = "TEXT", description = "The title of an HTML report.")
  @Nullable String title;

  @Option(
      names = "--thresholds",
      paramLabel = "MEDIUM,HIGH",
      description =
          "The percentages from which an HTML report rates coverage medium and high. Default: 75,90.")
  @Nullable String thresholds;

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description = "Set an option of an output's format, such as a plug-in's; repeatable.")
  List<String> formatOptions = new ArrayList<>();

  List<Output> outputs(Formats formats, Terminal terminal) {
    List<String> names = files.isEmpty() ? List.of("-") : files;
    if (ids.size() > 1 && ids.size() != names.size()) {
      throw new IllegalArgumentException("give --to once, or once for each -o");
    }
    List<Output> outputs = new ArrayList<>();
    Set<Path> targets = new HashSet<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Format format =
          ids.isEmpty()
              ? byName(name, formats)
              : formats.forWriting(ids.get(ids.size() == 1 ? 0 : i));
      boolean standard = STANDARD_OUTPUT.contains(name);
      if (name.isEmpty() || (standard && format.writesFolder())) {
        throw new IllegalArgumentException(
            format.id()
                + " needs the name of a "
                + (format.writesFolder() ? "folder" : "file")
                + " after -o");
      }
      if (format.writesFolder()
          && names.size() > ids.size()
          && formats.forFileName(name).isPresent()) {
        throw new IllegalArgumentException(
            "--to "
                + format.id()
                + " would make "
                + name
                + " a folder; give --to once for each -o");
      }
      if (!standard && name.matches("(?i).*\\.(zip|tgz|tar(\\.\\w+)?)")) {
        throw new IllegalArgumentException(
            name
                + " is the name of an archive; an output can only be compressed, as .gz, .bz2, .xz or .zst");
      }
      if (!targets.add(Path.of(standard ? "-" : name).toAbsolutePath().normalize())) {
        throw new IllegalArgumentException(name + " is named as an output twice");
      }
      outputs.add(
          standard
              ? Output.of(format.id(), terminal.out(), "standard output")
              : Output.of(format.id(), Path.of(name)));
    }
    return outputs;
  }

  /** Notes each name like jacoco.xml, whose ending chooses another format than it mentions. */
  void noteMisleadingNames(List<Output> outputs, Formats formats, Consumer<Diagnostic> log) {
    for (Output output : ids.isEmpty() ? outputs : List.<Output>of()) {
      String name = output.path().map(Path::getFileName).map(Path::toString).orElse("");
      formats.all().stream()
          .filter(
              other -> other.canWrite() && !other.writesFolder() && other.extensions().isEmpty())
          .map(Format::id)
          .filter(id -> !id.equals(output.format()) && name.toLowerCase(Locale.ROOT).contains(id))
          .forEach(
              id ->
                  log.accept(
                      Diagnostic.of(
                              Kind.FORMAT_BY_NAME,
                              "the ending of " + name + " chose the format " + output.format())
                          .withAdvice("for " + id + ", give --to " + id)));
    }
  }

  void addOptions(ReportWriter writer, List<Output> outputs, Formats formats) {
    Map<String, String> flags = optionsWithOwnFlags();
    Map<String, String> options = new TreeMap<>(flags);
    for (String given : formatOptions) {
      int equals = given.indexOf('=');
      if (equals < 1) {
        throw new IllegalArgumentException(
            "--option needs NAME=VALUE, not " + Diagnostic.quote(given));
      }
      String name = given.substring(0, equals);
      if (flags.containsKey(name)) {
        throw new IllegalArgumentException(
            "give --" + name + " or --option " + name + ", not both");
      }
      options.put(name, given.substring(equals + 1));
    }
    options.forEach(
        (name, value) -> {
          List<Format> heeding =
              outputs.stream()
                  // Standard output cannot be split into files.
                  .filter(output -> output.path().isPresent() || !name.equals(SPLIT_SIZE))
                  .map(output -> formats.forWriting(output.format()))
                  .filter(format -> format.options().contains(name))
                  .toList();
          if (heeding.isEmpty()) {
            throw unheeded(flags.containsKey(name) ? "--" : "--option ", name, formats);
          }
          heeding.forEach(format -> format.checkOption(name, value));
          writer.option(name, value);
        });
  }

  private Map<String, String> optionsWithOwnFlags() {
    Map<String, String> options = new TreeMap<>();
    if (splitSize != null) {
      options.put(SPLIT_SIZE, splitSize.toString());
    }
    if (title != null) {
      options.put("title", title);
    }
    if (thresholds != null) {
      options.put("thresholds", thresholds);
    }
    return options;
  }

  private static IllegalArgumentException unheeded(String flag, String name, Formats formats) {
    String able =
        formats.all().stream()
            .filter(format -> format.options().contains(name))
            .map(Format::id)
            .collect(joining(" or "));
    if (!able.isEmpty()) {
      return new IllegalArgumentException(
          flag + name + " needs an output (-o) in the format " + able);
    }
    String known =
        formats.all().stream()
            .flatMap(format -> format.options().stream())
            .distinct()
            .sorted()
            .collect(joining(", "));
    return new IllegalArgumentException(
        "no format has the option " + Diagnostic.quote(name) + "; choose from " + known);
  }

  private static Format byName(String name, Formats formats) {
    Optional<Format> clear = formats.forFileName(name);
    if (clear.isEmpty() && name.matches("(?i).*(\\.json(\\.\\w+)?|\\.html?|/)")) {
      throw new IllegalArgumentException(
          "the name " + name + " does not tell the format; choose one with --to");
    }
    return clear.orElseGet(() -> formats.forWriting("lcov"));
  }
}
