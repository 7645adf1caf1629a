package dev.covbridge.internal.read;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.Sources;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Maps, selects and merges each record as it is read, so that none is kept. Thread-safe. */
public final class Collector implements Consumer<FileCoverage> {
  private final PathRules rules;
  private final Sources sources;
  private final Merger merger = new Merger();
  private @Nullable String firstDropped;

  /** Creates a collector that holds the empty report. */
  public Collector(PathRules rules, Sources sources) {
    this.rules = rules;
    this.sources = sources;
  }

  @Override
  public void accept(FileCoverage file) {
    Optional<FileCoverage> selected = rules.apply(file, sources);
    if (selected.isPresent()) {
      merger.add(selected.get());
    } else {
      dropped(file.path());
    }
  }

  /** Returns the merge of what was selected. */
  public Report result(Consumer<Diagnostic> log) {
    return merger.result(log);
  }

  /** Returns the rewritten path of a file that was not selected, where there was one. */
  public synchronized Optional<String> sampleOfDropped() {
    return Optional.ofNullable(firstDropped).map(rules::rewrite);
  }

  private synchronized void dropped(String path) {
    if (firstDropped == null || path.compareTo(firstDropped) < 0) {
      firstDropped = path;
    }
  }
}
