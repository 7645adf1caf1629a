package dev.covbridge.commands;

import dev.covbridge.settings.InputName;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A command: its help, its settings and its work. */
public abstract class Command {
  /** The commands, in the order of the help. */
  public static final List<String> NAMES =
      List.of("convert", "capture", "check", "summary", "diff", "tests", "formats");

  /** The work of a command whose settings are known to be valid. */
  public interface Work {
    /** Does it, and returns why each failed gate failed. */
    List<String> run() throws IOException;
  }

  private final String name;
  private final String description;
  private final List<String> examples;

  Command(String name, String description, String... examples) {
    this.name = name;
    this.description = description;
    this.examples = List.of(examples);
  }

  /** Returns one of the {@link #NAMES}. No other command's settings are built. */
  public static Command named(String name) {
    return switch (name) {
      case "convert" -> new ConvertCommand();
      case "capture" -> new CaptureCommand();
      case "check" -> new CheckCommand();
      case "summary" -> new SummaryCommand();
      case "diff" -> new DiffCommand();
      case "tests" -> new TestsCommand();
      case "formats" -> new FormatsCommand();
      default -> throw new IllegalArgumentException("there is no command " + name);
    };
  }

  /** Returns its name. */
  public final String name() {
    return name;
  }

  /** Returns what it does, in a sentence. */
  public final String description() {
    return description;
  }

  /** Returns command lines that show its use. */
  public final List<String> examples() {
    return examples;
  }

  /** Returns its settings under their headings. */
  public abstract List<Section> sections();

  /** Returns the settings of all its sections. */
  public final List<Setting<?>> settings() {
    List<Setting<?>> all = new ArrayList<>();
    for (Section section : sections()) {
      all.addAll(section.settings());
    }
    return all;
  }

  /** Returns all its settings, with that of its {@link #inputs}. */
  public final List<Setting<?>> settingsAndInputs() {
    List<Setting<?>> all = settings();
    inputs().ifPresent(all::add);
    return all;
  }

  /** Returns the setting that holds the arguments without an option, if it takes any. */
  public Optional<Setting<InputName>> inputs() {
    return Optional.of(RunSettings.INPUTS);
  }

  /** Returns what one of those arguments is. */
  public String inputsHelp() {
    return RunSettings.INPUTS.help();
  }

  /**
   * Checks the settings, and reads no report yet.
   *
   * @throws IllegalArgumentException for a mistake in them
   */
  public abstract Work prepare(Job job);

  /** Declares {@code --format} for a command that prints a table. */
  static Setting<String> styleIn(Section section) {
    return section.choice("format", "text|markdown|json", "How to print. Default: text.");
  }

  /** Returns some sections, followed by those of every command that reads reports. */
  static List<Section> reading(Section... own) {
    List<Section> all = new ArrayList<>(List.of(own));
    all.addAll(
        List.of(
            PathSettings.SECTION,
            MarkerSettings.SECTION,
            FilterSettings.SECTION,
            GateSettings.SECTION,
            RunSettings.SECTION,
            ConfigSettings.SECTION));
    return all;
  }
}
