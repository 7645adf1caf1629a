package dev.covbridge.commands;

import dev.covbridge.ReportLoader;
import dev.covbridge.io.Parallelism;
import dev.covbridge.settings.InputName;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import java.util.Optional;

/** The settings for what a command reads, and how it runs. */
final class RunSettings {
  /** In no section, since it is no option: the command line gives it as its other arguments. */
  static final Setting<InputName> INPUTS =
      new Section("")
          .input(
              "inputs",
              "INPUT",
              "A report, a folder, an archive, a glob, or - for standard input. LABEL=INPUT names it.")
          .repeatable()
          .inGroup("inputs");

  static final Section SECTION = new Section("Running");

  static final Setting<String> FROM =
      SECTION.text("from", "ID", "Read inputs as this format instead of detecting it.");
  static final Setting<String> SKIP_INPUT =
      SECTION
          .text(
              "skip-input", "GLOB", "Leave matching files and folders out of a search for reports.")
          .repeatable()
          .globOfInputs();
  static final Setting<Boolean> LIST_INPUTS =
      SECTION.flag(
          "list-inputs",
          "List each report that was read or left out, with its format, base and reason, on standard error.");
  static final Setting<Boolean> KEEP_GOING =
      SECTION.flag("keep-going", "Skip a broken record, section or input with a warning.");
  private static final Setting<Integer> THREADS =
      SECTION.count("threads", "Threads to use. Default: one for each processor.");
  static final Setting<Boolean> QUIET =
      SECTION
          .flag("quiet", "Print only errors, failed gates, and the warnings that fail --strict.")
          .withLetter('q');
  static final Setting<Boolean> ALL_WARNINGS =
      SECTION.flag("all-warnings", "Print every warning, not only the first few of each kind.");
  static final Setting<Boolean> DEBUG =
      SECTION.flag(
          "debug", "Print the stack trace of an error, and each command that capture runs.");

  private RunSettings() {}

  static void addTo(ReportLoader loader, Job job) {
    Settings given = job.given;
    loader
        .keepGoing(given.isOn(KEEP_GOING))
        .allWarnings(given.isOn(ALL_WARNINGS))
        .parallelism(parallelism(given));
    given.each(FROM, id -> loader.format(job.formats.forReading(id).id()));
    given.each(SKIP_INPUT, loader::skipInput);
    loader.onInput(job::found);
  }

  static Parallelism parallelism(Settings given) {
    Optional<Integer> threads = given.get(THREADS);
    return threads.isPresent() ? Parallelism.of(threads.get()) : Parallelism.ofProcessors();
  }
}
