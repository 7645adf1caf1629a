package dev.covbridge.exclude;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Level;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One source, a report with a count on each of its lines, and what exclusions make of it. */
final class Marked {
  final List<Diagnostic> said = new ArrayList<>();
  final FileCoverage.Builder file;
  private final String source;

  /** Starts with every line at count 0. */
  Marked(String path, String... lines) {
    source = String.join("\n", lines) + "\n";
    file = FileCoverage.builder(path);
    IntStream.rangeClosed(1, lines.length).forEach(line -> file.addLine(line, 0));
  }

  FileCoverage apply(Exclusions.Builder rules) throws IOException {
    return rules
        .build()
        .apply(Report.of(file.build()), path -> Optional.of(source.getBytes(UTF_8)), said::add)
        .files()
        .get(0);
  }

  FileCoverage apply(Markers markers) throws IOException {
    return apply(Exclusions.builder().markers(markers));
  }

  /** Returns the ranges of lines that are gone from {@code result}. */
  String gone(FileCoverage result) {
    Lines before = file.build().lines();
    return before.select(i -> result.lineCount(before.number(i)).isEmpty()).ranges().toString();
  }

  List<String> warnings() {
    return said.stream().filter(d -> d.level() == Level.WARNING).map(Diagnostic::toString).toList();
  }
}
