package dev.covbridge.cli;

import dev.covbridge.ReportLoader;
import dev.covbridge.demangle.Demangler;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.exclude.NoiseFilter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that drop, fold, rename or repair functions and branches. */
final class FilterOptions {
  @Option(
      names = "--exclude-function",
      paramLabel = "REGEX",
      converter = OptionConverters.Regex.class,
      description = "Exclude functions with a match in their mangled or readable name.")
  List<Pattern> functions = new ArrayList<>();

  @Option(
      names = "--exclude-throw-branches",
      description = "Exclude the branches that exceptions take.")
  boolean throwBranches;

  @Option(
      names = "--filter",
      paramLabel = "NAME",
      split = ",",
      description =
          "Drop compiler noise, as lcov 2 does: brace, blank, line (both), range, branch, exception, trivial.")
  List<String> filters = new ArrayList<>();

  @Option(
      names = "--fold-instances",
      description = "Count functions that start at one place as one.")
  boolean fold;

  @Option(names = "--demangle", description = "Give C++ and Rust functions their readable names.")
  boolean demangle;

  @Option(
      names = "--demangler",
      paramLabel = "COMMAND",
      converter = OptionConverters.Program.class,
      description = "Demangle with this program, such as 'swift demangle --simplified'.")
  @Nullable Demangler demangler;

  @Option(
      names = "--repair",
      description = "Change or drop the functions and branches that genhtml 2 calls inconsistent.")
  boolean repair;

  void addTo(Exclusions.Builder exclusions) {
    functions.forEach(exclusions::function);
    if (throwBranches) {
      exclusions.throwBranches();
    }
    for (String name : filters) {
      named(name.strip()).forEach(exclusions::filter);
    }
  }

  void addTo(ReportLoader loader) {
    loader.foldInstances(fold).repair(repair);
    if (demangle || demangler != null) {
      loader.demangle(chosenDemangler());
    }
  }

  Demangler chosenDemangler() {
    return demangler != null ? demangler : Demangler.installed();
  }

  private static List<NoiseFilter> named(String name) {
    if (name.equals("line")) {
      return List.of(NoiseFilter.BRACE, NoiseFilter.BLANK);
    }
    List<String> names =
        Arrays.stream(NoiseFilter.values())
            .map(filter -> filter.name().toLowerCase(Locale.ROOT))
            .toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          "--filter has no "
              + Diagnostic.quote(name)
              + "; choose from "
              + String.join(", ", names));
    }
    return List.of(NoiseFilter.valueOf(name.toUpperCase(Locale.ROOT)));
  }
}
