package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.commands.Command;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line in this process. */
record Run(int exit, String out, String err) {
  static Run of(Object... args) {
    return withInput("", args);
  }

  static Run withInput(String input, Object... args) {
    return on(input, false, args);
  }

  /** Runs in the module's folder, without the covbridge.toml of this repository. */
  static Run on(String input, boolean colour, Object... args) {
    List<Object> all = new ArrayList<>(List.of(args));
    if (args.length > 0 && Command.NAMES.contains(args[0].toString())) {
      all.add(1, "--no-config");
    }
    return start(Path.of(""), input, colour, all.toArray());
  }

  /** Runs as if a folder were the working directory. */
  static Run in(Path folder, Object... args) {
    return start(folder, "", false, args);
  }

  private static Run start(Path folder, String input, boolean colour, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            colour,
            false);
    int exit =
        Main.run(terminal, folder, Stream.of(args).map(Object::toString).toArray(String[]::new));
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
