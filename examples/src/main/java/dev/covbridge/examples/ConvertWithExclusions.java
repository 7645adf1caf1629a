package dev.covbridge.examples;

import dev.covbridge.Covbridge;
import dev.covbridge.exclude.Markers;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.nio.file.Path;

/** Converts a report of any format to any other, without what markers and filters exclude. */
public final class ConvertWithExclusions {
  private ConvertWithExclusions() {}

  /** Takes an input, the checkout that it calls {@code /project}, a format and an output. */
  public static void main(String[] args) throws IOException {
    Path input = Path.of(args[0]);
    Path checkout = Path.of(args[1]);
    String format = args[2];
    Path output = Path.of(args[3]);

    Sources sources = Sources.under(checkout);
    Report report =
        Covbridge.loader()
            .mapPath("/project", "")
            .exclude("third_party/*")
            .exclusions(Markers.defaults(), sources)
            .onDiagnostic(System.err::println)
            .load(input);
    Covbridge.writer()
        .sources(sources)
        .onDiagnostic(System.err::println)
        .write(report, format, output);

    System.out.println("excluded " + report.excluded().lines().total() + " lines");
  }
}
