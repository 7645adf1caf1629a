package dev.covbridge.testdata;

import dev.covbridge.testkit.internal.TestIo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The reports that real tools made of the programs in this module. */
public final class Fixtures {
  private Fixtures() {}

  /** Returns the root of the checkout. */
  public static Path checkout() {
    return Path.of(System.getProperty("covbridge.root", ".")).toAbsolutePath().normalize();
  }

  /** Returns the folder that the reports call {@code /project}. */
  public static Path programs() {
    return checkout().resolve("testdata/programs");
  }

  /** Returns a report by its path below {@code reports}. */
  public static Path report(String name) {
    return checkout().resolve("testdata/reports").resolve(name);
  }

  /** Returns the reports whose names end in one of these ways, sorted. */
  public static List<Path> endingIn(String... endings) throws IOException {
    try (Stream<Path> files = Files.walk(report(""))) {
      return files
          .filter(file -> Arrays.stream(endings).anyMatch(file.toString()::endsWith))
          .sorted()
          .toList();
    }
  }

  /** Returns the content of a report, decompressed. */
  public static byte[] content(Path report) throws IOException {
    return TestIo.content(report);
  }

  /** Returns every report of the programs, whatever its format. */
  public static List<Path> ofPrograms() throws IOException {
    return endingIn(".info", ".json", ".json.gz", ".gcov", ".xml");
  }
}
