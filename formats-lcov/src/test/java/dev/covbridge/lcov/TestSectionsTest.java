package dev.covbridge.lcov;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testdata.Written;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TestSectionsTest {
  private static Report read(String text) throws IOException {
    return Loaded.from(
            Covbridge.loader().keepStatedTests(true).parallelism(Parallelism.of(3)),
            text.getBytes(UTF_8))
        .report();
  }

  @Test
  void eachTestKeepsItsSection() throws IOException {
    String text =
        """
        TN:system
        SF:/project/a.c
        FN:1,f
        FNDA:0,f
        FNF:1
        FNH:0
        BRDA:1,0,0,-
        BRDA:1,0,1,-
        BRF:2
        BRH:0
        DA:1,0
        LF:1
        LH:0
        end_of_record
        TN:unit
        SF:/project/a.c
        FN:1,f
        FN:5,g
        FNDA:2,f
        FNDA:1,g
        FNF:2
        FNH:2
        BRDA:1,0,0,0
        BRDA:1,0,1,2
        BRF:2
        BRH:1
        DA:1,2
        DA:5,1
        LF:2
        LH:2
        end_of_record
        """;

    Written written = Written.as("lcov", read(text));

    assertThat(written.text()).isEqualTo(text);
    assertThat(written.diagnostics()).isEmpty();
  }

  @Test
  void aNameHoldsUntilTheNextAlsoAcrossThePiecesOfALargeInput() throws IOException {
    String sections = "SF:a.c\nDA:1,1\nend_of_record\n".repeat(30_000);

    Report report = read("TN:a\n" + sections + "TN:\n" + sections + "TN:b\n" + sections + sections);

    assertThat(report.files().get(0).tests()).hasToString("[a{1=30000}, b{1=60000}]");
  }

  @Test
  void namesAreSpelledAsLcovDemandsAndStayDistinct() throws IOException {
    StringBuilder text = new StringBuilder();
    for (String name : new String[] {"a-b", "a.b", "a_b", "a_b_2", "größe"}) {
      text.append("TN:").append(name).append("\nSF:a.c\nDA:1,1\nend_of_record\n");
    }

    Written written = Written.as("lcov", read(text.toString()));

    assertThat(written.text().lines().filter(line -> line.startsWith("TN:")))
        .containsExactly("TN:a_b_3", "TN:a_b_4", "TN:a_b", "TN:a_b_2", "TN:gr__e");
    assertThat(written.kinds()).containsExactly(Kind.TEST_NAMES);
  }
}
