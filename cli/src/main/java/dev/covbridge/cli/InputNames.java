package dev.covbridge.cli;

import dev.covbridge.io.Input;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns the arguments that name inputs into inputs. */
final class InputNames {
  private final InputStream standardInput;
  private boolean standardInputTaken;

  InputNames(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  /** Returns the inputs by label. One without {@code LABEL=} is its own label. */
  Map<String, List<Input>> byLabel(List<String> arguments) {
    Map<String, List<Input>> inputs = new LinkedHashMap<>();
    for (String argument : arguments) {
      int equals = argument.indexOf('=');
      boolean labelled =
          equals > 0 && argument.lastIndexOf('/', equals) < 0 && !new File(argument).exists();
      inputs
          .computeIfAbsent(
              labelled ? argument.substring(0, equals) : argument, label -> new ArrayList<>())
          .add(one(labelled ? argument.substring(equals + 1) : argument));
    }
    return inputs;
  }

  List<Input> all(List<String> arguments) {
    return byLabel(arguments).values().stream().flatMap(List::stream).toList();
  }

  Input one(String argument) {
    if (argument.isEmpty()) {
      throw new IllegalArgumentException("an input's name is empty");
    }
    if (argument.equals("-")) {
      if (standardInputTaken) {
        throw new IllegalArgumentException("standard input (-) can be named only once");
      }
      standardInputTaken = true;
      return Input.of(standardInput, "standard input");
    }
    boolean glob =
        argument.chars().anyMatch(c -> "*?[{".indexOf(c) >= 0) && !new File(argument).exists();
    return glob ? Input.matching(argument) : Input.of(Path.of(argument));
  }
}
