package dev.covbridge.lcov;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.io.Input;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.Ratio;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tracefiles of a few megabytes, which are read in pieces. */
class LargeTracefileTest {
  private static final int SECTIONS = 2000;
  private static final int LINES_PER_SECTION = 103;

  private static String sections(int from, int to) {
    String lines =
        IntStream.rangeClosed(1, 100)
            .mapToObj(line -> "DA:" + line + "," + line % 3 + "\n")
            .collect(joining());
    return IntStream.range(from, to)
        .mapToObj(
            n -> "TN:test" + n / 1500 + "\nSF:" + n % 700 + ".c\n" + lines + "end_of_record\n")
        .collect(joining());
  }

  private static Loaded load(String text, int threads) throws IOException {
    return Loaded.from(
        Covbridge.loader().parallelism(Parallelism.of(threads)), text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void everySectionCountsOnceOnAnyNumberOfThreads(String newline) throws IOException {
    Loaded loaded = load(sections(0, SECTIONS).replace("\n", newline), 3);

    assertThat(loaded.report().totals().lines()).isEqualTo(new Ratio(700 * 67, 700 * 100));
    assertThat(
            loaded.report().files().stream()
                .mapToLong(file -> file.lineCount(2).orElseThrow())
                .sum())
        .isEqualTo(2 * SECTIONS);
    assertThat(loaded.said()).contains("2 test names");
    assertThat(loaded).isEqualTo(load(sections(0, SECTIONS), 1));
  }

  @Test
  void aWarningFarDownHasItsLineAndLosesNothing() throws IOException {
    Loaded loaded = load(sections(0, 1200) + "a log line\n" + sections(1200, SECTIONS), 3);

    assertThat(loaded.said())
        .contains("input:" + (1200 * LINES_PER_SECTION + 1) + ": skipped a line");
    assertThat(loaded.report()).isEqualTo(load(sections(0, SECTIONS), 1).report());
  }

  @Test
  void ofTwoErrorsTheFirstIsReported() {
    String text =
        sections(0, 900) + "DA:1,1\n" + sections(900, 1300) + "DA:2,2\n" + sections(1300, SECTIONS);

    assertThat(Loaded.errorOf(() -> load(text, 3)))
        .asString()
        .startsWith("input:" + (900 * LINES_PER_SECTION + 1) + ": \"DA:1,1\" lies outside");
  }

  @Test
  void keepingGoingKeepsWhatCameBeforeTheStreamFailed() throws IOException {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("the disk left");
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return read();
          }
        };
    InputStream in =
        new SequenceInputStream(
            new ByteArrayInputStream(sections(0, 1400).getBytes(UTF_8)), broken);

    Loaded loaded =
        Loaded.from(
            Covbridge.loader().keepGoing(true),
            List.of(
                Input.of(in, "cut"),
                Input.of(new ByteArrayInputStream("TN:\n".getBytes(UTF_8)), "empty")));

    assertThat(loaded.report()).isEqualTo(load(sections(0, 1400), 1).report());
    assertThat(loaded.said()).contains("the disk left");
  }
}
