package dev.covbridge.support.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.support.StubFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Where {@link BranchPlacement} puts a branch whose own line has no count. */
class BranchesOnLinesTest {
  private final List<Diagnostic> said = new ArrayList<>();

  private BranchPlacement.Placed place(FileCoverage.Builder file) throws IOException {
    List<BranchPlacement.Placed> placed = new ArrayList<>();
    StubFormat.write(
        Report.of(List.of(file.build())),
        (report, context) -> {
          BranchPlacement placement = new BranchPlacement(context);
          placed.add(placement.of(report.files().get(0)));
          placement.noteMoved();
          context.open().close();
        },
        said);
    return placed.get(0);
  }

  @Test
  void aBranchOnACountedLineStays() throws IOException {
    BranchPlacement.Placed placed =
        place(FileCoverage.builder("a.js").addLine(2, 1).addBranches(2, 1, 0));

    assertThat(placed.branches().ratioOf(2)).isEqualTo(new Ratio(1, 2));
    assertThat(said).extracting(Diagnostic::kind).doesNotContain(Kind.MOVED_BRANCHES);
  }

  @Test
  void othersGoToTheNextCountedLineOrElseToTheLast() throws IOException {
    BranchPlacement.Placed placed =
        place(
            FileCoverage.builder("a.js")
                .addLine(2, 1)
                .addLine(4, 1)
                .addLine(6, 1)
                .addBranches(1, 0)
                .addBranches(2, 1, 0)
                .addBranches(4, 1)
                .addBranches(9, 1));

    assertThat(placed.lines()).hasToString("{2=1, 4=1, 6=1}");
    assertThat(List.of(2, 4, 6))
        .map(placed.branches()::ratioOf)
        .containsExactly(new Ratio(1, 3), new Ratio(1, 1), new Ratio(1, 1));
    assertThat(said).anyMatch(note -> note.message().startsWith("2 branches on lines without"));
  }

  @Test
  void aFileWithoutLinesGainsThemWithAWarning() throws IOException {
    BranchPlacement.Placed placed =
        place(FileCoverage.builder("a.js").addBranches(1, 0, 0).addBranches(3, 2, 1));

    assertThat(placed.lines()).hasToString("{1=0, 3=3}");
    assertThat(said).filteredOn(each -> each.kind() == Kind.ADAPTED_DATA).hasSize(2);
  }
}
