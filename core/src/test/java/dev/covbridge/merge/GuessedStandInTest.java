package dev.covbridge.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.internal.helper.items.OnlyNamedFiles;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Producer;
import dev.covbridge.model.Report;
import org.junit.jupiter.api.Test;

class GuessedStandInTest {
  private static FileCoverage.Builder file() {
    return FileCoverage.builder("a.rb")
        .producer(Producer.of("Ruby", Producer.Trait.GUESSED_STAND_INS));
  }

  private static Report merge(FileCoverage.Builder a, FileCoverage.Builder b) {
    return Merger.merge(Report.of(a.build()), Report.of(b.build()));
  }

  @Test
  void itsLinesGiveWayToARealRecord() {
    Report merged = merge(file().standIn(true).addLine(1, 0).addLine(2, 0), file().addLine(1, 3));

    assertThat(merged.files().get(0).lines()).hasToString("{1=3}");
  }

  @Test
  void oneWithoutLinesIsAWarningUnlessAnInputHasTheFile() {
    assertThat(
            OnlyNamedFiles.warning(merge(file().standIn(true), file().standIn(true)))
                .orElseThrow()
                .message())
        .contains("1 tracked file", "a.rb");
    assertThat(OnlyNamedFiles.warning(merge(file().standIn(true), file()))).isEmpty();
  }

  @Test
  void aMergedBranchReachesAsFarAsEitherDid() {
    Branches up = Branches.builder().block(2).add(1).extent(new LineRange(1, 2)).build();
    Branches down = Branches.builder().block(2).add(1).extent(new LineRange(2, 5)).build();

    Report merged = merge(file().countedBranches(up), file().countedBranches(down));

    assertThat(merged.files().get(0).branches().extent(0)).isEqualTo(new LineRange(1, 5));
  }
}
