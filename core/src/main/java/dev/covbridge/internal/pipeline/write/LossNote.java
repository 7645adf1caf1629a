package dev.covbridge.internal.pipeline.write;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Support;
import dev.covbridge.internal.helper.files.FileExtension;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.model.TestRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Writes the note on what one output could not hold, from what its format declares. Thread-safe.
 */
final class LossNote {
  private final Map<Feature, Long> lost = new EnumMap<>(Feature.class);

  private long estimates;

  /** The stated names of tests that were lost. A single name tells no tests apart. */
  private long testNames;

  /** A format to advise. A variant of the chosen one comes first, then the one that keeps most. */
  private record Alternative(Format format, boolean isVariant, int kept, int suitability)
      implements Comparable<Alternative> {
    @Override
    public int compareTo(Alternative other) {
      int order = Boolean.compare(other.isVariant, isVariant);
      order = order != 0 ? order : Integer.compare(other.kept, kept);
      return order != 0 ? order : Integer.compare(other.suitability, suitability);
    }
  }

  void add(Feature feature, long items) {
    if (items > 0) {
      synchronized (this) {
        lost.merge(feature, items, Long::sum);
      }
    }
  }

  /** Counts what the format cannot hold at all. */
  void count(Report report, Format format, Parallelism parallelism) throws IOException {
    Set<Feature> unheld = EnumSet.allOf(Feature.class);
    unheld.removeIf(feature -> feature.supportIn(format) != Support.NONE);
    long stated = format.holdsTests() ? 0 : statedTestNames(report);
    testNames = stated > 1 ? stated : 0;
    boolean holdsCounts = !unheld.contains(Feature.BRANCH_COUNTS);
    for (long more :
        parallelism.map(
            report.files(),
            file -> {
              for (Feature feature : unheld) {
                add(feature, feature.countIn(file));
              }
              return holdsCounts ? estimates(file) : 0;
            })) {
      estimates += more;
    }
  }

  synchronized void tell(Report report, Format format, Formats formats, Consumer<Diagnostic> log) {
    if (!lost.isEmpty() || testNames > 0) {
      List<String> items = new ArrayList<>();
      lost.forEach((feature, count) -> items.add(feature.describe(count)));
      if (testNames > 0) {
        items.add(Words.count(testNames, "test name"));
      }
      List<String> advice = alternatives(report, format, formats);
      SettingName[] settings = new SettingName[advice.size()];
      Arrays.fill(settings, SettingName.TO);
      log.accept(
          Diagnostic.of(Kind.LOSS, format.id() + " cannot hold " + Words.list(items))
              .withAdvice(String.join("; ", advice), settings));
    }

    if (estimates > 0) {
      String counts =
          Words.count(estimates, "branch count is a lower bound", "branch counts are lower bounds");
      log.accept(
          Diagnostic.of(
              Kind.ESTIMATED_COUNTS, counts + ": an input says only whether a branch was taken"));
    }
  }

  /** Names formats that keep what was lost, starting with a variant of the chosen one. */
  private List<String> alternatives(Report report, Format format, Formats formats) {
    Set<String> extensions = new HashSet<>();
    for (FileCoverage file : report.files()) {
      extensions.add(extensionOf(file.path()));
    }
    Set<Feature> open = EnumSet.noneOf(Feature.class);
    open.addAll(lost.keySet());
    List<Alternative> others = new ArrayList<>();
    for (Format other : formats.all()) {
      if (other.canWrite() && !other.writesFolder() && !other.id().equals(format.id())) {
        int suitability = suitability(other, extensions);
        if (suitability >= 0) {
          boolean isVariant = other.id().startsWith(format.id());
          others.add(new Alternative(other, isVariant, kept(other, open).size(), suitability));
        }
      }
    }
    Collections.sort(others);
    List<String> advice = new ArrayList<>();
    boolean testsOpen = testNames > 0;
    int all = lost.size() + (testsOpen ? 1 : 0);
    for (Alternative alternative : others) {
      Format other = alternative.format();
      List<String> kept = new ArrayList<>();
      for (Feature feature : kept(other, open)) {
        open.remove(feature);
        kept.add(feature.label());
      }
      if (testsOpen && other.holdsTests()) {
        kept.add("test names");
        testsOpen = false;
      }
      if (!kept.isEmpty()) {
        String what = all > 1 && kept.size() == all ? "them all" : Words.list(kept);
        advice.add("%s " + other.id() + " keeps " + what);
      }
    }
    return advice;
  }

  private static long statedTestNames(Report report) {
    Set<String> names = new HashSet<>();
    for (FileCoverage file : report.files()) {
      for (TestRun test : file.tests()) {
        if (test.isStated()) {
          names.add(test.name());
        }
      }
    }
    return names.size();
  }

  private static String extensionOf(String path) {
    return FileExtension.of(path).replace(".", "").toLowerCase(Locale.ROOT);
  }

  private static List<Feature> kept(Format format, Set<Feature> features) {
    List<Feature> kept = new ArrayList<>(features);
    kept.removeIf(feature -> feature.supportIn(format) != Support.FULL);
    return kept;
  }

  /** Returns how well a format suits the kind of source file that it suits best. */
  private static int suitability(Format format, Set<String> extensions) {
    int best = extensions.isEmpty() ? 0 : Integer.MIN_VALUE;
    for (String extension : extensions) {
      best = Math.max(best, format.suitability(extension));
    }
    return best;
  }

  private static long estimates(FileCoverage file) {
    if (file.countedBranches().size() == 0) {
      return file.talliedBranches().ratio().covered();
    }
    Branches branches = file.branches();
    long count = 0;
    for (int i = 0; i < branches.size(); i++) {
      count += branches.has(i, BranchFlag.ESTIMATED) && branches.count(i) > 0 ? 1 : 0;
    }
    return count;
  }
}
