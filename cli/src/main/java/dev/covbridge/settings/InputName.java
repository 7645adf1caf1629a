package dev.covbridge.settings;

import dev.covbridge.internal.helper.files.ShellGlob;
import dev.covbridge.io.Input;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;

/**
 * An input as the user named it.
 *
 * @param label the text before {@code =} in {@code LABEL=INPUT}, or else the whole text
 * @param input the path or glob, or nothing for {@code -}, which is standard input
 * @param isLabelled whether it was given as {@code LABEL=INPUT}
 */
public record InputName(String label, Optional<Input> input, boolean isLabelled) {
  /** A file that exists is taken by its name, whatever signs that has. */
  static InputName parse(String text, Path folder, boolean mayHaveLabel) {
    int equals = text.indexOf('=');
    boolean labelled =
        mayHaveLabel
            && equals > 0
            && text.lastIndexOf('/', equals) < 0
            && !new File(ShellGlob.from(folder, text)).exists();
    String name = labelled ? text.substring(equals + 1) : text;
    return new InputName(
        labelled ? text.substring(0, equals) : text,
        name.equals("-") ? Optional.empty() : Optional.of(Input.named(name, folder)),
        labelled);
  }
}
