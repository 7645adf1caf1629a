package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.io.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class StandardOutputTest {
  private final AtomicInteger attempts = new AtomicInteger();

  private OutputStream failingWith(String message) {
    return Output.untilReaderLeaves(
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            attempts.incrementAndGet();
            throw new IOException(message);
          }
        });
  }

  @Test
  void nothingMoreIsWrittenOnceTheReaderHasLeft() throws IOException {
    OutputStream out = failingWith("Broken pipe");

    out.write(1);
    out.write(2);

    assertThat(attempts).hasValue(1);
  }

  @Test
  void anyOtherFailureIsExit3() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            failingWith("No space left on device"),
            new PrintStream(err, true, UTF_8),
            false,
            false);

    assertThat(Main.run(terminal, Path.of(""), "formats")).isEqualTo(3);
    assertThat(err.toString(UTF_8)).contains("standard output: cannot be written: No space left");
  }
}
