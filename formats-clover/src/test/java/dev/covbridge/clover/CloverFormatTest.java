package dev.covbridge.clover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testkit.ReaderContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract, detection, and the real tools' reports against their own figures. */
class CloverFormatTest extends ReaderContract {
  private static final Path PHPUNIT = Fixtures.report("php/phpunit/clover.xml");
  private static final Path JEST =
      Fixtures.checkout().resolve("testdata/monorepo-reports/packages/cart/coverage/clover.xml");

  CloverFormatTest() {
    super("clover");
  }

  @Override
  protected List<Path> samples() {
    return List.of(PHPUNIT, JEST);
  }

  @Test
  void phpUnitsReportGivesTheLinesThatPhpUnitPrints() throws IOException {
    Loaded loaded = Loaded.from(Files.readString(PHPUNIT));

    assertThat(Files.readString(PHPUNIT.resolveSibling("summary.txt"))).contains("(5/10)", "(2/5)");
    assertThat(loaded.report().totals().lines()).isEqualTo(new Ratio(5, 10));
    // PHPUnit's 2 of 5 leaves out deposit, which ran but not in full.
    assertThat(loaded.report().totals().functions()).isEqualTo(new Ratio(3, 5));
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @Test
  void jestsReportGivesTheLinesAndBranchesOfItsTracefile() throws IOException {
    FileCoverage tracefile = Covbridge.read(JEST.resolveSibling("lcov.info")).files().get(0);

    Loaded loaded = Loaded.from(Files.readString(JEST));

    assertThat(loaded.file().lines()).isEqualTo(tracefile.lines());
    assertThat(loaded.file().branchesPerLine()).isEqualTo(tracefile.branchesPerLine());
    assertThat(loaded.said()).contains("count 4 functions that it does not list");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <?xml version="1.0"?><coverage><!-- x --><project>  | true
          <coverage generated="1"><testproject/>              | true
          <coverage line-rate="1"><sources/>                  | false
          <coverage version="1"><file path="a"/>              | false
          <coverage><projects>                                | false
          <build><project>                                    | false
          log: <coverage><project>                            | false
          """)
  void onlyACoverageThatStartsWithAProjectIsRecognized(String head, boolean recognized) {
    assertThat(new CloverFormat().recognizes(head)).isEqualTo(recognized);
  }
}
