package dev.covbridge.gcov;

import static dev.covbridge.testdata.Loaded.errorOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testdata.Written;
import dev.covbridge.testkit.FormatContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GcovFormatTest extends FormatContract {
  GcovFormatTest() {
    super("gcov");
  }

  @Override
  protected List<Path> samples() throws IOException {
    return Fixtures.endingIn("intermediate.gcov");
  }

  /** The format has no end marker. */
  @Override
  protected boolean isComplete(String kept, String dropped) {
    return kept.endsWith("\n");
  }

  @Test
  void readsTheFormOfGcc8AndSumsInstancesOfEqualShape() throws IOException {
    FileCoverage file =
        Loaded.from(
                """
        version:8.3.0
        cwd:/build
        file:../a.cpp
        function:2,4,3,int pick<int, int>(int, int)
        lcount:3,1,0
        branch:3,taken
        branch:3,nottaken
        lcount:3,0,1
        branch:3,notexec
        branch:3,notexec
        lcount:3,2,0
        branch:3,notexec
        file:empty.h
        """)
            .file();

    assertThat(file.path()).isEqualTo("/a.cpp");
    assertThat(file.lines()).hasToString("{3=3}");
    assertThat(file.functions()).hasToString("[int pick<int, int>(int, int)@2-4=3]");
    assertThat(file.totals().branches()).isEqualTo(new Ratio(1, 3));
  }

  @Test
  void writesTheFormOfGcc7() throws IOException {
    String text =
        "file:a.c\nfunction:2,3,f\nlcount:2,3\nbranch:2,taken\nbranch:2,nottaken\nlcount:4,0\nbranch:4,notexec\n";

    assertThat(Written.as("gcov", Loaded.from(text).report()).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "branch:1,maybe | expected taken, nottaken or notexec",
        "lcount:1 | expected a comma",
        "function:1,1, | expected a function's name",
        "file: | expected the path"
      })
  void aGarbledRecordIsAnErrorAtItsLine(String record, String message) {
    assertThat(errorOf("file:a.c\nlcount:1,1\n" + record + "\n").toString())
        .startsWith("input:3: " + message);
  }

  @Test
  void dataBeforeAnyFileIsAnError() {
    assertThat(errorOf("version:8.3.0\nlcount:1,1\n").message()).contains("before any file:");
  }

  @Test
  void functionsOnLineZeroAreDroppedWithOneWarning() throws IOException {
    Loaded loaded = Loaded.from("file:a.c\nfunction:0,1,init\nfunction:0,1,init2\nlcount:1,1\n");

    assertThat(loaded.file().functions()).isEmpty();
    assertThat(loaded.kinds()).containsExactly(Kind.DROPPED_RECORD);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file:a.c\nlcount:1,1\nlcou",
        "file:a.c\nlcount:1,1,x\n",
        "-:0:Source:a.c\n1:1:x\nbranch  1 tak",
        "-:0:Source:a.c\n1:1:x\n   12:  "
      })
  void aRecordThatIsCutOffOrGarbledIsAnError(String text) {
    assertThat(Loaded.errorOf(text).kind()).isEqualTo(Kind.MALFORMED_INPUT);
  }
}
