package dev.covbridge.go;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.Ratio;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The profiles are written by the rule that Go's issue describes, and not by Go 1.27.0 itself. */
class SplitBlocksTest {
  private static final String SOURCE =
      """
      package p

      func F(n int) {
      \tn++
      \tn++

      \t// Decide.
      \tif n > 9 {
      \t\tprint(n,
      \t\t\tn)

      \t\tprint(n,
      \t\t\tn)
      \t} else {
      \t\tn--
      \t\tn--
      \t}
      }
      """;

  /** Three statements in two pieces. */
  private static final String START = "mode: set\n/p/a.go:4.2,6.1 3 1\n/p/a.go:8.2,8.11 3 1\n";

  /** Two statements in two pieces, and an else of two that looks like a third piece. */
  private static final String ARMS =
      "/p/a.go:9.3,11.1 2 0\n/p/a.go:12.3,14.1 2 0\n/p/a.go:15.3,17.1 2 1\n";

  @Test
  void piecesWithMoreStatementsThanLinesShareThem() throws IOException {
    Loaded loaded = Loaded.from(START);

    assertThat(loaded.file().statements()).hasToString("[4.2-6.1*2=1, 8.2-8.11*1=1]");
    assertThat(loaded.kinds()).containsExactly(Kind.COUNTED_DIFFERENTLY);
  }

  @Test
  void theSourceTellsPiecesFromTheArmsOfAnIf() throws IOException {
    Sources sources = path -> Optional.of(SOURCE.getBytes(UTF_8));

    Loaded loaded =
        Loaded.from(Covbridge.loader().sources(sources), (START + ARMS).getBytes(UTF_8));

    assertThat(loaded.file().totals().regions()).isEqualTo(new Ratio(5, 7));
    assertThat(loaded.kinds()).containsExactly(Kind.COUNTED_DIFFERENTLY);
  }

  @Test
  void withoutTheSourceRowsThatMayBePiecesStayWithAWarning() throws IOException {
    Loaded loaded = Loaded.from(START + ARMS);

    assertThat(loaded.file().totals().regions()).isEqualTo(new Ratio(5, 9));
    assertThat(loaded.kinds()).containsExactly(Kind.INCOMPLETE_INPUT);
  }

  @Test
  void piecesThatEachHaveTheirOwnNumberStay() throws IOException {
    Loaded loaded = Loaded.from("mode: set\n/p/a.go:4.2,6.1 2 1\n/p/a.go:7.2,9.1 2 1\n");

    assertThat(loaded.file().totals().regions()).isEqualTo(new Ratio(4, 4));
    assertThat(loaded.diagnostics()).isEmpty();
  }
}
