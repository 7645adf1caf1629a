package dev.covbridge.testkit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a report says about one feature, in a form that compares equal where it is the same. */
public final class ReportFacts {
  private static final Set<Feature> OF_BRANCHES =
      EnumSet.of(
          Feature.BRANCH_COUNTS,
          Feature.BRANCH_BLOCKS,
          Feature.NOT_EVALUATED,
          Feature.BRANCH_FLAGS);

  private ReportFacts() {}

  /** Returns each line as {@code path:line=count}. */
  public static List<String> lines(Report report) {
    return report.files().stream()
        .flatMap(
            file ->
                IntStream.range(0, file.lines().size())
                    .mapToObj(
                        i ->
                            file.path()
                                + ":"
                                + file.lines().number(i)
                                + "="
                                + file.lines().count(i)))
        .toList();
  }

  /** Returns the sorted facts of a feature. */
  public static List<String> of(Feature feature, Report report) {
    return report.files().stream()
        .flatMap(file -> of(feature, file).map(fact -> file.path() + ":" + fact))
        .sorted()
        .toList();
  }

  private static Stream<String> of(Feature feature, FileCoverage file) {
    Branches all = file.branches();
    Branches branches = all.select(i -> !all.has(i, BranchFlag.UNREACHABLE));
    Stream<FunctionCoverage> functions = file.functions().stream();
    return switch (feature) {
      case FUNCTIONS -> functions.map(f -> f.name() + "=" + f.count());
      case FUNCTION_ENDS ->
          functions.filter(f -> f.endLine().isPresent()).map(FunctionCoverage::toString);
      case READABLE_NAMES -> functions.map(FunctionCoverage::statedReadableName);
      case REGIONS -> functions.map(f -> f.name() + f.regions());
      case BRANCHES -> rows(branches, i -> branches.count(i) > 0);
      case BRANCH_COUNTS -> rows(branches, i -> Math.max(0, branches.count(i)));
      case BRANCH_BLOCKS -> rows(all, i -> all.blockEnd(i) - i);
      case NOT_EVALUATED -> rows(branches, i -> branches.count(i) == Branches.NOT_EVALUATED);
      case BRANCH_FLAGS ->
          rows(
              branches,
              i ->
                  branches.has(i, BranchFlag.THROW)
                      + ","
                      + branches.has(i, BranchFlag.FALLTHROUGH));
      case LABELS -> Stream.concat(rows(all, all::label), conditions(file, Condition::label));
      case UNREACHABLE -> rows(all, i -> all.has(i, BranchFlag.UNREACHABLE));
      case MCDC -> conditions(file, c -> (c.trueCount() > 0) + "," + (c.falseCount() > 0));
      case TEST_VECTORS -> file.decisions().stream().map(d -> d.line() + "=" + d.testVectors());
      case CHECKSUMS ->
          IntStream.range(0, file.lines().size())
              .mapToObj(i -> file.lines().number(i) + "=" + file.lines().checksum(i));
      case HIT_COUNTS ->
          IntStream.range(0, file.lines().size())
              .filter(i -> file.lines().count(i) > 1)
              .mapToObj(i -> file.lines().number(i) + "=" + file.lines().count(i));
      case STATEMENTS -> Stream.of(file.statements().toString());
      case VERSIONS -> file.version().stream();
      case EMPTY_FILES -> Stream.of("");
    };
  }

  /** Asserts that each feature is read back unchanged, or else is named in the loss note. */
  public static void assertKeptOrNoted(Report report, Report back, List<Diagnostic> saidByWriter) {
    LossNote note = LossNote.in(saidByWriter);
    if (saidByWriter.stream().noneMatch(said -> said.kind() == Kind.ADAPTED_DATA)) {
      assertEquals(
          withoutHitCounts(lines(report), note),
          withoutHitCounts(lines(back), note),
          "the lines that were read back");
    }
    boolean moved = saidByWriter.stream().anyMatch(said -> said.kind() == Kind.MOVED_BRANCHES);
    if (moved) {
      assertEquals(report.totals().branches(), back.totals().branches(), "the branch total");
    }
    for (Feature feature : Feature.values()) {
      boolean present = report.files().stream().anyMatch(file -> feature.countIn(file) > 0);
      // The note need not name a detail of something that it names: where branches are lost, so
      // are their counts.
      boolean ownerLost =
          (OF_BRANCHES.contains(feature) && note.names(Feature.BRANCHES))
              || (feature == Feature.BRANCH_BLOCKS && note.names(Feature.UNREACHABLE))
              || (feature == Feature.FUNCTION_ENDS && note.names(Feature.REGIONS));
      if (present
          && !ownerLost
          && !(moved && feature == Feature.BRANCHES)
          && !note.names(feature)) {
        assertEquals(
            feature == Feature.FUNCTIONS
                ? withoutHitCounts(of(feature, report), note)
                : of(feature, report),
            feature == Feature.FUNCTIONS
                ? withoutHitCounts(of(feature, back), note)
                : of(feature, back),
            feature + " changed, but the loss note is \"" + note.text() + "\"");
      }
    }
  }

  /** Where hit counts were lost, turns the count at the end of each fact into 1 or 0. */
  private static List<String> withoutHitCounts(List<String> facts, LossNote note) {
    return note.names(Feature.HIT_COUNTS)
        ? facts.stream().map(fact -> fact.replaceFirst("=[1-9][0-9]*$", "=1")).sorted().toList()
        : facts;
  }

  private static Stream<String> rows(Branches branches, IntFunction<Object> fact) {
    return IntStream.range(0, branches.size())
        .mapToObj(i -> branches.line(i) + "=" + fact.apply(i));
  }

  private static Stream<String> conditions(FileCoverage file, Function<Condition, String> fact) {
    // The instances of a template may be written as one decision.
    Map<Object, Decision> byPlace = new HashMap<>();
    for (Decision d : file.decisions()) {
      byPlace.merge(
          d.span().isEmpty() ? new Object() : List.of(d.span(), d.line(), d.conditions().size()),
          d,
          Decision::plus);
    }
    return byPlace.values().stream()
        .map(d -> d.line() + "=" + d.conditions().stream().map(fact).toList());
  }
}
