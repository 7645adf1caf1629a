package dev.covbridge.settings;

import java.util.List;

/**
 * The declaration of one setting, which a {@link Section} makes.
 *
 * @param <T> what each of its values is parsed into
 */
public final class Setting<T> {
  private final String key;
  private final ValueType type;
  private final String label;
  private final String help;
  private String letter = "";
  private boolean repeatable;
  private boolean globOfInputs;
  private String group = "";

  Setting(String key, ValueType type, String label, String help) {
    this.key = key;
    this.type = type;
    this.label = label;
    this.help = help;
  }

  /** Gives it a short option, such as {@code -o}. */
  public Setting<T> withLetter(char letter) {
    this.letter = "-" + letter;
    return this;
  }

  /** Makes each value add to the earlier ones, in place of replacing them. */
  public Setting<T> repeatable() {
    repeatable = true;
    return this;
  }

  /** Makes the caller's value for any setting of this group replace the file's for all of them. */
  public Setting<T> inGroup(String group) {
    this.group = group;
    return this;
  }

  /** Says that each value starts with a glob for the names of inputs. */
  public Setting<T> globOfInputs() {
    globOfInputs = true;
    return this;
  }

  /** Returns its key in covbridge.toml, which is its long option without the dashes. */
  public String key() {
    return key;
  }

  /** Returns its options: the short one, where it has one, and the long one. */
  public List<String> options() {
    return letter.isEmpty() ? List.of("--" + key) : List.of(letter, "--" + key);
  }

  /** Returns how its values are parsed. */
  public ValueType type() {
    return type;
  }

  /** Returns what stands for its value in the help, such as {@code FILE}. A flag has none. */
  public String label() {
    return label;
  }

  /** Returns its description in the help and the manual. */
  public String help() {
    return help;
  }

  /** Returns the words that it takes, if it is a choice. */
  public List<String> choices() {
    return type == ValueType.CHOICE ? List.of(label.split("\\|")) : List.of();
  }

  /** Tells whether it takes several values. */
  public boolean isRepeatable() {
    return repeatable;
  }

  /** Tells whether each value starts with a glob for the names of inputs. */
  public boolean isGlobOfInputs() {
    return globOfInputs;
  }

  @SuppressWarnings("unchecked") // Section pairs each type with its class.
  T cast(Object parsed) {
    return (T) parsed;
  }

  boolean replaces(Setting<?> other) {
    return group.isEmpty() ? equals(other) && !repeatable : group.equals(other.group);
  }
}
