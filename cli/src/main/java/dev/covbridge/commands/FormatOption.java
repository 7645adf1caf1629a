package dev.covbridge.commands;

import static java.util.stream.Collectors.joining;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.Format;
import dev.covbridge.io.Output;
import dev.covbridge.settings.Setting;
import java.util.List;

/** An option of an output's format, and the setting that gave it. */
record FormatOption(Setting<?> setting, String name, String value) {
  /**
   * Checks the value with each output that has the option, and tells whether there is one. Only a
   * file of settings may set an option for none, since it also serves runs with other outputs.
   */
  boolean isHeededBy(List<Output> outputs, Job job) {
    boolean heeded = false;
    for (Output output : outputs) {
      Format format = job.formats.forWriting(output.format());
      // Standard output cannot be split into files.
      if (format.options().contains(name)
          && (output.path().isPresent() || !name.equals("split-size"))) {
        try {
          format.checkOption(name, value);
        } catch (IllegalArgumentException e) {
          throw job.mistake(setting, String.valueOf(e.getMessage()));
        }
        heeded = true;
      }
    }
    if (!heeded) {
      String able = formatsWithIt(job);
      if (job.given.inFile(setting).isEmpty()) {
        String shown = job.spell(setting) + (name.equals(setting.key()) ? "" : " " + name);
        throw new IllegalArgumentException(shown + " needs an output in the format " + able);
      }
    }
    return heeded;
  }

  private String formatsWithIt(Job job) {
    String able =
        job.formats.all().stream()
            .filter(format -> format.options().contains(name))
            .map(Format::id)
            .collect(joining(" or "));
    if (able.isEmpty()) {
      String known =
          job.formats.all().stream()
              .flatMap(format -> format.options().stream())
              .distinct()
              .sorted()
              .collect(joining(", "));
      throw job.mistake(
          setting, "no format has the option " + Diagnostic.quote(name) + "; choose from " + known);
    }
    return able;
  }
}
