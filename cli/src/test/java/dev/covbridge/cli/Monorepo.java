package dev.covbridge.cli;

import dev.covbridge.Covbridge;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * A checkout of packages whose files have the same names, and their test runs, drawn from a seed.
 */
final class Monorepo {
  private static final List<String> MACHINES =
      List.of("/home/ci/work/site", "/builds/site", "C:\\work\\site");

  /** A language's project file, its folder of sources, and the extension of those. */
  private enum Language {
    SCRIPT("package.json", "src/", ".js"),
    JAVA("pom.xml", "src/main/java/site/", ".java"),
    GO("go.mod", "", ".go");

    final String projectFile;
    final String sources;
    final String extension;

    Language(String projectFile, String sources, String extension) {
      this.projectFile = projectFile;
      this.sources = sources;
      this.extension = extension;
    }
  }

  /** One test run of a package. Its files have their paths from that package. */
  record TestRun(String name, String folder, Language language, int shard, Report coverage) {}

  final Random random;
  final Path root;
  final List<TestRun> runs = new ArrayList<>();

  Monorepo(long seed, Path root) throws IOException {
    this.random = new Random(seed);
    this.root = root;
    String parent = pick(List.of("", "libs/", "apps/web/"));
    for (String name : List.of("mail", "photos", "user-api").subList(0, 2 + random.nextInt(2))) {
      addPackage(name, parent + name, pick(List.of(Language.values())));
    }
    Collections.shuffle(runs, random);
  }

  private void addPackage(String name, String folder, Language language) throws IOException {
    TinyRepository files = new TinyRepository(root.resolve(folder));
    files.write(language.projectFile, "module site.test/" + name);
    SortedMap<String, int[]> linesByPath = new TreeMap<>();
    for (String stem : random.nextBoolean() ? List.of("main", "text") : List.of("main", name)) {
      String path = language.sources + stem + language.extension;
      files.write(path, "package site;\n", "run();\n".repeat(19));
      linesByPath.put(path, random.ints(2, 20).distinct().limit(5).toArray());
    }
    for (int shard = random.nextInt(3); shard >= 0; shard--) {
      List<FileCoverage> covered = new ArrayList<>();
      linesByPath.forEach(
          (path, lines) -> {
            FileCoverage.Builder file = FileCoverage.builder(path);
            for (int line : lines) {
              file.addLine(line, random.nextInt(2));
            }
            covered.add(file.build());
          });
      runs.add(new TestRun(name, folder, language, shard, Report.of(covered)));
    }
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns the true sum of some runs, with paths from the root. */
  static Report sumOf(List<TestRun> runs) {
    return Merger.merge(
        runs.stream()
            .map(run -> renamed(run.coverage(), path -> run.folder() + "/" + path))
            .toArray(Report[]::new));
  }

  /** Writes each run's report into its package, and returns the files. */
  List<Path> reportsInPlace() throws IOException {
    List<Path> reports = new ArrayList<>();
    for (TestRun run : runs) {
      reports.add(write(run, root.toString(), run.folder() + "/out/" + run.shard()));
    }
    return reports;
  }

  /** Writes each run's report as another machine would, into a folder named after the job. */
  List<Path> reportsOfJobs() throws IOException {
    List<Path> reports = new ArrayList<>();
    for (TestRun run : runs) {
      reports.add(write(run, pick(MACHINES), "jobs/test-" + run.name() + "-" + run.shard()));
    }
    return reports;
  }

  /** Writes each run's report as another machine would, into a folder that says nothing of it. */
  List<Path> reportsByNumber() throws IOException {
    List<Path> reports = new ArrayList<>();
    for (TestRun run : runs) {
      reports.add(write(run, pick(MACHINES), "downloads/" + reports.size()));
    }
    return reports;
  }

  private Path write(TestRun run, String top, String folder) throws IOException {
    Path file = Files.createDirectories(root.resolve(folder)).resolve("report");
    return switch (run.language()) {
      case GO -> Files.writeString(file, profileOf(run));
      case JAVA -> {
        Report inPackages = renamed(run.coverage(), path -> path.replace("src/main/java/", ""));
        String xml = Written.as("jacoco", inPackages).text();
        yield Files.writeString(file, xml.replace("\"covbridge\"", "\"" + run.name() + "\""));
      }
      case SCRIPT -> {
        // In a container, the package itself is the top.
        String start = pick(List.of("", top + "/" + run.folder() + "/", "/app/"));
        String format =
            pick(start.isEmpty() ? List.of("lcov", "gcov") : List.of("lcov", "cobertura"));
        Covbridge.write(renamed(run.coverage(), path -> start + path), format, file);
        yield file;
      }
    };
  }

  private static String profileOf(TestRun run) {
    StringBuilder text = new StringBuilder("mode: count\n");
    for (FileCoverage file : run.coverage().files()) {
      for (int i = 0; i < file.lines().size(); i++) {
        text.append(
            "site.test/%s/%s:%3$d.1,%3$d.7 1 %4$d\n"
                .formatted(run.name(), file.path(), file.lines().number(i), file.lines().count(i)));
      }
    }
    return text.toString();
  }

  private static Report renamed(Report report, UnaryOperator<String> path) {
    return Report.of(
        report.files().stream()
            .map(file -> file.toBuilder().path(path.apply(file.path())).build())
            .toList());
  }
}
