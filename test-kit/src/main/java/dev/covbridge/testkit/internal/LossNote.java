package dev.covbridge.testkit.internal;

import static java.util.stream.Collectors.joining;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What covbridge said that an output could not hold.
 *
 * @param text the note, or the empty string if nothing was lost
 */
public record LossNote(String text) {
  /** Finds the note among the diagnostics of a writer. */
  public static LossNote in(List<Diagnostic> diagnostics) {
    return new LossNote(
        diagnostics.stream()
            .filter(d -> d.kind() == Kind.LOSS)
            .map(Diagnostic::message)
            .collect(joining(", ")));
  }

  /** Tells whether the note names a feature. */
  public boolean names(Feature feature) {
    String names = Pattern.quote(feature.describe(1)) + "|[0-9]+ " + Pattern.quote(feature.label());
    return Pattern.compile(" (" + names + ")(,| and |$)").matcher(text).find();
  }
}
