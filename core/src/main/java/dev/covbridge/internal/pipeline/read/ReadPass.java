package dev.covbridge.internal.pipeline.read;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.internal.helper.log.DiagnosticLog;
import dev.covbridge.internal.helper.log.ErrorPolicy;
import dev.covbridge.internal.helper.work.SpareThreads;
import dev.covbridge.internal.pipeline.open.InputFindings;
import dev.covbridge.internal.pipeline.open.InputOpener;
import dev.covbridge.io.Input;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/**
 * One reading of some inputs. Each record is merged as it comes, so that none is kept. Thread-safe.
 */
final class ReadPass {
  final ReadSettings settings;
  final Sources sources;
  final FileIdentity identity;
  final SeenPaths paths;

  /** Where some reports count as lying, by their names. */
  final Map<String, String> locations;

  final DiagnosticLog log;
  final ErrorPolicy errors;
  final Merger union = new Merger();
  final Map<String, Merger> byLabel = new HashMap<>();
  final Queue<SeenReport> reports = new ConcurrentLinkedQueue<>();
  final Set<String> testNames = ConcurrentHashMap.newKeySet();
  final List<InputFindings> origins = new ArrayList<>();
  private final SpareThreads spare;

  /** The smallest path that was read, for a message about globs that keep no file. */
  final AtomicReference<String> samplePath = new AtomicReference<>("");

  ReadPass(ReadSettings settings, Sources sources, SeenPaths paths, Map<String, String> locations) {
    this.locations = locations;
    this.settings = settings;
    this.sources = sources;
    this.log = DiagnosticLog.foldingUnless(settings.allWarnings());
    this.identity = FileIdentity.of(sources, settings.paths());
    this.paths = paths;
    this.errors = new ErrorPolicy(settings.keepGoing(), log);
    this.spare =
        new SpareThreads(settings.parallelism().executor(), settings.parallelism().threads());
  }

  /** Reads the inputs, but not the reports of those names. */
  void read(Map<String, List<Input>> inputsByLabel, Set<String> repeats) throws IOException {
    if (inputsByLabel.size() > 1) {
      inputsByLabel.keySet().forEach(label -> byLabel.put(label, new Merger()));
    }
    ReaderDispatcher dispatcher = new ReaderDispatcher(settings.formats(), settings.forced(), this);
    origins.addAll(
        new InputOpener(
                dispatcher,
                settings.search().withRepeats(repeats),
                settings.parallelism(),
                settings.limits(),
                errors,
                log,
                settings.progress())
            .open(inputsByLabel));
  }

  /** Merges a located record if its file may stay, and tells whether it did. */
  boolean add(String spelled, FileCoverage file, Set<String> labels) {
    samplePath.accumulateAndGet(file.path(), (a, b) -> a.isEmpty() || b.compareTo(a) < 0 ? b : a);
    if (!paths.selection().admits(spelled, file.path())) {
      return false;
    }
    union.add(file);
    for (String label : byLabel.isEmpty() ? Set.<String>of() : labels) {
      requireNonNull(byLabel.get(label)).add(file);
    }
    return true;
  }

  Consumer<Diagnostic> log() {
    return log;
  }

  SpareThreads spare() {
    return spare;
  }
}
