package dev.covbridge.internal.pipeline.read;

import dev.covbridge.internal.helper.log.DiagnosticLog;
import dev.covbridge.internal.helper.log.ErrorPolicy;
import dev.covbridge.internal.helper.work.SpareThreads;
import dev.covbridge.internal.place.Checkout;
import dev.covbridge.internal.place.Site;
import dev.covbridge.io.Parallelism;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the threads share while they read one set of inputs. */
record Reading(
    ReadSettings settings,
    Checkout checkout,
    FileIdentity identity,
    DiagnosticLog log,
    ErrorPolicy errors,
    SpareThreads spare) {
  static Reading of(ReadSettings settings, Sources sources) {
    DiagnosticLog log = DiagnosticLog.foldingUnless(settings.allWarnings());
    return new Reading(
        settings,
        new Checkout(sources),
        FileIdentity.of(sources, settings.paths()),
        log,
        new ErrorPolicy(settings.keepGoing(), log),
        new SpareThreads(settings.parallelism().executor(), settings.parallelism().threads()));
  }

  /** Returns the threads that other inputs leave idle. */
  Parallelism idleThreads() {
    return Parallelism.of(settings.parallelism().threads(), spare);
  }

  /** Sources without a root know only relative paths, so there a report lies at its name. */
  String locationOf(String name, String absolute) {
    return checkout.sources().roots().isEmpty() && !absolute.isEmpty() ? name : absolute;
  }

  /** Returns the site of a report, given its absolute path, which is empty if it has none. */
  Site siteOf(String name, String absolute, Set<String> labels) {
    Sources sources = checkout.sources();
    // The folders above the source root say nothing of a package.
    String ownPath = SourcePaths.normalize(name);
    List<String> names = new ArrayList<>(labels);
    names.add(sources.relativize(ownPath).orElse(ownPath));
    Optional<String> stated =
        settings
            .paths()
            .inputRootOf(name, sources)
            .map(folder -> SourcePaths.isAbsolute(folder) ? checkout.shortest(folder) : folder);
    return new Site(
        absolute,
        checkout.foldersHolding(locationOf(name, absolute)),
        stated,
        names,
        Site.Neighbours.NONE);
  }
}
