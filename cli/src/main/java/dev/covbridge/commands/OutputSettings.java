package dev.covbridge.commands;

import dev.covbridge.ReportWriter;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.format.Format;
import dev.covbridge.io.Output;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The settings that say what a command writes, and where. */
final class OutputSettings {
  static final Section SECTION = new Section("Output");

  private static final Setting<String> OUTPUT =
      SECTION
          .output(
              "output",
              "Where to write; repeatable. Compressed if it ends in .gz, .bz2, .xz or .zst. Default: standard output.")
          .withLetter('o')
          .repeatable()
          .inGroup("outputs");
  private static final Setting<String> TO =
      SECTION
          .text(
              "to",
              "ID",
              "The format, once for all outputs or once for each. Default: what the file's name says, else lcov.")
          .repeatable()
          .inGroup("outputs");
  private static final Setting<Long> SPLIT_SIZE =
      SECTION.size(
          "split-size",
          "Write Cobertura as FILE-1.xml, FILE-2.xml and so on, each under this size, such as 10M.");
  private static final Setting<String> TITLE =
      SECTION.text("title", "TEXT", "The title of an HTML report.");
  private static final Setting<String> THRESHOLDS =
      SECTION.text(
          "thresholds",
          "MEDIUM,HIGH",
          "The percentages from which an HTML report rates coverage medium and high. Default: 75,90.");
  private static final Setting<Map.Entry<String, String>> OPTION =
      SECTION
          .pair(
              "option",
              "NAME=VALUE",
              "Set an option of an output's format, such as a plug-in's; repeatable.")
          .repeatable();
  static final Setting<Boolean> KEEP_TESTS =
      SECTION.flag(
          "keep-tests",
          "Keep what each test ran, in the formats that can hold that: lcov and HTML.");
  static final Setting<Boolean> PRINT_SUMMARY =
      SECTION.flag("print-summary", "Also print the totals, on standard error.");

  private OutputSettings() {}

  static List<Output> outputs(Job job) {
    List<String> names = job.given.has(OUTPUT) ? job.given.all(OUTPUT) : List.of("-");
    List<Format> chosen = new ArrayList<>();
    job.given.each(TO, id -> chosen.add(job.formats.forWriting(id)));
    if (chosen.size() > 1 && chosen.size() != names.size()) {
      throw job.mistake(TO, "give " + job.spell(TO) + " once, or once for each output");
    }
    List<Output> outputs = new ArrayList<>();
    Set<Path> targets = new HashSet<>();
    for (String name : names) {
      Format format =
          chosen.isEmpty()
              ? byName(name, job)
              : chosen.get(chosen.size() == 1 ? 0 : outputs.size());
      if (format.writesFolder()
          && names.size() > chosen.size()
          && job.formats.forFileName(name).isPresent()) {
        throw job.mistake(
            TO,
            format.id()
                + " would make "
                + name
                + " a folder; give "
                + job.spell(TO)
                + " once for each output");
      }
      if (!targets.add(Path.of(name).toAbsolutePath().normalize())) {
        throw job.mistake(OUTPUT, name + " is named as an output twice");
      }
      outputs.add(output(name, format, job));
    }
    return outputs;
  }

  private static Output output(String name, Format format, Job job) {
    boolean standard = name.equals("-");
    if (name.isEmpty() || (standard && format.writesFolder())) {
      String what = format.writesFolder() ? "folder" : "file";
      throw job.mistake(
          TO, format.id() + " needs the name of a " + what + " in " + job.spell(OUTPUT));
    }
    if (name.matches("(?i).*\\.(zip|tgz|tar(\\.\\w+)?)")) {
      throw job.mistake(
          OUTPUT,
          name
              + " is the name of an archive; an output can only be compressed, as .gz, .bz2, .xz or .zst");
    }
    return standard
        ? Output.of(format.id(), job.caller.out(), "standard output")
        : Output.of(format.id(), Path.of(name));
  }

  private static Format byName(String name, Job job) {
    Optional<Format> clear = job.formats.forFileName(name);
    if (clear.isEmpty() && name.matches("(?i).*(\\.json(\\.\\w+)?|\\.html?|/)")) {
      throw job.mistake(
          OUTPUT,
          "the name " + name + " does not tell the format; choose one with " + job.spell(TO));
    }
    return clear.isPresent() ? clear.get() : job.formats.forWriting("lcov");
  }

  /** Notes each name like jacoco.xml, whose ending chooses another format than it mentions. */
  static void noteMisleadingNames(List<Output> outputs, Job job) {
    for (Output output : job.given.has(TO) ? List.<Output>of() : outputs) {
      String name = output.path().map(Path::getFileName).map(Path::toString).orElse("");
      for (Format other : job.formats.all()) {
        if (name.toLowerCase(Locale.ROOT).contains(other.id())
            && !other.id().equals(output.format())
            && other.canWrite()
            && !other.writesFolder()
            && other.extensions().isEmpty()) {
          job.accept(
              Diagnostic.of(
                      Kind.FORMAT_BY_NAME,
                      "the ending of " + name + " chose the format " + output.format())
                  .withAdvice("for " + other.id() + ", give %s " + other.id(), SettingName.TO));
        }
      }
    }
  }

  /** Returns the writer for some outputs, with the options of their formats. */
  static ReportWriter writer(List<Output> outputs, Job job) {
    ReportWriter writer = job.writer();
    for (FormatOption option : formatOptions(job).values()) {
      if (option.isHeededBy(outputs, job)) {
        writer.option(option.name(), option.value());
      }
    }
    return writer;
  }

  private static Map<String, FormatOption> formatOptions(Job job) {
    Map<String, FormatOption> options = new TreeMap<>();
    for (Map.Entry<String, String> pair : job.given.all(OPTION)) {
      options.put(pair.getKey(), new FormatOption(OPTION, pair.getKey(), pair.getValue()));
    }
    for (Setting<?> own : List.of(SPLIT_SIZE, TITLE, THRESHOLDS)) {
      Optional<?> value = job.given.get(own);
      if (value.isPresent()
          && options.put(own.key(), new FormatOption(own, own.key(), value.get().toString()))
              != null) {
        throw job.mistake(
            own,
            "give " + job.spell(own) + " or " + job.spell(OPTION) + " " + own.key() + ", not both");
      }
    }
    return options;
  }
}
