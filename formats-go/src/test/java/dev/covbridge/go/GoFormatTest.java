package dev.covbridge.go;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Support;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testkit.ReaderContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GoFormatTest extends ReaderContract {
  GoFormatTest() {
    super("go");
  }

  @Override
  protected List<Path> samples() throws IOException {
    return Fixtures.endingIn("cover.out");
  }

  /** A profile has no end marker, so a cut between two rows cannot be noticed. */
  @Override
  protected boolean isComplete(String kept, String dropped) {
    return kept.endsWith("\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"go/count/", "go/set/"})
  void statementsAreThoseOfGoToolCover(String folder) throws IOException {
    Report report = Covbridge.loader().load(Fixtures.report(folder + "cover.out"));

    assertThat(report.totals().regions()).isEqualTo(new Ratio(11, 13));
    assertThat(Files.readString(Fixtures.report(folder + "func.txt"))).endsWith("\t84.6%\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mode: production\n", "mode: settings\n", "mode: set up\n", "a: 1\n"})
  void otherSettingsNamedModeAreNoProfile(String head) {
    assertThat(new GoFormat().recognizes(head)).isFalse();
  }

  @Test
  void holdsStatementsButNoFunctions() {
    assertThat(Feature.STATEMENTS.supportIn(new GoFormat())).isEqualTo(Support.FULL);
    assertThat(Feature.FUNCTIONS.supportIn(new GoFormat())).isEqualTo(Support.NONE);
  }
}
