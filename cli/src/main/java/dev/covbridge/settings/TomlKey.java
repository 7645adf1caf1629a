package dev.covbridge.settings;

import dev.covbridge.source.SourceText;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * A key of a TOML file, with its value. Only this class knows the TOML library, which is loaded
 * with the first file.
 */
public final class TomlKey {
  private final Path file;
  private final String key;
  private final Object value;
  private final Origin origin;
  private final String prefix;

  private TomlKey(Path file, String key, Object value, String name, int line) {
    this.file = file;
    this.key = key;
    this.value = value;
    this.prefix = name.isEmpty() ? "" : name + ".";
    this.origin = new Origin(file.resolveSibling(""), name, file + ":" + line);
  }

  /**
   * Returns a file's top-level table.
   *
   * @throws IllegalArgumentException if it cannot be read, or is no TOML
   */
  public static TomlKey read(Path file) {
    TomlParseResult table;
    try {
      table =
          Toml.parse(
              String.join("\n", SourceText.lines(file.toString(), Files.readAllBytes(file))));
    } catch (IOException e) {
      String cause =
          Files.isDirectory(file)
              ? "it is a folder"
              : Files.exists(file) ? e.toString() : "no such file";
      throw new IllegalArgumentException(file + ": cannot be read: " + cause, e);
    }
    if (table.hasErrors()) {
      TomlParseError first = table.errors().get(0);
      throw new IllegalArgumentException(
          file
              + ":"
              + first.position().line()
              + ":"
              + first.position().column()
              + ": "
              + first.getMessage());
    }
    return new TomlKey(file, "", table, "", 1);
  }

  /** Returns the last part of its dotted key. */
  public String key() {
    return key;
  }

  /** Returns its folder, its whole dotted key, and its line. */
  public Origin origin() {
    return origin;
  }

  /** Tells whether its value is a table. */
  public boolean isTable() {
    return value instanceof TomlTable;
  }

  /** Tells whether its value is a text in quotes. */
  public boolean isText() {
    return value instanceof String;
  }

  /** Returns the entries of a table, in the file's order. */
  public List<TomlKey> entries() {
    if (!(value instanceof TomlTable table)) {
      throw origin.mistake("must be a table, as in [" + origin.name() + "]");
    }
    List<TomlKey> entries = new ArrayList<>();
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      String inner = entry.getKey();
      int line = Objects.requireNonNull(table.inputPositionOf(List.of(inner))).line();
      entries.add(new TomlKey(file, inner, entry.getValue(), prefix + inner, line));
    }
    return entries;
  }

  /** Returns each element of an array with its own line, or else this entry alone. */
  public List<TomlKey> elements() {
    if (!(value instanceof TomlArray array)) {
      return List.of(this);
    }
    return IntStream.range(0, array.size())
        .mapToObj(
            i ->
                new TomlKey(
                    file,
                    key,
                    array.get(i),
                    origin.name(),
                    Objects.requireNonNull(array.inputPositionOf(i)).line()))
        .toList();
  }

  /** Returns a single value as the command line would spell it. Any value may be in quotes. */
  public String text(ValueType type) {
    boolean isNumber = value instanceof Long || value instanceof Double;
    if (value instanceof String
        || (type == ValueType.FLAG && value instanceof Boolean)
        || (isNumber && type.isNumber())) {
      return value instanceof Double number && Double.isFinite(number)
          ? BigDecimal.valueOf(number).toPlainString()
          : value.toString();
    }
    String expected =
        type == ValueType.FLAG
            ? "true or false"
            : type.isNumber() ? "a number" : "a text in quotes";
    throw origin.mistake(
        "must be " + expected + (value instanceof TomlArray ? ", not a list" : ""));
  }

  /** Returns the error for a key that is none of the known ones. */
  public IllegalArgumentException unknown(Collection<String> known) {
    return origin.mistake("unknown key; did you mean " + Nearest.to(key, known) + "?");
  }
}
