package dev.covbridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Lookalike;
import dev.covbridge.format.Support;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plug-in that throws outside its reader and writer is named too. */
class FormatBlameTest {
  private static final Report REPORT =
      Report.of(FileCoverage.builder("a.c").addLine(1, 1).addFunction("f", 1, 1).build());

  /** Throws in one of its methods. */
  private static final class Faulty extends ToyFormat {
    private final String method;

    Faulty(String method) {
      this.method = method;
    }

    private <T> T answer(String asked, T value) {
      if (asked.equals(method)) {
        throw new IllegalStateException("oops");
      }
      return value;
    }

    @Override
    public String id() {
      return "faulty";
    }

    @Override
    public Support support(Feature feature) {
      return answer("support", Support.NONE);
    }

    @Override
    public boolean canRead() {
      return answer("canRead", false);
    }

    @Override
    public List<Lookalike> lookalikes() {
      return answer("lookalikes", List.of());
    }

    @Override
    public boolean canWrite() {
      return answer("canWrite", true);
    }

    @Override
    public Set<String> options() {
      return answer("options", Set.of("size"));
    }

    @Override
    public void checkOption(String name, String value) {
      if (answer("checkOption", value.isEmpty())) {
        throw new IllegalArgumentException("expected a size");
      }
    }
  }

  private static Formats failingIn(String method) {
    return ToyFormat.FORMATS.with(new Faulty(method));
  }

  private static void write(Formats formats, String id, String size) throws IOException {
    Covbridge.writer()
        .formats(formats)
        .option("size", size)
        .write(REPORT, id, new ByteArrayOutputStream());
  }

  @ParameterizedTest
  @ValueSource(strings = {"support", "canWrite", "options", "checkOption"})
  void inAWrite(String method) {
    Diagnostic error = Loaded.errorOf(() -> write(failingIn(method), "faulty", "1"));

    assertThat(error.kind()).isEqualTo(Kind.FORMAT_FAILED);
    assertThat(error.message()).startsWith("the format faulty failed").contains("oops");
  }

  @ParameterizedTest
  @ValueSource(strings = {"canRead", "lookalikes"})
  void inALoad(String method) {
    ReportLoader loader = Covbridge.loader().formats(failingIn(method));

    assertThat(Loaded.errorOf(() -> Loaded.from(loader, "text".getBytes(UTF_8))).message())
        .isEqualTo(
            "the format faulty failed in " + method + "(): java.lang.IllegalStateException: oops");
  }

  @Test
  void theFormatThatThrewIsNamedAndNotTheOneBeingWritten() {
    assertThat(Loaded.errorOf(() -> write(failingIn("support"), "toy", "1")).message())
        .startsWith("the format faulty failed in support()");
  }

  @Test
  void aRefusedValueOrAnUnknownFormatStaysTheCallersMistake() {
    assertThatIllegalArgumentException().isThrownBy(() -> write(failingIn(""), "faulty", ""));
    assertThatIllegalArgumentException().isThrownBy(() -> write(failingIn(""), "none", "1"));
  }
}
