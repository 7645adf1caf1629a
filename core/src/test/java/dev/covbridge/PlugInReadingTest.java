package dev.covbridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.io.Input;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a third party's reader is chosen, and what happens when it throws. */
class PlugInReadingTest {
  private final List<Diagnostic> said = new ArrayList<>();

  private ReportLoader loaderWith(Format format) {
    return Covbridge.loader().formats(ToyFormat.FORMATS.with(format)).onDiagnostic(said::add);
  }

  private static Input input(String name, String text) {
    return Input.of(new ByteArrayInputStream(text.getBytes(UTF_8)), name);
  }

  private static Format plugIn(
      String id, Predicate<String> recognizes, int specificity, FormatReader reader) {
    return new ToyFormat() {
      @Override
      public String id() {
        return id;
      }

      @Override
      public boolean recognizes(String head) {
        return recognizes.test(head);
      }

      @Override
      public int specificity(String head) {
        return specificity;
      }

      @Override
      public FormatReader newReader() {
        return reader;
      }
    };
  }

  private static Format throwingOnRead(RuntimeException failure) {
    return plugIn(
        "bad",
        head -> head.startsWith("BAD"),
        0,
        (in, context) -> {
          throw failure;
        });
  }

  @ParameterizedTest
  @CsvSource({"after-toy,-1,toy.c", "after-toy,0,rival.c", "zzz,0,toy.c", "zzz,1,rival.c"})
  void theMostSpecificFormatWinsAndThenTheFirstId(String id, int specificity, String path)
      throws IOException {
    Format rival =
        plugIn(
            id,
            head -> true,
            specificity,
            (in, context) -> context.add(FileCoverage.builder("rival.c").addLine(1, 1).build()));

    Report report = loaderWith(rival).loadInputs(List.of(input("in", "TOY\ntoy.c,1,1\n")));

    assertThat(report.files()).extracting(FileCoverage::path).containsExactly(path);
  }

  @Test
  void aFormatThatGivesWayLosesAnEqualClaim() throws IOException {
    Format first =
        new ToyFormat() {
          @Override
          public String id() {
            return "a-first";
          }

          @Override
          public boolean givesWay() {
            return true;
          }

          @Override
          public FormatReader newReader() {
            return (in, context) ->
                context.add(FileCoverage.builder("first.c").addLine(1, 1).build());
          }
        };

    Report report = loaderWith(first).loadInputs(List.of(input("in", "TOY\ntoy.c,1,1\n")));

    assertThat(report.files()).extracting(FileCoverage::path).containsExactly("toy.c");
  }

  @Test
  void aReadersUncheckedExceptionNamesTheInputAndTheFormat() {
    ReportLoader loader = loaderWith(throwingOnRead(new IllegalStateException("oops")));

    assertThatThrownBy(() -> loader.loadInputs(List.of(input("in", "BAD"))))
        .isInstanceOf(ReportException.class)
        .hasMessage(
            "in: the format bad failed to read this: java.lang.IllegalStateException: oops");
  }

  @Test
  void aClassThatAPlugInLacksIsItsFailureToo() {
    FormatReader lacking =
        (in, context) -> {
          throw new NoClassDefFoundError("com/acme/Parser");
        };
    ReportLoader loader = loaderWith(plugIn("bad", head -> head.startsWith("BAD"), 0, lacking));

    assertThatThrownBy(() -> loader.loadInputs(List.of(input("in", "BAD"))))
        .hasMessage(
            "in: the format bad failed to read this: java.lang.NoClassDefFoundError: com/acme/Parser");
  }

  @Test
  void anErrorThatAReaderOnlyWrappedStaysWhatItIs() {
    ReportException error = new ReportException(Diagnostic.of(Kind.MALFORMED_INPUT, "cut off"));
    ReportLoader loader = loaderWith(throwingOnRead(new UncheckedIOException(error)));

    assertThatThrownBy(() -> loader.loadInputs(List.of(input("in", "BAD")))).isSameAs(error);
  }

  @Test
  void keepingGoingSkipsTheInputOnWhichAReaderThrows() throws IOException {
    Report report =
        loaderWith(throwingOnRead(new IllegalStateException("oops")))
            .keepGoing(true)
            .loadInputs(List.of(input("one", "BAD"), input("two", "TOY\na.c,1,1\n")));

    assertThat(report.files()).extracting(FileCoverage::path).containsExactly("a.c");
    assertThat(said)
        .extracting(Diagnostic::toString)
        .containsExactly(
            "one: the format bad failed to read this: java.lang.IllegalStateException: oops; skipped the rest of this input");
  }

  @Test
  void aRecognizerThatThrowsFailsOnlyWhatNoOtherFormatClaims() throws IOException {
    Format bad =
        plugIn(
            "bad",
            head -> {
              throw new IllegalStateException("oops");
            },
            0,
            (in, context) -> {});

    Report report =
        loaderWith(bad)
            .keepGoing(true)
            .loadInputs(List.of(input("one", "other"), input("two", "TOY\na.c,1,1\n")));

    assertThat(report.files()).extracting(FileCoverage::path).containsExactly("a.c");
    assertThat(said)
        .extracting(Diagnostic::toString)
        .containsExactly(
            "one: the format bad failed to examine this: java.lang.IllegalStateException: oops; skipped the rest of this input");
  }
}
