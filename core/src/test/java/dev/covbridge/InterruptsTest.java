package dev.covbridge;

import static dev.covbridge.Archives.compressed;
import static dev.covbridge.Archives.tar;
import static dev.covbridge.Archives.zip;
import static dev.covbridge.ToyFormat.loader;
import static dev.covbridge.ToyFormat.toy;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.files.Compression;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptsTest {
  private static final byte[] LARGE = toy("a,1,1\n".repeat(200_000));

  private final List<Diagnostic> said = new ArrayList<>();

  @TempDir Path folder;

  @AfterEach
  void clearTheInterrupt() {
    Thread.interrupted();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLoadEndsInsideOneInputWithoutAWarning(boolean keepGoing) throws IOException {
    byte[] tar = tar(Map.of("a", LARGE));
    byte[] zip = zip(Map.of("a", LARGE));
    for (byte[] content : List.of(LARGE, tar, zip, compressed(Compression.GZIP, tar))) {
      Path file = Files.write(folder.resolve("input"), content);
      AtomicInteger reads = new AtomicInteger();
      ReportLoader loader =
          loader()
              .keepGoing(keepGoing)
              .parallelism(Parallelism.of(1))
              .onDiagnostic(said::add)
              .onProgress(
                  bytes -> {
                    reads.incrementAndGet();
                    Thread.currentThread().interrupt();
                  });

      assertThatThrownBy(() -> loader.load(file)).isInstanceOf(InterruptedIOException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(reads).hasValue(1);
      assertThat(said).isEmpty();
    }
  }

  @Test
  void aWorkerLeavesAnEndlessInputAndReturnsToItsPoolUninterrupted() throws Exception {
    Thread caller = Thread.currentThread();
    CompletableFuture<Boolean> reading = new CompletableFuture<>();
    CompletableFuture<Boolean> leftInterrupted = new CompletableFuture<>();
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            if (reading.complete(true)) {
              caller.interrupt();
            }
            return '\n';
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            Arrays.fill(into, offset, offset + length, (byte) read());
            return length;
          }
        };
    Executor pool =
        work -> {
          new Thread(
                  () -> {
                    work.run();
                    leftInterrupted.complete(Thread.interrupted());
                  })
              .start();
          reading.join();
        };
    ReportLoader loader = loader().keepGoing(true).parallelism(Parallelism.of(2, pool));

    assertThatThrownBy(() -> loader.load(endless, "endless"))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(leftInterrupted.join()).isFalse();
  }

  @Test
  void aStreamMayReportTheInterruptItselfButATimeoutIsNone() {
    assertThatThrownBy(() -> loader().load(failingWith(new InterruptedIOException()), "pipe"))
        .isInstanceOf(InterruptedIOException.class);
    assertThatThrownBy(() -> loader().load(failingWith(new SocketTimeoutException("late")), "url"))
        .isInstanceOf(ReportException.class)
        .hasMessage("url: cannot be read: late");
  }

  @Test
  void aWriteEndsInsideOneLargeFile() {
    FileCoverage.Builder file = FileCoverage.builder("a.c");
    IntStream.rangeClosed(1, 200_000).forEach(line -> file.addLine(line, 1));
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            super.write(bytes, offset, length);
            Thread.currentThread().interrupt();
          }
        };
    ReportWriter writer = Covbridge.writer().formats(ToyFormat.FORMATS);

    assertThatThrownBy(() -> writer.write(Report.of(file.build()), "toy", out))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(out.toString(UTF_8)).contains("a.c,1,1").doesNotContain("a.c,100000,1");
  }

  private static InputStream failingWith(IOException failure) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        throw failure;
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        throw failure;
      }
    };
  }
}
