package dev.covbridge;

import static dev.covbridge.ToyFormat.loader;
import static dev.covbridge.ToyFormat.toy;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules for counts, encodings and unique names that the contexts offer to every format. */
class TextRulesTest {
  @ParameterizedTest
  @CsvSource({
    "4294967296,4294967296,",
    "9223372036854775806,9223372036854775806,",
    "7.80972e+06,7809720,",
    "3.0,3,",
    "-0,0,",
    "2.5,3,INEXACT_COUNT",
    "1e-999999999,1,INEXACT_COUNT",
    "NaN,0,INEXACT_COUNT",
    "=====,0,INEXACT_COUNT",
    "-7,0,NEGATIVE_COUNT",
    "18446744073709551614,0,NEGATIVE_COUNT",
    "18446744073709551616,9223372036854775807,SATURATED_COUNT",
    "1.84467440737096e+19,9223372036854775807,SATURATED_COUNT",
    "1e999999999,9223372036854775807,SATURATED_COUNT"
  })
  void oddCountsFollowOneRule(String text, long count, Kind warning) throws IOException {
    Loaded loaded = Loaded.from(loader(), toy("a,1," + text));

    assertThat(loaded.file().lineCount(1)).hasValue(count);
    assertThat(loaded.kinds().stream().findFirst()).isEqualTo(Optional.ofNullable(warning));
  }

  @Test
  void repeatsOfAWarningFoldIntoACount() throws IOException {
    Loaded loaded =
        Loaded.from(loader(), toy(Collections.nCopies(12, "a,1,-1").toArray(new String[0])));

    assertThat(loaded.diagnostics()).hasSize(6);
    assertThat(loaded.said())
        .startsWith("input:2: negative count")
        .endsWith("7 more of this kind (negative count)");
  }

  @Property(tries = 60, seed = "1")
  void repairingAStreamKeepsValidTextAndReadsTheRestAsLatin1(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder expected = new StringBuilder();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes("TOY".getBytes(UTF_8));
    for (int i = 0; i < 9000; i++) {
      String piece =
          List.of(
                  "abc",
                  "\u00fc",
                  "\u20ac",
                  "\uD83D\uDE00",
                  "\u00e0\u0080 ",
                  "\u00ed\u00a0\u0080 ",
                  "\u00f4\u0090 ",
                  " \u00e9")
              .get(random.nextInt(i == 8999 ? 8 : 7));
      bytes.writeBytes(piece.getBytes(piece.contains(" ") ? ISO_8859_1 : UTF_8));
      expected.append(piece);
    }
    StringBuilder repaired = new StringBuilder();

    Loaded loaded =
        read(
            bytes.toByteArray(),
            (in, context) ->
                repaired.append(new String(context.validUtf8(in).readAllBytes(), UTF_8)));

    assertThat(repaired).hasToString("TOY" + expected);
    assertThat(loaded.kinds()).containsExactly(Kind.CHANGED_TEXT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<?xml version='1.0' encoding='UTF-16'?><a/>|<?xml version='1.0' encoding=\"UTF-8\" ?><a/>",
        "<?xml version='1.0' encoding = 'latin1'?><\u00fc/>|<?xml version='1.0' encoding = \"UTF-8\" ?><\u00fc/>",
        "<?xml version='1.0'?><a encoding='UTF-16'/>|<?xml version='1.0'?><a encoding='UTF-16'/>",
        "+<?xml version='1.0' encoding='UTF-16'?>|+<?xml version='1.0' encoding='UTF-16'?>"
      })
  void xmlSavedAsUtf16ReachesAReaderDeclaringUtf8(String saved, String expected)
      throws IOException {
    read(
        saved.getBytes(UTF_16LE),
        (in, context) -> assertThat(in).hasBinaryContent(expected.getBytes(UTF_8)));
  }

  @Test
  void namesThatWereMadeUniqueAreRestored() throws IOException {
    FileCoverage file =
        FileCoverage.builder("a.c")
            .addFunction("f", 1, 1)
            .addFunction("f", 12, 2)
            .addFunction("g@22", 22, 3)
            .addFunction("h2", 32, 4)
            .build();
    List<FunctionCoverage> read = new ArrayList<>();
    Format unique =
        new ToyFormat() {
          @Override
          public FormatWriter newWriter() {
            return (report, context) -> {
              Iterator<FunctionCoverage> functions = file.functions().iterator();
              context.uniqueNames(file).forEach(name -> read.add(functions.next().withName(name)));
            };
          }
        };
    Covbridge.writer()
        .formats(ToyFormat.FORMATS.with(unique))
        .write(Report.empty(), "toy", new ByteArrayOutputStream());
    assertThat(read).extracting(FunctionCoverage::name).containsExactly("f", "f@12", "g@22", "h2");

    read(
        toy(),
        (in, context) -> assertThat(context.originalNames(read)).isEqualTo(file.functions()));
  }

  @Test
  void repairGoesOnAfterAStreamAnswersWithNoByte() throws IOException {
    InputStream hesitant =
        new ByteArrayInputStream("abc".getBytes(UTF_8)) {
          private boolean asked;

          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            assertThat(length).isPositive();
            boolean first = !asked;
            asked = true;
            return first ? 0 : super.read(into, offset, length);
          }
        };

    List<String> seen = new ArrayList<>();
    read(
        "x".getBytes(UTF_8),
        (in, context) -> seen.add(new String(context.validUtf8(hesitant).readAllBytes(), UTF_8)));

    assertThat(seen).containsExactly("abc");
  }

  @Test
  void aCountThatIsNoNumberIsAnError() {
    assertThat(Loaded.errorOf(() -> Loaded.from(loader(), toy("a,1,1x"))))
        .hasToString("input:2: expected an execution count but found \"1x\"");
  }

  /** Reads bytes with a reader that claims every input. */
  private static Loaded read(byte[] bytes, FormatReader reader) throws IOException {
    Format format =
        new ToyFormat() {
          @Override
          public boolean recognizes(String head) {
            return true;
          }

          @Override
          public FormatReader newReader() {
            return reader;
          }
        };
    return Loaded.from(loader().formats(ToyFormat.FORMATS.with(format)), bytes);
  }
}
