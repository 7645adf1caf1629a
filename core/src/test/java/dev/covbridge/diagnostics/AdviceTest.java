package dev.covbridge.diagnostics;

import static dev.covbridge.diagnostics.SettingName.MAP_PATH;
import static dev.covbridge.diagnostics.SettingName.SOURCE_ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.internal.helper.log.Causes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AdviceTest {
  private final Diagnostic plain = Diagnostic.of(Kind.AMBIGUOUS_PATH, "two files fit");

  @Test
  void eachCallerSpellsASettingItsOwnWay() {
    Diagnostic said = plain.withAdvice("use %s, or else %s", MAP_PATH, SOURCE_ROOT);

    assertThat(said.settings()).containsExactly(MAP_PATH, SOURCE_ROOT);
    assertThat(said.advice(name -> "--" + name.key()))
        .contains("use --map-path, or else --source-root");
    assertThat(said.advice().orElseThrow()).startsWith("use PathRules.Builder.mapPath, or");
  }

  @Test
  void adviceWithoutSettingsIsOnlyText() {
    assertThat(plain.withAdvice("remove 100%s.info").advice()).contains("remove 100%s.info");
    assertThat(plain.advice()).isEmpty();
  }

  @Test
  void ownAdviceReplacesThatOfTheKind() {
    Diagnostic broken = Diagnostic.of(Kind.MALFORMED_INPUT, "cut off");

    assertThat(broken.withAdvice("").settings()).containsExactly(SettingName.KEEP_GOING);
    assertThat(broken.withAdvice("run gcov again").advice()).contains("run gcov again");
    assertThat(broken.withAdvice("run gcov again").settings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void theUsualAdviceHasAPlaceForEachOfItsSettings(Kind kind) {
    Diagnostic said = Diagnostic.of(kind, "it happened");
    String advice = said.advice(name -> "<>").orElse("");

    assertThat(advice).doesNotContain("%s");
    assertThat(advice.split("<>", -1)).hasSize(said.settings().size() + 1);
  }

  @Test
  void theSettingsOutliveAnExceptionAndACopy() {
    Diagnostic said = plain.withAdvice("use %s", MAP_PATH);

    assertThat(new ReportException(said).diagnostic()).isEqualTo(said);
    assertThat(Causes.withAdviceOf(plain, said)).isEqualTo(said);
  }
}
