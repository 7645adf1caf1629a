package dev.covbridge.compare;

import dev.covbridge.internal.helper.items.ItemPairing;
import dev.covbridge.internal.helper.lists.SortedLists;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Region;
import dev.covbridge.model.Statements;
import dev.covbridge.model.TestRun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;

/** Takes one record's counts off another's. */
final class CountSubtraction {
  private CountSubtraction() {}

  static FileCoverage zero(FileCoverage file) {
    long[] unevaluated = new long[file.countedBranches().size()];
    Arrays.fill(unevaluated, Branches.NOT_EVALUATED);
    return of(file, file).toBuilder()
        .countedBranches(file.countedBranches().withCounts(unevaluated))
        .build();
  }

  /** As {@link #of}, for the file and each of its tests. */
  static FileCoverage withTests(FileCoverage file, FileCoverage baseline) {
    Map<String, TestRun> tests = new HashMap<>();
    file.tests().forEach(test -> tests.put(test.name(), test));
    FileCoverage ofNoTest = baseline.withTests(List.of());
    for (TestRun namesake : baseline.tests()) {
      TestRun test = tests.get(namesake.name());
      if (test != null) {
        FileCoverage counts = namesake.toRecord(file.path());
        tests.put(test.name(), less(test, counts));
        ofNoTest = of(ofNoTest, counts);
      }
    }
    FileCoverage common = ofNoTest;
    tests.replaceAll((name, test) -> less(test, common));
    return of(file, baseline).withTests(tests.values());
  }

  private static TestRun less(TestRun test, FileCoverage counts) {
    return test.withRecord(of(test.toRecord(counts.path()), counts));
  }

  static FileCoverage of(FileCoverage file, FileCoverage baseline) {
    Lines lines = file.lines();
    long[] counts = new long[lines.size()];
    Arrays.setAll(
        counts, i -> minus(lines.count(i), baseline.lineCount(lines.number(i)).orElse(0)));
    return file.toBuilder()
        .lines(lines.withCounts(counts))
        .statements(statements(file.statements(), baseline.statements()))
        .countedBranches(branches(file.countedBranches(), baseline.countedBranches()))
        .talliedBranches(tallies(file.talliedBranches(), baseline.branchesPerLine()))
        .functions(
            each(
                file.functions(),
                baseline.functions(),
                ItemPairing::functions,
                CountSubtraction::function))
        .decisions(decisions(file.decisions(), baseline.decisions()))
        .build();
  }

  private static Branches branches(Branches branches, Branches baseline) {
    int[] partners = ItemPairing.branches(branches, baseline);
    long[] counts = new long[partners.length];
    Arrays.setAll(
        counts,
        i ->
            partners[i] < 0 || branches.count(i) <= 0
                ? branches.count(i)
                : minus(branches.count(i), Math.max(0, baseline.count(partners[i]))));
    return branches.withCounts(counts);
  }

  private static Statements statements(Statements statements, Statements baseline) {
    int[] partners = statements.partnersIn(baseline);
    Statements.Builder rest = Statements.builder();
    for (int i = 0; i < partners.length; i++) {
      rest.add(
          statements.span(i),
          statements.weight(i),
          minus(statements.count(i), partners[i] < 0 ? 0 : baseline.count(partners[i])));
    }
    return rest.build();
  }

  private static BranchTallies tallies(BranchTallies tallies, BranchTallies baseline) {
    BranchTallies.Builder rest = BranchTallies.builder();
    for (int i = 0; i < tallies.size(); i++) {
      rest.add(
          tallies.line(i),
          (int) minus(tallies.taken(i), baseline.ratioOf(tallies.line(i)).covered()),
          tallies.total(i));
    }
    return rest.build();
  }

  private static FunctionCoverage function(FunctionCoverage function, FunctionCoverage baseline) {
    return function
        .withCount(minus(function.count(), baseline.count()))
        .withRegions(regions(function.regions(), baseline.regions()));
  }

  private static List<Region> regions(List<Region> regions, List<Region> baseline) {
    return each(
        regions,
        baseline,
        (a, b) -> SortedLists.partners(a, b, Region.ORDER),
        (a, b) ->
            a.withCounts(minus(a.count(), b.count()), minus(a.falseCount(), b.falseCount()))
                .withChildren(regions(a.children(), b.children())));
  }

  private static List<Decision> decisions(List<Decision> decisions, List<Decision> baseline) {
    Iterator<Optional<Decision>> partners =
        DecisionPairing.partners(decisions, baseline).iterator();
    List<Decision> rest = new ArrayList<>();
    for (Decision own : decisions) {
      rest.add(partners.next().map(partner -> decision(own, partner)).orElse(own));
    }
    return rest;
  }

  private static Decision decision(Decision decision, Decision baseline) {
    Iterator<Condition> partners = baseline.conditions().iterator();
    List<String> vectors = new ArrayList<>(decision.testVectors());
    vectors.removeAll(Set.copyOf(baseline.testVectors()));
    return decision
        .mapConditions(
            condition -> {
              Condition partner = partners.next();
              return condition.withCounts(
                  minus(condition.trueCount(), partner.trueCount()),
                  minus(condition.falseCount(), partner.falseCount()));
            })
        .withTestVectors(vectors);
  }

  private static <T> List<T> each(
      List<T> items,
      List<T> baseline,
      BiFunction<List<T>, List<T>, int[]> pair,
      BinaryOperator<T> minus) {
    int[] partners = pair.apply(items, baseline);
    List<T> result = new ArrayList<>(items.size());
    for (int i = 0; i < partners.length; i++) {
      result.add(
          partners[i] < 0 ? items.get(i) : minus.apply(items.get(i), baseline.get(partners[i])));
    }
    return result;
  }

  private static long minus(long count, long baseline) {
    return Math.max(0, count - baseline);
  }
}
