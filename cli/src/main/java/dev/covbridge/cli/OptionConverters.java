package dev.covbridge.cli;

import dev.covbridge.demangle.Demangler;
import dev.covbridge.io.Parallelism;
import java.io.File;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Turns option values into types, with the cause in a few words where that fails. */
final class OptionConverters {
  private OptionConverters() {}

  /** A Java regex. */
  static final class Regex implements ITypeConverter<Pattern> {
    @Override
    public Pattern convert(String text) {
      try {
        return Pattern.compile(text);
      } catch (PatternSyntaxException e) {
        throw new TypeConversionException(
            "invalid regex '"
                + text
                + "': "
                + e.getDescription()
                + (e.getIndex() < 0
                    ? ""
                    : " near character " + Math.min(text.length(), e.getIndex() + 1)));
      }
    }
  }

  /** A percentage, with or without its sign. */
  static final class Percent implements ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String text) {
      if (!text.matches("([0-9]{1,3}(\\.[0-9]*)?|\\.[0-9]+)%?")
          || new BigDecimal(text.replace("%", "")).compareTo(BigDecimal.valueOf(100)) > 0) {
        throw new TypeConversionException("'" + text + "' is not a percentage from 0 to 100");
      }
      return new BigDecimal(text.replace("%", ""));
    }
  }

  /** Bytes, in powers of 1024 unless the unit is kB, MB or GB. */
  static final class Size implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      Matcher size =
          Pattern.compile("(?i)([0-9]{1,12}(?:\\.[0-9]+)?) ?(?:([kmg])(i?b|i)?|b)?").matcher(text);
      long bytes = 0;
      if (size.matches()) {
        int power =
            size.group(2) == null ? 0 : "kmg".indexOf(size.group(2).toLowerCase(Locale.ROOT)) + 1;
        bytes =
            (long)
                (Double.parseDouble(size.group(1))
                    * Math.pow("b".equalsIgnoreCase(size.group(3)) ? 1000 : 1024, power));
      }
      if (bytes < 1) {
        throw new TypeConversionException("'" + text + "' is not a size such as 500K or 10M");
      }
      return bytes;
    }
  }

  /** A number of threads. */
  static final class Threads implements ITypeConverter<Parallelism> {
    @Override
    public Parallelism convert(String text) {
      if (!text.matches("0*[1-9][0-9]{0,3}")) {
        throw new TypeConversionException("'" + text + "' is not a number from 1 to 9999");
      }
      return Parallelism.of(Integer.parseInt(text));
    }
  }

  /** Returns a program and its arguments, split at spaces outside quotes. No shell is involved. */
  static List<String> words(String command) {
    if (command.contains(" ") && new File(command).isFile()) {
      return List.of(command);
    }
    return Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)")
        .matcher(command)
        .results()
        .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
        .toList();
  }

  /** The command of a demangler. */
  static final class Program implements ITypeConverter<Demangler> {
    @Override
    public Demangler convert(String text) {
      List<String> words = words(text);
      if (words.isEmpty()) {
        throw new TypeConversionException("the command is empty");
      }
      return Demangler.command(words);
    }
  }
}
