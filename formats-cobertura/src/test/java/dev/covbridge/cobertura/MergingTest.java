package dev.covbridge.cobertura;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.compare.Operations;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testdata.Written;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class MergingTest {
  private static String type(String name, String method, int line, int hits) {
    return """
        <class name="%s" filename="Cart.cs"><methods><method name="%s" signature="()">
        <lines><line number="%d" hits="%d"/></lines></method></methods></class>
        """
        .formatted(name, method, line, hits);
  }

  private static String branch(String attributes) {
    return "<class name='a' filename='a.py'><lines><line number='3' hits='1' branch='true' "
        + attributes
        + "/></lines></class>";
  }

  /** Merges one report for each text of classes, and checks that their order does not matter. */
  private static Loaded merge(String... classes) throws IOException {
    List<Report> reports = new ArrayList<>();
    for (String each : classes) {
      reports.add(
          Loaded.from(
                  "<coverage><packages><package><classes>"
                      + each
                      + "</classes></package></packages></coverage>")
              .report());
    }
    Merger merger = new Merger();
    reports.forEach(merger::add);
    List<Diagnostic> said = new ArrayList<>();
    Report merged = merger.result(said::add);
    Collections.reverse(reports);
    assertThat(Merger.merge(reports.toArray(Report[]::new))).isEqualTo(merged);
    return new Loaded(merged, said);
  }

  @Test
  void aMethodIsOneWhetherOrNotItsFileHasFurtherClasses() throws IOException {
    Loaded alone = merge(type("Shop.Cart", "Add", 5, 1));
    Loaded withAsync =
        merge(type("Shop.Cart", "Add", 6, 2) + type("Shop.Cart/Load", "MoveNext", 9, 1));

    assertThat(alone.file().functions()).hasToString("[Add()@5=1]");
    assertThat(Merger.merge(alone.report(), withAsync.report()).files().get(0).functions())
        .hasToString("[Shop.Cart.Add()@5=3, Shop.Cart/Load.MoveNext()@9=1]");
    assertThat(Operations.subtract(withAsync.report(), alone.report()).files().get(0).functions())
        .hasToString("[Shop.Cart/Load.MoveNext()@9=1]");
  }

  @Test
  void missedBranchesKeepTheirNamesThroughAConversion() throws IOException {
    Report first = merge(branch("condition-coverage='50% (1/2)' missing-branches='4'")).report();
    Report second =
        merge(branch("condition-coverage='50% (1/2)' missing-branches='exit'")).report();

    Written written = Written.as("cobertura", first);
    Report back = written.readBack().report().map(file -> file.toBuilder().path("a.py").build());

    assertThat(written.lossNote()).isEmpty();
    assertThat(Merger.merge(back, second).totals().branches()).isEqualTo(new Ratio(2, 2));
  }

  @Test
  void classNamesThatAConversionDropsAreALoss() throws IOException {
    Report classes = merge(type("A", "Run", 5, 1) + type("B", "Run", 50, 0)).report();

    assertThat(Written.as("cobertura", classes).lossNote()).contains("loses 2 class names");
    assertThat(Written.as("cobertura", merge(type("Cart_cs", "Run", 5, 1)).report()).lossNote())
        .isEmpty();
  }

  @Test
  void theLowerBoundOfSeveralFilesIsOneNote() throws IOException {
    String half = branch("condition-coverage='50% (1/2)'").repeat(2);

    Loaded loaded =
        Loaded.from(
            "<coverage><packages><package><classes>"
                + half
                + half.replace("a.py", "b.py")
                + "</classes></package></packages></coverage>");

    assertThat(loaded.kinds()).containsExactly(Kind.LOWER_BOUND);
  }

  @Test
  void namesakesOfTwoClassesStayApart() throws IOException {
    assertThat(
            merge(type("A", "Run", 5, 1), type("B", "Run", 50, 0), type("A", "Run", 5, 1))
                .file()
                .functions())
        .hasToString("[A.Run()@5=2, B.Run()@50=0]");
  }

  @Test
  void toolsThatNameTheClassDifferentlyStillAgreeOnAMethod() throws IOException {
    assertThat(
            merge(
                    type("Shop.Cart", "Add", 5, 1),
                    type("Cart", "Add", 5, 2),
                    type("Cart_cs", "Add", 6, 4))
                .file()
                .functions())
        .hasToString("[Add()@5=7]");
  }

  @Test
  void branchesKnownOnlyAsARatioMergeToALowerBoundAndSaySo() throws IOException {
    String half = branch("condition-coverage='50% (1/2)'");

    assertThat(merge(half, half).file().talliedBranches()).hasToString("{3=1/2}");
    assertThat(merge(half, half).said()).contains("lower bound on 1 line");
    assertThat(merge(half + half).file().talliedBranches()).hasToString("{3=1/2}");
    assertThat(merge(half, branch("condition-coverage='0% (0/2)'")).diagnostics()).isEmpty();
    assertThat(merge(half, half, branch("condition-coverage='100% (2/2)'")).diagnostics())
        .isEmpty();
  }

  @Test
  void missingBranchesOfCoveragePyMergeExactly() throws IOException {
    Loaded merged =
        merge(
            branch("condition-coverage='33% (1/3)' missing-branches='4,exit'"),
            branch("condition-coverage='33% (1/3)' missing-branches='6,exit'"));

    assertThat(merged.file().talliedBranches()).hasToString("{3=2/3}");
    assertThat(merged.diagnostics()).isEmpty();
  }
}
