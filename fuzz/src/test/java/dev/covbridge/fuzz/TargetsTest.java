package dev.covbridge.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TargetsTest {
  @ParameterizedTest
  @CsvSource({
    "lcov, c/gcc12/lcov.info",
    "gcov, c/llvm19-gcov/intermediate.gcov",
    "gcov-json, c/gcc12/main.gcov.json.gz",
    "gcov-text, cpp/gcc12/annotated.gcov",
    "llvm-json, c/llvm22/export.json",
    "cobertura, js/nyc/cobertura.xml",
    "jacoco, ../java-reports/aggregate.xml",
    "go, go/count/cover.out",
    "coveragepy-json, python/coveragepy7.16/coverage.json",
    "simplecov, ruby/simplecov1.1/coverage.json",
    "istanbul, js/nyc17/coverage-final.json",
    "clover, php/phpunit/clover.xml",
    "gcovr-json, c/gcovr8/gcovr.json",
    "sonar, ../sonar-reports/c.xml",
    "headers, ../../capture/src/test/resources/binaries/elf64.so",
    "markers, ../programs/marked/store.c"
  })
  void aFewChangedBytesCauseOnlyDeclaredErrors(String target, String sample) throws IOException {
    byte[] original = Fixtures.content(Fixtures.report(sample));
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      byte[] changed = Arrays.copyOf(original, original.length - random.nextInt(12));
      changed[random.nextInt(changed.length)] = original[random.nextInt(original.length)];
      changed[random.nextInt(changed.length)] = (byte) ('0' + random.nextInt(10));

      assertThatCode(() -> Targets.run(target, changed))
          .as("round %d", round)
          .doesNotThrowAnyException();
    }
  }

  static List<Path> findings() throws IOException {
    try (Stream<Path> files = Files.walk(Fixtures.checkout().resolve("fuzz/findings"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("findings")
  void whatFuzzingFoundStaysFixed(Path input) {
    String target = input.getParent().getFileName().toString();

    assertThatCode(() -> Targets.run(target, Files.readAllBytes(input))).doesNotThrowAnyException();
  }
}
