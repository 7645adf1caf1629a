package dev.covbridge.benchmarks;

import dev.covbridge.Covbridge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A command, its input, and the other tool that it is timed against. */
@SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
enum Job {
  MERGE_MIXED("mixed", "lcov", Rivals.GRCOV + "mixed -t lcov"),
  ONE_FILE("large.info", "lcov", Rivals.GRCOV + "large.info -t lcov"),
  TO_COBERTURA("large.info", "cobertura", Rivals.GRCOV + "large.info -t cobertura"),
  MERGE("shards", "lcov", Rivals.GRCOV + "shards -t lcov"),
  LLVM_JSON("export.json", "lcov", "python3 -c __import__('json').load(open('export.json'))"),
  GCOV_JSON("gcov", "lcov", "gzip -dcr gcov"),
  FROM_COBERTURA("large.xml", "lcov", "xmllint --stream --noout large.xml"),
  SMALL("small.info", "cobertura", Rivals.GRCOV + "small.info -t cobertura"),
  /** As a new container runs it, with an empty cache folder. */
  COLD("small.info", "cobertura", Rivals.GRCOV + "small.info -t cobertura"),
  TESTS_LINE("suite.info", List.of("--line", "/project/part7.c:250")),
  TESTS_MINIMAL("suite.info", List.of("--minimal")),
  TESTS_TENTH("tenth.info", List.of("--minimal"));

  /** The inputs lie in this repository, whose settings are no part of a job. */
  private static final String NO_CONFIG = "--no-config";

  private static final class Rivals {
    static final String GRCOV = "grcov --threads 2 --branch --no-demangle -o rival.out ";
  }

  final String input;
  final List<String> arguments;
  private final String rival;

  Job(String input, String format, String rival) {
    this.input = input;
    this.arguments = List.of("convert", input, NO_CONFIG, "--to", format, "-o", "our.out");
    this.rival = rival;
  }

  /** A question about tests, timed against a merge of the same input that keeps none. */
  Job(String input, List<String> question) {
    this.input = input;
    this.arguments =
        Stream.concat(Stream.of("tests", input, NO_CONFIG), question.stream()).toList();
    this.rival = "covbridge convert " + input + " " + NO_CONFIG + " -o rival.out";
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  List<String> rival() {
    return List.of(rival.split(" ", -1));
  }

  /** Writes the input. It is the same on every call. */
  void makeInput(Path path) throws IOException {
    Project templates = new Project(true, false);
    switch (this) {
      // With template instances, grcov's Cobertura would be many times the size of ours.
      case ONE_FILE, TO_COBERTURA ->
          Covbridge.write(new Project(false, false).run(0, 160, 0), "lcov", path);
      case MERGE_MIXED -> {
        Files.createDirectory(path);
        for (int run = 0; run < 400; run++) {
          Covbridge.write(templates.program(1, run), "lcov", path.resolve(run + ".info"));
        }
      }
      case MERGE -> {
        Files.createDirectory(path);
        for (int run = 0; run < 200; run++) {
          Covbridge.write(templates.run(0, 4, run), "lcov", path.resolve(run + ".info"));
        }
      }
      case LLVM_JSON -> Covbridge.write(new Project(true, true).run(0, 64, 0), "llvm-json", path);
      case GCOV_JSON -> {
        Files.createDirectory(path);
        for (int run = 0; run < 125; run++) {
          Covbridge.write(
              templates.run(run % 20, 1, run), "gcov-json", path.resolve(run + ".gcov.json.gz"));
        }
      }
      case FROM_COBERTURA ->
          Covbridge.write(
              new Project(false, false)
                  .run(0, 240, 0)
                  .map(file -> file.toBuilder().functions(List.of()).build()),
              "cobertura",
              path);
      case TESTS_LINE, TESTS_MINIMAL -> Suite.write(5000, path);
      case TESTS_TENTH -> Suite.write(500, path);
      case SMALL, COLD -> Covbridge.write(templates.run(0, 1, 0), "lcov", path);
    }
  }
}
