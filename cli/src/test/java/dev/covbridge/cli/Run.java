package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.Report;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.stream.Stream;

/** One run of the command line in this process. */
record Run(int exit, String out, String err) {
  static Run of(Object... args) {
    return withInput("", args);
  }

  static Run withInput(String input, Object... args) {
    return on(input, false, args);
  }

  static Run on(String input, boolean colour, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            colour,
            false);
    int exit = Main.run(terminal, Stream.of(args).map(Object::toString).toArray(String[]::new));
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns standard output, after checking that the run succeeded. */
  String ok() {
    assertThat(exit).as(err).isZero();
    return out;
  }

  Report report() throws IOException {
    return Loaded.from(ok()).report();
  }
}
