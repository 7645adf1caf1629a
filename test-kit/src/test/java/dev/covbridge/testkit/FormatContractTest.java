package dev.covbridge.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.testkit.ToyFormat.Fault;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A sound format passes the inherited tests, and each fault fails the test that is meant for it.
 */
class FormatContractTest extends FormatContract {
  private static final String SAMPLE =
      """
      toy
      a.c 1 12
      a.c 2 0
      end
      """;

  @TempDir Path folder;

  FormatContractTest() {
    super(new ToyFormat(Fault.NONE));
  }

  @Override
  protected List<Path> samples() throws IOException {
    Path compressed = folder.resolve("a.toy.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(compressed))) {
      out.write(SAMPLE.getBytes(UTF_8));
    }
    return List.of(Files.writeString(folder.resolve("a.toy"), SAMPLE), compressed);
  }

  private FormatContract contractOf(Fault fault) {
    return new FormatContract(new ToyFormat(fault)) {
      @Override
      protected List<Path> samples() throws IOException {
        return FormatContractTest.this.samples();
      }
    };
  }

  @Test
  void aFeatureThatIsDeclaredButNotWrittenFails() {
    FormatContract contract = contractOf(Fault.CLAIMS_FUNCTIONS);

    assertThatThrownBy(contract::whatItDeclaresRoundTripsWithoutALossNote)
        .hasMessageContaining("FUNCTIONS changed");
    assertThatThrownBy(contract::noPathOrNameCanForgeARecord)
        .hasMessageContaining("the number of functions");
  }

  @Test
  void aChangedCountFails() {
    assertThatThrownBy(contractOf(Fault.HALVES_COUNTS)::anythingElseIsKeptOrInTheLossNote)
        .hasMessageContaining("the lines that were read back");
  }

  @Test
  void aCutThatGoesUnnoticedFails() {
    assertThatThrownBy(
            contractOf(Fault.IGNORES_A_MISSING_END)
                ::aCutGivesAnErrorOrAWarningUnlessWhatIsLeftIsComplete)
        .hasMessageContaining("was read without a warning");
  }

  @Test
  void aPathThatIsNotEscapedFails() {
    assertThatThrownBy(contractOf(Fault.LEAVES_LINE_BREAKS_IN_PATHS)::noPathOrNameCanForgeARecord)
        .hasMessageContaining("expected a path and two numbers");
  }

  @Test
  void anIdMustBeInstalled() {
    assertThatThrownBy(
            () ->
                new FormatContract("toy") {
                  @Override
                  protected List<Path> samples() {
                    return List.of();
                  }
                })
        .hasMessageStartingWith("cannot read format \"toy\"");
  }
}
