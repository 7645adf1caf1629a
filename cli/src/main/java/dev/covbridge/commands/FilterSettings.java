package dev.covbridge.commands;

import dev.covbridge.ReportLoader;
import dev.covbridge.demangle.Demangler;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.exclude.NoiseFilter;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The settings that drop, fold, rename or repair functions and branches. */
final class FilterSettings {
  static final Section SECTION = new Section("Filters");

  private static final Setting<Pattern> EXCLUDE_FUNCTION =
      SECTION
          .regex(
              "exclude-function",
              "Exclude functions with a match in their mangled or readable name.")
          .repeatable();
  private static final Setting<Boolean> EXCLUDE_THROW_BRANCHES =
      SECTION.flag("exclude-throw-branches", "Exclude the branches that exceptions take.");
  private static final Setting<String> FILTER =
      SECTION
          .text(
              "filter",
              "NAME",
              "Drop compiler noise, as lcov 2 does: brace, blank, line (both), range, branch, exception, trivial, missing (files whose source is gone).")
          .repeatable();
  private static final Setting<Boolean> FOLD_INSTANCES =
      SECTION.flag("fold-instances", "Count functions that start at one place as one.");
  private static final Setting<Boolean> DEMANGLE =
      SECTION.flag("demangle", "Give C++ and Rust functions their readable names.");
  private static final Setting<List<String>> DEMANGLER =
      SECTION.command(
          "demangler", "Demangle with this program, such as 'swift demangle --simplified'.");
  private static final Setting<Boolean> REPAIR =
      SECTION.flag(
          "repair", "Change or drop the functions and branches that genhtml 2 calls inconsistent.");

  private FilterSettings() {}

  static void addTo(Exclusions.Builder exclusions, Settings given) {
    given.each(EXCLUDE_FUNCTION, exclusions::function);
    if (given.isOn(EXCLUDE_THROW_BRANCHES)) {
      exclusions.throwBranches();
    }
    given.each(
        FILTER,
        names ->
            Stream.of(names.split(","))
                .flatMap(name -> named(name.strip()))
                .forEach(exclusions::filter));
  }

  static void addTo(ReportLoader loader, Settings given) {
    loader.foldInstances(given.isOn(FOLD_INSTANCES)).repair(given.isOn(REPAIR));
    if (given.isOn(DEMANGLE) || given.has(DEMANGLER)) {
      loader.demangle(demangler(given));
    }
  }

  static Demangler demangler(Settings given) {
    Optional<List<String>> command = given.get(DEMANGLER);
    return command.isPresent() ? Demangler.command(command.get()) : Demangler.installed();
  }

  private static Stream<NoiseFilter> named(String name) {
    if (name.equals("line")) {
      return Stream.of(NoiseFilter.BRACE, NoiseFilter.BLANK);
    }
    List<String> names =
        Arrays.stream(NoiseFilter.values())
            .map(filter -> filter.name().toLowerCase(Locale.ROOT))
            .toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          "there is no " + Diagnostic.quote(name) + "; choose from " + String.join(", ", names));
    }
    return Stream.of(NoiseFilter.valueOf(name.toUpperCase(Locale.ROOT)));
  }
}
