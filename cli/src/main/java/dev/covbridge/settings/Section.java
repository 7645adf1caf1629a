package dev.covbridge.settings;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The settings under one heading of the help. Each method declares one more. */
public final class Section {
  private final String heading;
  private final List<Setting<?>> settings = new ArrayList<>();

  /** Creates a section. A command's own settings have an empty heading. */
  public Section(String heading) {
    this.heading = heading;
  }

  /** Returns the heading. */
  public String heading() {
    return heading;
  }

  /** Returns the settings, in the order of their declaration. */
  public List<Setting<?>> settings() {
    return List.copyOf(settings);
  }

  /** Declares a setting that is on or off. */
  public Setting<Boolean> flag(String key, String help) {
    return add(key, ValueType.FLAG, "", help);
  }

  /** Declares any text. */
  public Setting<String> text(String key, String label, String help) {
    return add(key, ValueType.TEXT, label, help);
  }

  /** Declares one of some words, given as in {@code text|json}. The value is in lower case. */
  public Setting<String> choice(String key, String words, String help) {
    return add(key, ValueType.CHOICE, words, help);
  }

  /** Declares two texts with {@code =} between them, given as in {@code FROM=TO}. */
  public Setting<Map.Entry<String, String>> pair(String key, String label, String help) {
    return add(key, ValueType.PAIR, label, help);
  }

  /** Declares a Java regex. */
  public Setting<Pattern> regex(String key, String help) {
    return add(key, ValueType.REGEX, "REGEX", help);
  }

  /** Declares a percentage from 0 to 100. */
  public Setting<BigDecimal> percent(String key, String help) {
    return add(key, ValueType.PERCENT, "PERCENT", help);
  }

  /** Declares a number of bytes. */
  public Setting<Long> size(String key, String help) {
    return add(key, ValueType.SIZE, "SIZE", help);
  }

  /** Declares a number from 1 to 9999. */
  public Setting<Integer> count(String key, String help) {
    return add(key, ValueType.COUNT, "N", help);
  }

  /** Declares the path of a file or a folder. */
  public Setting<Path> path(String key, String label, String help) {
    return add(key, ValueType.PATH, label, help);
  }

  /** Declares a folder that other paths start from, and in which nothing is read for that. */
  public Setting<Path> base(String key, String help) {
    return add(key, ValueType.BASE, "DIR", help);
  }

  /** Declares something to read: a path, a glob or standard input. */
  public Setting<InputName> input(String key, String label, String help) {
    return add(key, ValueType.INPUT, label, help);
  }

  /** Declares the name of a file or folder to write. It is {@code -} for standard output. */
  public Setting<String> output(String key, String help) {
    return add(key, ValueType.OUTPUT, "FILE", help);
  }

  /** Declares an output with a name before it, given as in {@code FORMAT=FILE}. */
  public Setting<Map.Entry<String, String>> namedOutput(String key, String label, String help) {
    return add(key, ValueType.NAMED_OUTPUT, label, help);
  }

  /** Declares the name or path of a program to run. */
  public Setting<String> program(String key, String help) {
    return add(key, ValueType.PROGRAM, "PROGRAM", help);
  }

  /** Declares a program to run, with its arguments. */
  public Setting<List<String>> command(String key, String help) {
    return add(key, ValueType.COMMAND, "COMMAND", help);
  }

  private <T> Setting<T> add(String key, ValueType type, String label, String help) {
    Setting<T> setting = new Setting<>(key, type, label, help);
    settings.add(setting);
    return setting;
  }
}
