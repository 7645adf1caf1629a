package dev.covbridge.format;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.lists.NameIndex;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Tells apart functions of one name, for formats that identify a function by its name alone: all
 * but the first get {@code @line} when written, and lose it when read.
 */
final class UniqueNames {
  private UniqueNames() {}

  /** Returns a name for each function of a file, in their order, and warns of those it changed. */
  static List<String> of(FileCoverage file, WriteContext context) {
    List<String> names = new ArrayList<>(file.functions().size());
    NameIndex taken = new NameIndex(file.functions().size());
    // Functions beside statements come from Istanbul, which names them without their scope.
    Kind kind = file.statements().size() > 0 ? Kind.REPEATED_NAME : Kind.RENAMED_FUNCTION;
    for (FunctionCoverage function : file.functions()) {
      String name = function.name();
      while (taken.numberOf(name, name.hashCode()) < names.size()) {
        name += "@" + function.startLine();
      }
      if (name.length() > function.name().length()) {
        String message =
            "function "
                + Diagnostic.quote(function.name())
                + " also starts on an earlier line; written as "
                + Diagnostic.quote(name);
        context.report(
            Diagnostic.of(kind, Position.of(file.path(), function.startLine()), message));
      }
      names.add(name);
    }
    return names;
  }

  /** Strips {@code @line} from each function that starts on that line and has a namesake. */
  static List<FunctionCoverage> undo(List<FunctionCoverage> functions) {
    List<FunctionCoverage> restored = null;
    Map<String, Integer> firstLines = null;
    for (int i = 0; i < functions.size(); i++) {
      FunctionCoverage function = functions.get(i);
      String name = function.name();
      if (name.charAt(name.length() - 1) != '0' + function.startLine() % 10) {
        continue;
      }
      int at = name.length() - Integer.toString(function.startLine()).length() - 1;
      if (at > 0
          && name.charAt(at) == '@'
          && name.endsWith(Integer.toString(function.startLine()))) {
        if (firstLines == null) {
          firstLines =
              functions.stream()
                  .collect(
                      Collectors.toMap(
                          FunctionCoverage::name, FunctionCoverage::startLine, Math::min));
        }
        if (firstLines.getOrDefault(name.substring(0, at), Integer.MAX_VALUE)
            < function.startLine()) {
          String readable =
              function.statedReadableName().equals(name) ? "" : function.statedReadableName();
          restored = restored == null ? new ArrayList<>(functions) : restored;
          restored.set(i, function.withName(name.substring(0, at)).withReadableName(readable));
        }
      }
    }
    return restored == null ? functions : restored;
  }
}
