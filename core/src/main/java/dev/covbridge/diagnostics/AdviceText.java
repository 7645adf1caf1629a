package dev.covbridge.diagnostics;

import static dev.covbridge.diagnostics.SettingName.DEMANGLER;
import static dev.covbridge.diagnostics.SettingName.INPUT_ROOT;
import static dev.covbridge.diagnostics.SettingName.KEEP_GOING;
import static dev.covbridge.diagnostics.SettingName.MAP_PATH;
import static dev.covbridge.diagnostics.SettingName.PATCH_ROOT;
import static dev.covbridge.diagnostics.SettingName.SKIP_INPUT;
import static dev.covbridge.diagnostics.SettingName.SOURCE_ROOT;
import static dev.covbridge.diagnostics.SettingName.SPLIT_SIZE;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;

/** What to do next, with a {@code %s} in the text for each of the settings. */
record AdviceText(String text, List<SettingName> settings) implements Serializable {
  static AdviceText of(String text, SettingName... settings) {
    return new AdviceText(Diagnostic.escape(text), List.of(settings));
  }

  /** Returns what helps with any diagnostic of a kind, whichever format or step reports it. */
  static AdviceText usualFor(Kind kind) {
    return switch (kind) {
      case MALFORMED_INPUT -> of("make the file again, or skip what is broken with %s", KEEP_GOING);
      case LARGE_OUTPUT -> of("%s 10M writes it in parts", SPLIT_SIZE);
      case NOT_DEMANGLED -> of("install binutils or LLVM, or name a program with %s", DEMANGLER);
      case OWN_OUTPUT_READ -> of("leave it out with %s", SKIP_INPUT);
      case SHARED_PATH -> of("say where each report's paths start with %s", INPUT_ROOT);
      case SOURCES_NOT_SHOWN, SOURCES_NOT_FOUND ->
          of(
              "name their folder with %s, or move their paths into one with %s",
              SOURCE_ROOT, MAP_PATH);
      case PATCH_MISMATCH ->
          of(
              "if the patch touches measured code, line the paths up with %s, %s, %s or %s",
              SOURCE_ROOT, MAP_PATH, INPUT_ROOT, PATCH_ROOT);
      default -> of("");
    };
  }

  String spelled(Function<SettingName, String> spelling) {
    String[] pieces = text.split("%s", settings.size() + 1);
    StringBuilder whole = new StringBuilder(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      whole.append(spelling.apply(settings.get(i - 1))).append(pieces[i]);
    }
    return whole.toString();
  }
}
