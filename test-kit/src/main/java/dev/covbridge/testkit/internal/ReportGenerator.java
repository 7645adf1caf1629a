package dev.covbridge.testkit.internal;

import dev.covbridge.format.Feature;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Region;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Makes small reports from a seed. Their paths, lines and names overlap, so that merging two has
 * work to do.
 */
public final class ReportGenerator {
  private static final int LINES = 24;

  private final Random random;
  private final Set<Feature> features;

  private ReportGenerator(long seed, Set<Feature> features) {
    this.random = new Random(seed);
    this.features = features;
  }

  /** Returns a report that may use any feature. */
  public static Report any(long seed) {
    Set<Feature> features = EnumSet.allOf(Feature.class);
    Random random = new Random(~seed);
    features.removeIf(feature -> random.nextInt(4) == 0);
    return with(seed, features);
  }

  /** Returns a report that uses no feature but these. */
  public static Report with(long seed, Set<Feature> features) {
    ReportGenerator reports = new ReportGenerator(seed, features);
    List<FileCoverage> files = new ArrayList<>();
    for (String path : List.of("/project/a.c", "/project/src/b \u00fc.cpp", "/usr/include/c.h")) {
      if (reports.random.nextInt(4) > 0) {
        files.add(reports.file(path));
      }
    }
    return Report.of(files);
  }

  private FileCoverage file(String path) {
    FileCoverage.Builder file = FileCoverage.builder(path);
    if (sometimes(Feature.EMPTY_FILES) && random.nextBoolean()) {
      return file.build();
    }
    Lines.Builder lines = Lines.builder();
    Branches.Builder branches = Branches.builder();
    for (int line = 1; line <= LINES; line += 1 + random.nextInt(3)) {
      lines.add(line, lineCount(), sometimes(Feature.CHECKSUMS) ? "sum" + random.nextInt(2) : "");
      for (int blocks = 0;
          blocks < (features.contains(Feature.BRANCH_BLOCKS) ? 3 : 1)
              && sometimes(Feature.BRANCHES);
          blocks++) {
        block(branches.block(line));
      }
      if (sometimes(Feature.FUNCTIONS)) {
        file.addFunction(function(line));
      }
      if (sometimes(Feature.MCDC)) {
        file.addDecision(decision(line));
      }
    }
    if (sometimes(Feature.STATEMENTS)) {
      Span span = new Span(1, 1, 2 + random.nextInt(2), 9);
      file.statements(Statements.builder().add(span, 2, count(random)).build());
    }
    return file.version(sometimes(Feature.VERSIONS) ? "v" + random.nextInt(2) : "")
        .lines(lines.build())
        .countedBranches(branches.build())
        .build();
  }

  private long lineCount() {
    long count = count(random);
    return features.contains(Feature.HIT_COUNTS) ? count : Long.signum(count);
  }

  private void block(Branches.Builder branches) {
    boolean labelled = sometimes(Feature.LABELS);
    boolean neverRan = sometimes(Feature.NOT_EVALUATED);
    for (int i = 0, size = random.nextInt(4) > 0 ? 2 : 1 + random.nextInt(4); i < size; i++) {
      if (neverRan && random.nextInt(8) > 0) {
        branches.add(Branches.NOT_EVALUATED);
      } else if (features.contains(Feature.BRANCH_COUNTS)) {
        branches.add(count(random));
      } else {
        branches.add(random.nextInt(2)).flag(BranchFlag.ESTIMATED);
      }
      branches.label(labelled ? "jump " + i + ", or not" : "");
      if (sometimes(Feature.BRANCH_FLAGS)) {
        branches.flag(i % 2 == 0 ? BranchFlag.FALLTHROUGH : BranchFlag.THROW);
      }
      if (sometimes(Feature.UNREACHABLE) && random.nextBoolean()) {
        branches.flag(BranchFlag.UNREACHABLE);
      }
    }
  }

  private FunctionCoverage function(int line) {
    String name = List.of("f", "_Z1gi", "h<a, b>(int) const").get(random.nextInt(3));
    FunctionCoverage function = FunctionCoverage.of(name, line, lineCount());
    function =
        sometimes(Feature.READABLE_NAMES)
            ? function.withReadableName("readable " + name)
            : function;
    if (features.contains(Feature.REGIONS)) {
      Region macro =
          Region.of(Region.Kind.CODE, new Span(2, 9, 2, 30), count(random))
              .inFile("/usr/include/c.h");
      return function
          .withEndLine(line + 2)
          .withRegions(
              List.of(
                  Region.of(Region.Kind.CODE, new Span(line, 5, line + 2, 2), function.count()),
                  Region.of(
                      Region.Kind.CODE,
                      new Span(line + 1, 3, line + 1, 8 + random.nextInt(2)),
                      count(random)),
                  Region.of(
                          Region.Kind.EXPANSION,
                          new Span(line + 1, 12, line + 1, 15),
                          count(random))
                      .withChildren(List.of(macro))));
    }
    return sometimes(Feature.FUNCTION_ENDS)
        ? function.withEndLine(line + random.nextInt(4))
        : function;
  }

  private Decision decision(int line) {
    boolean vectors = sometimes(Feature.TEST_VECTORS);
    Supplier<Condition> condition =
        () ->
            vectors
                ? Condition.of(random.nextBoolean())
                : Condition.ofOutcomes(random.nextInt(2), random.nextInt(2));
    Decision decision =
        Decision.of(
            line,
            List.of(
                condition.get().withLabel(sometimes(Feature.LABELS) ? "a, b" : ""),
                condition.get()));
    return vectors
        ? decision.withTestVectors(List.of("F-=F", random.nextBoolean() ? "TT=T" : "TF=F"))
        : decision;
  }

  /** Returns an execution count, of which one in three is 0. */
  public static long count(Random random) {
    return random.nextInt(3) == 0 ? 0 : random.nextInt(1000);
  }

  private boolean sometimes(Feature feature) {
    return random.nextInt(3) == 0 && features.contains(feature);
  }
}
