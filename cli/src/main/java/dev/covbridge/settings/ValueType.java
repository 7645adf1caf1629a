package dev.covbridge.settings;

import dev.covbridge.internal.helper.files.ShellGlob;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** How the text of a setting becomes its value. {@link Section} describes each type. */
public enum ValueType {
  FLAG,
  TEXT,
  CHOICE,
  PAIR,
  REGEX,
  PERCENT,
  SIZE,
  COUNT,
  PATH,
  BASE,
  INPUT,
  OUTPUT,
  NAMED_OUTPUT,
  PROGRAM,
  COMMAND;

  private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout", "/dev/fd/1");

  /**
   * Returns the value.
   *
   * @param folder where a relative path starts from
   * @throws IllegalArgumentException with the cause in a few words
   */
  Object parse(Setting<?> setting, String text, Path folder) {
    return switch (this) {
      case FLAG -> !text.isEmpty() && choice(text, List.of("true", "false")).equals("true");
      case TEXT -> text;
      case CHOICE -> choice(text, setting.choices());
      case PAIR -> pair(text, setting.label());
      case REGEX -> regex(text);
      case PERCENT -> percent(text);
      case SIZE -> size(text);
      case COUNT -> count(text);
      case PATH, BASE -> folder.resolve(text);
      case INPUT -> InputName.parse(text, folder, setting.isRepeatable());
      case OUTPUT -> output(text, folder);
      case NAMED_OUTPUT -> namedOutput(pair(text, setting.label()), folder);
      case PROGRAM -> program(text, folder);
      case COMMAND -> command(text, folder);
    };
  }

  boolean isNumber() {
    return this == PERCENT || this == SIZE || this == COUNT;
  }

  private static IllegalArgumentException isNot(String text, String expected) {
    return new IllegalArgumentException("'" + text + "' is not " + expected);
  }

  private static String choice(String text, List<String> words) {
    String word = text.toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw isNot(text, "one of " + String.join(", ", words));
    }
    return word;
  }

  private static Map.Entry<String, String> pair(String text, String form) {
    int equals = text.indexOf('=');
    if (equals < 0) {
      throw isNot(text, form);
    }
    return Map.entry(text.substring(0, equals), text.substring(equals + 1));
  }

  private static Pattern regex(String text) {
    try {
      return Pattern.compile(text);
    } catch (PatternSyntaxException e) {
      String near =
          e.getIndex() < 0 ? "" : " near character " + Math.min(text.length(), e.getIndex() + 1);
      throw new IllegalArgumentException(
          "invalid regex '" + text + "': " + e.getDescription() + near, e);
    }
  }

  /** The percent sign is optional. */
  private static BigDecimal percent(String text) {
    if (!text.matches("([0-9]{1,3}(\\.[0-9]*)?|\\.[0-9]+)%?")
        || new BigDecimal(text.replace("%", "")).compareTo(BigDecimal.valueOf(100)) > 0) {
      throw isNot(text, "a percentage from 0 to 100");
    }
    return new BigDecimal(text.replace("%", ""));
  }

  /** Units are powers of 1024, but for kB, MB and GB. */
  private static long size(String text) {
    Matcher size =
        Pattern.compile("(?i)([0-9]{1,12}(?:\\.[0-9]+)?) ?(?:([kmg])(i?b|i)?|b)?").matcher(text);
    long bytes = 0;
    if (size.matches()) {
      int power =
          size.group(2) == null ? 0 : "kmg".indexOf(size.group(2).toLowerCase(Locale.ROOT)) + 1;
      int base = "b".equalsIgnoreCase(size.group(3)) ? 1000 : 1024;
      bytes = (long) (Double.parseDouble(size.group(1)) * Math.pow(base, power));
    }
    if (bytes < 1) {
      throw isNot(text, "a size such as 500K or 10M");
    }
    return bytes;
  }

  private static int count(String text) {
    if (!text.matches("0*[1-9][0-9]{0,3}")) {
      throw isNot(text, "a number from 1 to 9999");
    }
    return Integer.parseInt(text);
  }

  private static String output(String text, Path folder) {
    return STANDARD_OUTPUT.contains(text) ? "-" : ShellGlob.from(folder, text);
  }

  private static Map.Entry<String, String> namedOutput(
      Map.Entry<String, String> pair, Path folder) {
    return Map.entry(pair.getKey(), output(pair.getValue(), folder));
  }

  /** A bare name is looked up on the PATH. */
  private static String program(String text, Path folder) {
    return text.contains("/") ? ShellGlob.from(folder, text) : text;
  }

  /** Splits at spaces outside quotes. No shell is involved. */
  private static List<String> command(String text, Path folder) {
    if (text.contains(" ") && new File(ShellGlob.from(folder, text)).isFile()) {
      return List.of(ShellGlob.from(folder, text));
    }
    List<String> words = new ArrayList<>();
    Matcher found = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)").matcher(text);
    while (found.find()) {
      String word = found.group(found.group(1) != null ? 1 : found.group(2) != null ? 2 : 3);
      words.add(words.isEmpty() ? program(word, folder) : word);
    }
    if (words.isEmpty()) {
      throw new IllegalArgumentException("the command is empty");
    }
    return words;
  }
}
