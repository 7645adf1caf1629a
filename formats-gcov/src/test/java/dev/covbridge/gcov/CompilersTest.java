package dev.covbridge.gcov;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Producer;
import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompilersTest {
  private static Producer ofLineThatRanTwice(long... branches) {
    FileCoverage file = FileCoverage.builder("a.c").addLine(1, 2).addBranches(1, branches).build();
    return Compilers.byFlags(file.lines(), file.branches());
  }

  @ParameterizedTest
  @CsvSource({
    "c/gcc12/dates.gcov.json.gz, GCC",
    "c/gcc12/annotated.gcov, GCC",
    "c/gcovr5/gcovr.json, GCC",
    "c/gcovr8/gcovr.json, GCC",
    "c/llvm19-gcov/intermediate.gcov, clang --coverage"
  })
  void aRecordNamesItsCompiler(String report, String compiler) throws IOException {
    assertThat(Covbridge.loader().load(Fixtures.report(report)).files())
        .filteredOn(file -> file.path().endsWith("dates.c"))
        .extracting(file -> file.producer().name())
        .containsExactly(compiler);
  }

  @Test
  void aConditionThatRanAndHasNoFlagIsClangs() {
    assertThat(ofLineThatRanTwice(2, 0)).isEqualTo(Compilers.CLANG);
    assertThat(ofLineThatRanTwice(2, 0, -1, -1)).isEqualTo(Compilers.CLANG);
    assertThat(ofLineThatRanTwice(2, 0, 1, 1)).isEqualTo(Compilers.CLANG);
  }

  @Test
  void aSwitchOrAConditionThatNeverRanMayBeOfEither() {
    assertThat(ofLineThatRanTwice(1, 0, 1, 0)).isEqualTo(Producer.UNKNOWN);
    assertThat(ofLineThatRanTwice(-1, -1)).isEqualTo(Producer.UNKNOWN);
  }
}
