package dev.covbridge.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.ReportWriter;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Level;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.format.Formats;
import dev.covbridge.io.FoundInput;
import dev.covbridge.io.Input;
import dev.covbridge.settings.InputName;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import dev.covbridge.summary.Style;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** One run of a command: its settings, its caller, and what was said on the way. */
public final class Job implements Consumer<Diagnostic> {
  private static final int STEP_SUMMARY_LIMIT = 1 << 20;

  final Settings given;
  final PolicyTables tables;
  final Caller caller;

  /** The default source root. */
  final Path home;

  final Formats formats = FormatList.read(System.getProperty("covbridge.formats", ""));
  private final List<String> brokenReports = new ArrayList<>();
  private boolean standardInputTaken;
  private volatile boolean warned;
  private volatile boolean lost;

  private Job(Settings given, PolicyTables tables, Path home, Caller caller) {
    this.given = given;
    this.tables = tables;
    this.home = home;
    this.caller = caller;
  }

  /**
   * Returns a run with the caller's settings over those of the file, if there is one.
   *
   * @param folder where the caller stands
   * @throws IllegalArgumentException for a mistake in the file
   */
  public static Job of(Command command, Settings given, Path folder, Caller caller) {
    Optional<Path> path = ConfigSettings.file(given, folder);
    if (path.isEmpty()) {
      return new Job(given, new PolicyTables(), folder, caller);
    }
    Optional<String> trusting =
        given.has(ConfigSettings.CONFIG)
            ? Optional.empty()
            : Optional.of(caller.spell(ConfigSettings.CONFIG.key()));
    SettingsFile file = new SettingsFile(path.get(), command, trusting);
    return new Job(given.over(file.settings()), file.tables, path.get().resolveSibling(""), caller);
  }

  /** Returns the settings, to which a caller may add its defaults. */
  public Settings settings() {
    return given;
  }

  /** Tells whether the user wants only errors and failed gates. */
  public boolean isQuiet() {
    return given.isOn(RunSettings.QUIET);
  }

  /** Tells whether the user wants stack traces. */
  public boolean isDebugged() {
    return given.isOn(RunSettings.DEBUG);
  }

  /** Remembers a diagnostic for the gates, and shows it. A quiet run shows only what fails it. */
  @Override
  public void accept(Diagnostic diagnostic) {
    boolean failsTheRun = false;
    if (diagnostic.level() == Level.WARNING) {
      warned = true;
      failsTheRun = given.isOn(GateSettings.STRICT);
    } else if (diagnostic.kind() == Kind.LOSS) {
      lost = true;
      failsTheRun = given.isOn(GateSettings.LOSSLESS);
    }
    if (failsTheRun || !isQuiet()) {
      caller.show(diagnostic, advice(diagnostic));
    }
  }

  /** Returns a diagnostic's advice in the caller's spelling, or else empty text. */
  public String advice(Diagnostic diagnostic) {
    if (diagnostic.settings().contains(SettingName.KEEP_GOING)
        && given.isOn(RunSettings.KEEP_GOING)) {
      return "make the file again";
    }
    return diagnostic
        .advice(
            name -> name == SettingName.CAPTURE ? "covbridge capture" : caller.spell(name.key()))
        .orElse("");
  }

  /** Remembers for the gates whether a report is broken, and lists it on request. */
  void found(FoundInput input) {
    if (input.isBroken()) {
      brokenReports.add(input.name());
    }
    if (given.isOn(RunSettings.LIST_INPUTS)) {
      caller.list("input", input.toString());
    }
  }

  List<String> brokenReports() {
    return List.copyOf(brokenReports);
  }

  boolean hasWarned() {
    return warned;
  }

  boolean hasLost() {
    return lost;
  }

  /** Returns a setting as the user wrote it, or would. */
  String spell(Setting<?> setting) {
    return given.inFile(setting).isPresent() ? setting.key() : caller.spell(setting.key());
  }

  /** Returns the error for a setting that does not fit the others, with its line if it has one. */
  IllegalArgumentException mistake(Setting<?> setting, String message) {
    return new IllegalArgumentException(
        given.inFile(setting).map(origin -> origin.place() + ": ").orElse("") + message);
  }

  /** Returns the loader that the settings of {@link Command#reading} describe. */
  ReportLoader loader() {
    Exclusions.Builder exclusions = Exclusions.builder();
    MarkerSettings.addTo(exclusions, this);
    FilterSettings.addTo(exclusions, given);
    ReportLoader loader =
        Covbridge.loader()
            .formats(formats)
            .paths(PathSettings.rules(given))
            .sources(PathSettings.sources(this))
            .exclusions(exclusions.build())
            .onDiagnostic(this)
            .onProgress(caller.progress()::read);
    FilterSettings.addTo(loader, given);
    RunSettings.addTo(loader, this);
    return loader;
  }

  /** Returns the writer that those settings describe. */
  ReportWriter writer() {
    return Covbridge.writer()
        .formats(formats)
        .sources(PathSettings.sources(this))
        .demangler(FilterSettings.demangler(given))
        .parallelism(RunSettings.parallelism(given))
        .allWarnings(given.isOn(RunSettings.ALL_WARNINGS))
        .onDiagnostic(this);
  }

  /** Returns the inputs that a setting names. */
  List<Input> inputs(Setting<InputName> setting) {
    List<Input> inputs = new ArrayList<>();
    given.each(setting, name -> inputs.add(input(name)));
    return inputs;
  }

  Input input(InputName named) {
    return named
        .input()
        .orElseGet(this::standardInput)
        .ofTest(named.isLabelled() ? named.label() : "");
  }

  private Input standardInput() {
    if (standardInputTaken) {
      throw new IllegalArgumentException("standard input (-) can be named only once");
    }
    standardInputTaken = true;
    return Input.of(caller.in(), "standard input");
  }

  /** Prints a command's result in the style that a setting such as {@code --format} names. */
  void print(Setting<String> format, Function<Style, String> view) throws ReportException {
    Style style = Style.valueOf(given.get(format).orElse("text").toUpperCase(Locale.ROOT));
    String text =
        view.apply(style == Style.TEXT && caller.hasColour() ? Style.COLOURED_TEXT : style);
    caller.progress().stop();
    caller.print(text);
    if (style == Style.MARKDOWN && text.getBytes(UTF_8).length >= STEP_SUMMARY_LIMIT) {
      accept(
          Diagnostic.of(
                  Kind.LARGE_OUTPUT,
                  "the Markdown is over 1 MiB, and GitHub drops a step summary of that size")
              .withAdvice("list fewer files, as with summary --by directory"));
    }
  }
}
