package dev.covbridge.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs the compilers of this machine, and skips a test if it lacks them. */
final class Compilers {
  private Compilers() {}

  static void require(boolean present, String cause) {
    if (!present) {
      assertThat(System.getenv("COVBRIDGE_REQUIRE_COMPILERS"))
          .withFailMessage("COVBRIDGE_REQUIRE_COMPILERS is set, but " + cause)
          .isNull();
      System.out.println("Skipping a test of capture: " + cause);
      assumeTrue(false, cause);
    }
  }

  static void requirePrograms(String... programs) {
    for (String program : programs) {
      require(
          new CaptureSettings().programs.find(program).isPresent(),
          program + " is not on the PATH");
    }
  }

  static boolean succeeds(Path folder, String command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command.split(" ", -1)).directory(folder.toFile());
    builder.environment().keySet().removeAll(List.of("GCOV_PREFIX", "LLVM_PROFILE_FILE"));
    return builder
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start()
            .waitFor()
        == 0;
  }
}
