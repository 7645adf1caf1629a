package dev.covbridge.internal.write;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Support;
import dev.covbridge.internal.log.Words;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Words what one output could not hold, from its format's declaration. Thread-safe. */
final class LossNote {
  private final Map<Feature, Long> lost = new EnumMap<>(Feature.class);

  synchronized void add(Feature feature, long items) {
    if (items > 0) {
      lost.merge(feature, items, Long::sum);
    }
  }

  synchronized void tell(Report report, Format format, Formats formats, Consumer<Diagnostic> log) {
    for (Feature feature : Feature.values()) {
      if (format.support(feature) == Support.NONE) {
        add(feature, count(report, feature));
      }
    }
    if (!lost.isEmpty()) {
      List<String> items = new ArrayList<>();
      lost.forEach((feature, count) -> items.add(feature.describe(count)));
      log.accept(
          Diagnostic.of(Kind.LOSS, format.id() + " cannot hold " + Words.list(items))
              .withAdvice(alternatives(format, formats)));
    }
    long estimates = format.support(Feature.BRANCH_COUNTS) == Support.NONE ? 0 : estimates(report);
    if (estimates > 0) {
      String counts =
          Words.count(estimates, "branch count is a lower bound", "branch counts are lower bounds");
      log.accept(
          Diagnostic.of(
              Kind.ESTIMATED_COUNTS, counts + ": an input says only whether a branch was taken"));
    }
  }

  /** Names formats that keep what was lost, starting with a variant of the chosen one. */
  private String alternatives(Format format, Formats formats) {
    Set<Feature> open = EnumSet.copyOf(lost.keySet());
    List<Format> others = new ArrayList<>(formats.all());
    others.removeIf(other -> !other.canWrite() || other.writesFolder());
    others.sort(
        Comparator.comparing((Format other) -> !other.id().startsWith(format.id()))
            .thenComparing(other -> -kept(other, open).size()));
    List<String> advice = new ArrayList<>();
    for (Format other : others) {
      List<Feature> kept = kept(other, open);
      if (!kept.isEmpty()) {
        boolean all = kept.size() > 1 && kept.size() == lost.size();
        advice.add(
            other.id()
                + " keeps "
                + (all ? "them all" : Words.list(kept.stream().map(Feature::label).toList())));
        kept.forEach(open::remove);
      }
    }
    return String.join("; ", advice);
  }

  private static List<Feature> kept(Format format, Set<Feature> features) {
    return features.stream().filter(feature -> format.support(feature) == Support.FULL).toList();
  }

  private static long count(Report report, Feature feature) {
    long count = 0;
    for (FileCoverage file : report.files()) {
      count += feature.countIn(file);
    }
    return count;
  }

  private static long estimates(Report report) {
    long count = 0;
    for (FileCoverage file : report.files()) {
      if (file.countedBranches().size() == 0) {
        count += file.talliedBranches().ratio().covered();
        continue;
      }
      Branches branches = file.branches();
      for (int i = 0; i < branches.size(); i++) {
        count += branches.has(i, BranchFlag.ESTIMATED) && branches.count(i) > 0 ? 1 : 0;
      }
    }
    return count;
  }
}
