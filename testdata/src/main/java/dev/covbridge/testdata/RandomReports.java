package dev.covbridge.testdata;

import dev.covbridge.format.Feature;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Region;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import dev.covbridge.testkit.internal.ReportGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Makes small reports from a seed: those of {@link ReportGenerator}, and C++ templates. */
public final class RandomReports {
  private static final int LINES = 24;

  private RandomReports() {}

  /** Returns a report that may use any feature. */
  public static Report any(long seed) {
    return ReportGenerator.any(seed);
  }

  /** Returns a report that uses no feature but these. */
  public static Report with(long seed, Set<Feature> features) {
    return ReportGenerator.with(seed, features);
  }

  /**
   * Returns a report as llvm-cov gives it of C++: templates with up to three instances, each of
   * which has its own regions and MC/DC decisions.
   */
  public static Report ofTemplates(long seed) {
    Random random = new Random(seed);
    FileCoverage.Builder file = FileCoverage.builder("/project/a.c");
    for (int start = 1; start + 3 <= LINES; start += 4) {
      for (int instance = random.nextInt(3); instance >= 0; instance--) {
        addInstance(random, file, "_Z1fILi" + start + "ELi" + instance + "EEvv", start);
      }
    }
    return Report.of(file.build());
  }

  private static void addInstance(
      Random random, FileCoverage.Builder file, String name, int start) {
    long calls = ReportGenerator.count(random);
    List<Region> regions = new ArrayList<>();
    regions.add(Region.of(Region.Kind.CODE, new Span(start, 5, start + 3, 2), calls));
    file.addLine(start, calls).addLine(start + 3, calls);
    for (int line = start + 1; line <= start + 2; line++) {
      Span span = new Span(line, 7, line, 13);
      List<Condition> conditions =
          List.of(Condition.of(random.nextBoolean()), Condition.of(random.nextBoolean()));
      regions.add(Region.of(Region.Kind.CODE, span, ReportGenerator.count(random)));
      file.addLine(line, calls)
          .addBranches(line, 1 + ReportGenerator.count(random), ReportGenerator.count(random));
      file.addDecision(Decision.of(line, conditions).withSpan(span).inFunction(name));
    }
    file.addFunction(
        FunctionCoverage.of(name, start, calls).withEndLine(start + 3).withRegions(regions));
  }
}
