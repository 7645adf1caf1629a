package dev.covbridge.internal.pipeline.read;

import static java.util.Objects.requireNonNull;

import dev.covbridge.merge.Merger;
import dev.covbridge.model.Report;
import dev.covbridge.path.FileSelection;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Adds up the reports that count. Nothing is ever taken out again. Thread-safe. */
final class ReportSum {
  private final Reading reading;
  private final FileSelection selection;
  private final Merger union = new Merger();
  private final Map<String, Merger> byLabel = new HashMap<>();
  private final PlacedLines neighbours;
  private final SharedPaths sharedPaths;
  private final ForeignSpellings foreignSpellings;
  private final ReportFindings findings;

  /** One of the paths that were read, for a message about globs that keep no file. */
  private final AtomicReference<String> samplePath = new AtomicReference<>("");

  /** Creates an empty sum. That of a baseline or an operand is given that of the main inputs. */
  ReportSum(
      Reading reading, Set<String> labels, FileSelection selection, @Nullable ReportSum main) {
    this.reading = reading;
    this.selection = selection;
    this.neighbours = new PlacedLines(reading.checkout(), main == null ? null : main.neighbours);
    this.sharedPaths = new SharedPaths(reading.checkout());
    this.foreignSpellings = new ForeignSpellings(reading.settings().paths(), reading.checkout());
    this.findings = new ReportFindings(reading);
    if (labels.size() > 1) {
      labels.forEach(label -> byLabel.put(label, new Merger()));
    }
  }

  void add(PlacedReport report) throws IOException {
    findings.addCounted(report);
    sharedPaths.addNamesWithoutSource(report);
    if (!report.files().isEmpty()) {
      String first = report.files().get(0).path();
      samplePath.accumulateAndGet(first, (a, b) -> a.isEmpty() || b.compareTo(a) < 0 ? b : a);
    }
    reading.idleThreads().map(report.files(), file -> add(file, report.input().labels()));
  }

  /** Adds a record if its file may stay, and tells whether it did. */
  private boolean add(PlacedFile file, Set<String> labels) {
    neighbours.add(file);
    sharedPaths.add(file);
    boolean admitted = false;
    for (String spelled : file.spellings()) {
      admitted |= selection.admits(spelled, file.path());
    }
    if (admitted) {
      foreignSpellings.add(file);
      union.add(file.file());
      for (String label : byLabel.isEmpty() ? Set.<String>of() : labels) {
        requireNonNull(byLabel.get(label)).add(file.file());
      }
    }
    return admitted;
  }

  /** Returns the merge of all reports, and warns of the paths that may be of several files. */
  Report union() {
    Report report = union.result(reading.log());
    sharedPaths.warn(selection.select(report), reading.log());
    return report;
  }

  Report part(String label) {
    return requireNonNull(byLabel.get(label)).result(said -> {});
  }

  Optional<String> samplePath() {
    return Optional.of(requireNonNull(samplePath.get())).filter(path -> !path.isEmpty());
  }

  FileSelection selection() {
    return selection;
  }

  PlacedLines neighbours() {
    return neighbours;
  }

  ForeignSpellings foreignSpellings() {
    return foreignSpellings;
  }

  ReportFindings findings() {
    return findings;
  }
}
