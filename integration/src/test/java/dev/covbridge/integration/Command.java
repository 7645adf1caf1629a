package dev.covbridge.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** A process that has ended. */
record Command(int exit, String out, String err) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final Path TARGET = Fixtures.checkout().resolve("integration/target");

  static Command run(Path folder, Map<String, String> environment, Object... words)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(TARGET, "out", ".txt");
    Path err = Files.createTempFile(TARGET, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS|COVBRIDGE_.*"));
    builder.environment().putAll(environment);
    int exit = builder.start().waitFor();
    Command command = new Command(exit, Files.readString(out), Files.readString(err));
    Files.delete(out);
    Files.delete(err);
    return command;
  }

  /** Returns the standard output of a run that succeeded. */
  String ok() {
    assertThat(exit).as(err).isZero();
    return out;
  }
}
