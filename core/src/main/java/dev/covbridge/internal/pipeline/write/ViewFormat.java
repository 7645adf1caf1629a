package dev.covbridge.internal.pipeline.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Support;
import dev.covbridge.format.WriteContext;
import dev.covbridge.summary.Verdict;
import dev.covbridge.summary.VerdictFormat;
import dev.covbridge.summary.VerdictView;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One of the forms of {@link VerdictView}, so that it is written as a plug-in's format is.
 *
 * @param id the form's ID
 */
public record ViewFormat(String id) implements VerdictFormat {
  /** Returns all formats of a verdict by ID: the views, then those of the plug-ins. */
  public static Map<String, VerdictFormat> with(Formats plugIns) {
    Map<String, VerdictFormat> all = new LinkedHashMap<>();
    VerdictView.formats().forEach(id -> all.put(id, new ViewFormat(id)));
    plugIns.all().stream()
        .filter(VerdictFormat.class::isInstance)
        .forEach(format -> all.putIfAbsent(format.id(), (VerdictFormat) format));
    return all;
  }

  /** Returns the format of an ID, or throws {@link IllegalArgumentException}. */
  public static VerdictFormat find(String id, Formats plugIns) {
    Map<String, VerdictFormat> all = with(plugIns);
    VerdictFormat format = all.get(id);
    if (format == null) {
      throw new IllegalArgumentException(
          "cannot write a verdict as "
              + Diagnostic.quote(id)
              + "; choose from "
              + String.join(", ", all.keySet()));
    }
    return format;
  }

  @Override
  public String description() {
    return "A verdict as " + id;
  }

  @Override
  public Support support(Feature feature) {
    return Support.NONE;
  }

  @Override
  public void write(Verdict verdict, WriteContext context) throws IOException {
    context.open().write(VerdictView.of(verdict).render(id).getBytes(UTF_8));
  }
}
