package dev.covbridge.compare;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.items.EachTest;
import dev.covbridge.internal.helper.items.ItemPairing;
import dev.covbridge.internal.helper.items.ItemRemoval;
import dev.covbridge.internal.helper.lists.SortedLists;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Region;
import dev.covbridge.model.Report;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Arithmetic and set operations on reports. Files are matched by their exact path, and their items
 * as in merging. Thread-safe.
 */
public final class Operations {
  private Operations() {}

  /** Returns the report with every count at 0 and no branch evaluated: a baseline to merge into. */
  public static Report zero(Report report) {
    return report.map(
        file -> CountSubtraction.zero(file).withTests(EachTest.map(file, CountSubtraction::zero)));
  }

  /**
   * Returns the report with the counts of {@code baseline} taken off its own, but not below 0. A
   * test loses the baseline's counts of the same test, and those of no test that the file has.
   */
  public static Report subtractCounts(Report report, Report baseline) {
    return report.map(
        file ->
            baseline
                .file(file.path())
                .map(other -> CountSubtraction.withTests(file, other))
                .orElse(file));
  }

  /** Returns the items that both reports list, whether or not they ran, with summed counts. */
  public static Report intersect(Report a, Report b) {
    return intersect(a, b, diagnostic -> {});
  }

  /**
   * As {@link #intersect(Report, Report)}.
   *
   * @param listener told of branch totals that are only a lower bound
   */
  public static Report intersect(Report a, Report b, Consumer<Diagnostic> listener) {
    return new Merger()
        .add(shared(a, b))
        .add(shared(b, a))
        .result(
            said -> {
              if (said.kind() == Kind.LOWER_BOUND) {
                listener.accept(said);
              }
            });
  }

  /** Returns the items of {@code report} that {@code other} does not list, even with count 0. */
  public static Report subtract(Report report, Report other) {
    return report
        .map(
            file ->
                other.file(file.path()).map(partner -> select(file, partner, false)).orElse(file))
        .select(file -> !file.totals().isEmpty() || other.file(file.path()).isEmpty());
  }

  /**
   * Returns {@code other} with each path spelled as {@code report} spells that file, so that the
   * operations match a relative path with the absolute one under a root of {@code sources}.
   */
  public static Report matchPaths(Report other, Report report, Sources sources) {
    FileIdentity identity = FileIdentity.of(sources);
    Map<String, String> spellings = new HashMap<>();
    report.files().forEach(file -> spellings.put(identity.key(file.path()), file.path()));
    return PathRules.builder()
        .rewrite(path -> spellings.getOrDefault(identity.key(path), path))
        .build()
        .apply(other, Sources.none(), diagnostic -> {});
  }

  /**
   * Hands over a record of the file for each of its {@linkplain FileCoverage#tests() tests}, with
   * the test's name and own counts. What belongs to no test comes last, under the empty name.
   * Merged, the records have the file's totals of lines, branches and functions.
   */
  public static void splitByTest(FileCoverage file, BiConsumer<String, FileCoverage> records) {
    TestSplit.of(file, records);
  }

  private static Report shared(Report report, Report other) {
    return report
        .select(file -> other.file(file.path()).isPresent())
        .map(file -> select(file, other.file(file.path()).orElseThrow(), true));
  }

  /** Returns the items that {@code other} lists too, or those that it does not. */
  private static FileCoverage select(FileCoverage file, FileCoverage other, boolean listed) {
    return EachTest.remove(file, record -> selectItems(record, other, listed));
  }

  private static FileCoverage selectItems(FileCoverage file, FileCoverage other, boolean listed) {

    Branches branches = file.countedBranches();

    BranchTallies otherLines = other.branchesPerLine();
    int[] partners = ItemPairing.branches(branches, other.countedBranches());
    int[] statementPartners = file.statements().partnersIn(other.statements());
    FileCoverage rest = listed ? withSharedRegions(file, other) : file;
    int[] functionPartners = ItemPairing.functions(file.functions(), other.functions());
    Set<FunctionCoverage> kept =
        Set.copyOf(select(rest.functions(), i -> (functionPartners[i] >= 0) == listed));
    List<Optional<Decision>> decisionPartners =
        DecisionPairing.partners(file.decisions(), other.decisions());
    FileCoverage selected =
        rest.toBuilder()
            .lines(file.lines().onLines(line -> other.lineCount(line).isPresent() == listed))
            .countedBranches(
                branches.select(
                    i ->
                        (partners[i] >= 0
                                || other.talliedBranches().ratioOf(branches.line(i)).total() > 0)
                            == listed))
            .statements(
                file.statements()
                    .select(
                        i ->
                            (statementPartners[i] >= 0
                                    || (listed && other.statements().size() == 0))
                                == listed))
            .talliedBranches(
                file.talliedBranches()
                    .onLines(line -> (otherLines.ratioOf(line).total() > 0) == listed))
            .decisions(select(file.decisions(), i -> decisionPartners.get(i).isPresent() == listed))
            .build();
    return ItemRemoval.ofFunctions(selected, function -> !kept.contains(function));
  }

  /**
   * Keeps the regions that both files list. A function that has no regions in {@code other} keeps
   * all of its own, since that report's format may just be unable to hold them.
   */
  private static FileCoverage withSharedRegions(FileCoverage file, FileCoverage other) {
    int[] partners = ItemPairing.functions(file.functions(), other.functions());
    List<FunctionCoverage> functions = new ArrayList<>(file.functions());
    for (int i = 0; i < partners.length; i++) {
      List<Region> theirs =
          partners[i] < 0 ? List.of() : other.functions().get(partners[i]).regions();
      if (!theirs.isEmpty()) {
        functions.set(i, functions.get(i).withRegions(shared(functions.get(i).regions(), theirs)));
      }
    }
    return file.toBuilder().functions(functions).build();
  }

  private static List<Region> shared(List<Region> own, List<Region> others) {
    int[] partners = SortedLists.partners(own, others, Region.ORDER);
    return IntStream.range(0, own.size())
        .filter(i -> partners[i] >= 0)
        .mapToObj(
            i ->
                own.get(i)
                    .withChildren(
                        shared(own.get(i).children(), others.get(partners[i]).children())))
        .toList();
  }

  private static <T> List<T> select(List<T> items, IntPredicate index) {
    return IntStream.range(0, items.size()).filter(index).mapToObj(items::get).toList();
  }
}
