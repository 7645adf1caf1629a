package dev.covbridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Level;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Support;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.summary.FormatsView;
import dev.covbridge.summary.Style;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What covbridge does for, and about, a third party's writer. */
class PlugInWritingTest {
  private static final Report REPORT =
      Report.of(
          FileCoverage.builder("a.c")
              .addLine(1, 0)
              .addLine(2, 1)
              .addLine(3, 2)
              .addLine(4, 9)
              .build());

  @TempDir Path folder;
  private final List<Diagnostic> said = new ArrayList<>();

  private ReportWriter writerOf(Format format) {
    return Covbridge.writer().formats(ToyFormat.FORMATS.with(format)).onDiagnostic(said::add);
  }

  private ReportWriter writing(FormatWriter body) {
    return writerOf(
        new ToyFormat() {
          @Override
          public FormatWriter newWriter() {
            return body;
          }
        });
  }

  private String gunzip(String name) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve(name)))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void aStreamThatIsLeftOpenIsCompleted() throws IOException {
    writing((report, context) -> context.open().write('a'))
        .write(REPORT, "toy", folder.resolve("out.toy.gz"));

    assertThat(gunzip("out.toy.gz")).isEqualTo("a");
  }

  @Test
  void partsThatAreLeftOpenAreCompleted() throws IOException {
    writing(
            (report, context) -> {
              context.openPart().write('a');
              context.openPart().write('b');
            })
        .write(REPORT, "toy", folder.resolve("out.toy.gz"));

    assertThat(gunzip("out-1.toy.gz")).isEqualTo("a");
    assertThat(gunzip("out-2.toy.gz")).isEqualTo("b");
  }

  @Test
  void aFileOfAFolderIsClosedToo() throws IOException {
    List<OutputStream> opened = new ArrayList<>();
    Format pages =
        new ToyFormat() {
          @Override
          public boolean writesFolder() {
            return true;
          }

          @Override
          public FormatWriter newWriter() {
            return (report, context) -> opened.add(context.openFile("index"));
          }
        };

    writerOf(pages).write(REPORT, "toy", folder);

    assertThatThrownBy(() -> opened.get(0).write('a'))
        .hasCauseInstanceOf(ClosedChannelException.class);
  }

  @Test
  void anUncheckedExceptionNamesTheOutputAndTheFormat() {
    Path out = folder.resolve("out.toy");
    ReportWriter writer =
        writing(
            (report, context) -> {
              context.open().write('a');
              throw new IllegalStateException("oops");
            });

    assertThatThrownBy(() -> writer.write(REPORT, "toy", out))
        .isInstanceOf(ReportException.class)
        .hasMessage(
            out + ": the format toy failed to write this: java.lang.IllegalStateException: oops");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anOptionThatNoOutputHasIsANote() throws IOException {
    Format indenting =
        new ToyFormat() {
          @Override
          public Set<String> options() {
            return Set.of("indent");
          }
        };

    writerOf(indenting)
        .option("indent", "2")
        .option("colour", "red")
        .write(REPORT, "toy", folder.resolve("out"));

    assertThat(said)
        .containsExactly(
            Diagnostic.of(Kind.UNUSED_OPTION, "no output's format has the option \"colour\""));
    assertThat(said.get(0).level()).isEqualTo(Level.NOTE);
  }

  @Test
  void aFormatThatHoldsOnlyWhetherLinesRanLosesTheCountsAboveOne() throws IOException {
    Format ranOrNot =
        new ToyFormat() {
          @Override
          public String id() {
            return "ran";
          }

          @Override
          public boolean holdsHitCounts() {
            return false;
          }
        };

    writerOf(ranOrNot).write(REPORT, "ran", folder.resolve("out"));

    assertThat(said)
        .containsExactly(
            Diagnostic.of(Kind.LOSS, "ran cannot hold 2 hit counts")
                .withAdvice("%s toy keeps hit counts", SettingName.TO));
  }

  @Test
  void anOlderPlugInHoldsHitCountsAndIsNeverAskedAboutThem() throws IOException {
    Format older =
        new ToyFormat() {
          @Override
          public Support support(Feature feature) {
            if (feature == Feature.HIT_COUNTS) {
              throw new IncompatibleClassChangeError();
            }
            return Support.NONE;
          }
        };

    writerOf(older).write(REPORT, "toy", folder.resolve("out"));

    assertThat(said).isEmpty();
    assertThat(FormatsView.of(ToyFormat.FORMATS.with(older)).render(Style.TEXT))
        .containsPattern("hit counts +yes");
  }

  @ParameterizedTest
  @CsvSource({"false,6,3 more of this kind (adapted data)", "true,8,change 8"})
  void warningsAreFoldedUnlessAllAreWanted(boolean all, int heard, String last) throws IOException {
    writing(
            (report, context) -> {
              for (int i = 1; i <= 8; i++) {
                context.warn(Kind.ADAPTED_DATA, "change " + i);
              }
            })
        .allWarnings(all)
        .write(REPORT, "toy", folder.resolve("out"));

    assertThat(said).hasSize(heard).last().extracting(Diagnostic::message).isEqualTo(last);
  }

  @Test
  void onlyTheCallersDemanglerChangesNames() throws IOException {
    List<String> names = new ArrayList<>();
    ReportWriter writer =
        writing((report, context) -> names.addAll(context.demangler().demangle(List.of("_Z1fv"))));

    writer.write(REPORT, "toy", folder.resolve("out"));
    writer.demangler(symbols -> List.of("mine")).write(REPORT, "toy", folder.resolve("out"));

    assertThat(names).containsExactly("_Z1fv", "mine");
  }
}
