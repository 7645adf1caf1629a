package dev.covbridge.support.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.support.StubFormat;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines and their fields, seen through a reader of a heading and then {@code path,line,count}. */
class LineScannerTest {
  private static ReportLoader loader() {
    return StubFormat.loader(
        (in, context) -> {
          LineScanner line = new LineScanner(in, context, new NameTable());
          line.advance();
          while (line.advance()) {
            String path = line.text(line.fieldLength());
            line.comma("a line");
            int number = line.integer("a line number");
            line.comma("a count");
            context.add(FileCoverage.builder(path).addLine(number, line.count(path)).build());
          }
        });
  }

  private static byte[] rows(String... records) {
    return ("heading\n" + String.join("\n", records) + "\n").getBytes(UTF_8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,1,1x|an execution count but found \"1x\"",
        "a,1|a count but found the end of the line",
        "a,4294967296,1|a line number",
        "a,one,1|found \"one\""
      })
  void aGarbledFieldSaysWhatWasExpected(String record, String message) {
    assertThat(Loaded.errorOf(() -> Loaded.from(loader(), rows(record))).toString())
        .startsWith("input:2: expected")
        .contains(message);
  }

  @Test
  void aLongRecordIsReadUpToTheLimit() throws IOException {
    byte[] bytes = rows("p".repeat(300_000) + ",1,1");

    assertThat(Loaded.from(loader(), bytes).file().path()).hasSize(300_000);
    for (int limit : new int[] {10, 300_001}) {
      assertThat(
              Loaded.errorOf(
                      () ->
                          Loaded.from(
                              loader().limits(Limits.defaults().with(Limit.RECORD_LENGTH, limit)),
                              bytes))
                  .toString())
          .startsWith("input:2: more than " + limit + " bytes");
    }
  }

  @Test
  void latin1InAPathIsReadWithOneWarning() throws IOException {
    Loaded loaded =
        Loaded.from(
            loader(),
            "heading\n\u00ef\u00bb\u00bf\tf\u00fcr.c,1,1\n\u00e9\u00c3\u00a9.c,1,1"
                .getBytes(ISO_8859_1));

    assertThat(loaded.paths()).containsExactly("f\u00fcr.c", "\u00e9\u00e9.c");
    assertThat(loaded.kinds()).containsExactly(Kind.CHANGED_TEXT);
  }

  @Test
  void manyNamesInChangingOrderAreEachReadAsThemselves() throws IOException {
    List<String> names = IntStream.range(0, 3000).mapToObj(i -> "a-rather-long-name-" + i).toList();
    List<String> records = new ArrayList<>(names);
    Collections.shuffle(records, new Random(1));
    records.addAll(names);
    records.addAll(names);

    Report report =
        Loaded.from(
                loader(), rows(records.stream().map(name -> name + ",1,1").toArray(String[]::new)))
            .report();

    assertThat(Facts.lines(report))
        .containsExactlyInAnyOrderElementsOf(names.stream().map(name -> name + ":1=3").toList());
  }

  @Test
  void whiteSpaceAndBlankLinesAreDropped() throws IOException {
    Loaded loaded = Loaded.from(loader(), rows("", " \ta.c, 1,2\r", "\f", "a.c,2,1e3 \u001a"));

    assertThat(Facts.lines(loaded.report())).containsExactly("a.c:1=2", "a.c:2=1000");
  }

  @Test
  void anErrorInALastLineWithoutAFeedSaysThatTheInputIsCutOff() {
    assertThat(
            Loaded.errorOf(() -> Loaded.from(loader(), "heading\na.c,1".getBytes(UTF_8))).message())
        .endsWith("the input seems cut off");
  }

  @Test
  void lookingAheadTakesNothing() throws IOException {
    StubFormat.read(
        "DA:12,x".getBytes(UTF_8),
        (in, context) -> {
          LineScanner line = new LineScanner(in, context, new NameTable());
          line.advance();
          assertThat(line.skip(LineScanner.prefix("FN:"))).isFalse();
          assertThat(line.atDigitsAndComma()).isFalse();
          assertThat(line.skip(LineScanner.prefix("DA:"))).isTrue();
          assertThat(line.atDigitsAndComma()).isTrue();
          assertThat(line.peek()).isEqualTo('1');
          assertThat(line.remaining()).isEqualTo(4);
          assertThat(line.rest()).isEqualTo("12,x");
          assertThat(line.peek()).isEqualTo(-1);
          assertThat(line.quoted()).isEqualTo("\"DA:12,x\"");
          assertThat(line.isTerminated()).isFalse();
        });
  }
}
