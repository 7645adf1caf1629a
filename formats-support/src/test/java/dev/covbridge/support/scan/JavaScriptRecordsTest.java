package dev.covbridge.support.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Producer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaScriptRecordsTest {
  private static FileCoverage declared(String path, String function, int start, long... branches) {
    return JavaScriptRecords.declared(
        FileCoverage.builder(path)
            .addLine(1, 0)
            .addFunction(function, start, 0)
            .addBranches(1, branches)
            .build());
  }

  @Test
  void onlyAScriptWithOneWayBranchesAndNoSignOfIstanbulIsOfV8() {
    assertThat(declared("a.ts", "f", 1, 0).producer().name()).isEqualTo("V8");
    assertThat(declared("a.ts", "f", 1, 0, 0).producer()).isEqualTo(Producer.UNKNOWN);
    assertThat(declared("a.ts", "f", 1).producer()).isEqualTo(Producer.UNKNOWN);
    assertThat(declared("a.ts", "f", 2, 0).producer()).isEqualTo(Producer.UNKNOWN);
    assertThat(declared("a.ts", "(anonymous_0)", 1, 0).producer()).isEqualTo(Producer.UNKNOWN);
    assertThat(declared("a.dart", "f", 1, 0).producer()).isEqualTo(Producer.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource({"(anonymous_12), true", "anonymous_3, true", "anonymous_user, false", "f, false"})
  void aNumberedNameIsGenerated(String name, boolean generated) {
    assertThat(declared("a.js", name, 1).functions().get(0).anonymousAt().isPresent())
        .isEqualTo(generated);
  }

  @Test
  void theRecordOfAFileNeverLoadedIsAStandIn() {
    FileCoverage.Builder file = FileCoverage.builder("a.js").addFunction("(empty-report)", 1, 0);

    assertThat(JavaScriptRecords.declared(file.build()).isStandIn()).isTrue();
    assertThat(JavaScriptRecords.declared(file.addFunction("f", 3, 0).build()).isStandIn())
        .isFalse();
  }
}
