package dev.covbridge.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times whole processes of covbridge and of other tools in turn, and prints a Markdown table. */
public final class Race {
  private static final int ROUNDS = 5;
  private static final Path GNU_TIME = Path.of("/usr/bin/time");

  private record Measure(double seconds, long megabytes) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.2f s", seconds)
          + (megabytes == 0 ? "" : ", " + megabytes + " MB");
    }
  }

  private final String launcher;
  private final Path folder;

  private Race(String launcher, Path folder) {
    this.launcher = launcher;
    this.folder = folder;
  }

  /** Takes the launcher, a folder for the inputs, and the jobs to run; by default all. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Race race = new Race(args[0], Files.createDirectories(Path.of(args[1])));
    List<String> chosen = List.of(args).subList(2, args.length);
    List<String> labels = Arrays.stream(Job.values()).map(Job::label).toList();
    if (!labels.containsAll(chosen)) {
      System.err.println("the jobs are " + String.join(", ", labels));
      System.exit(2);
    }
    System.out.println(
        "| Job | Input | covbridge | Other tool | Its time | Speed-up |\n|---|--:|--:|---|--:|--:|");
    for (Job job : Job.values()) {
      if (chosen.isEmpty() || chosen.contains(job.label())) {
        System.out.println(race.row(job));
      }
    }
  }

  private String row(Job job) throws IOException, InterruptedException {
    Path input = folder.resolve(job.input);
    if (!Files.exists(input)) {
      Path partial = Files.createTempDirectory(folder, "partial").resolve(job.input);
      job.makeInput(partial);
      Files.move(partial, input);
    }
    List<String> command = Stream.concat(Stream.of(launcher), job.arguments.stream()).toList();
    List<String> rival = new ArrayList<>(job.rival());
    String tool = rival.get(0);
    boolean installed =
        Collections.replaceAll(rival, "covbridge", launcher)
            || Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .anyMatch(bin -> Files.isExecutable(Path.of(bin, tool)));
    var unused = measure(command); // Fills the page cache.
    List<Measure> ours = new ArrayList<>();
    List<Measure> theirs = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      ours.add(measure(job == Job.COLD ? withEmptyCache(command) : command));
      if (installed) {
        theirs.add(measure(rival));
      }
    }
    return String.format(
        Locale.ROOT,
        "| %s | %.0f MB | %s | %s | %s |",
        job.label(),
        bytes(input) / 1e6,
        median(ours),
        tool,
        installed
            ? String.format(
                Locale.ROOT,
                "%s | %.2f",
                median(theirs),
                median(theirs).seconds() / median(ours).seconds())
            : "not installed | ");
  }

  private List<String> withEmptyCache(List<String> command) throws IOException {
    Path cache = Files.createTempDirectory(folder, "cache").toAbsolutePath();
    return Stream.concat(Stream.of("env", "COVBRIDGE_CACHE=" + cache), command.stream()).toList();
  }

  private Measure measure(List<String> command) throws IOException, InterruptedException {
    boolean withMemory =
        Files.isExecutable(GNU_TIME) && System.getProperty("os.name").equals("Linux");
    List<String> words =
        new ArrayList<>(
            withMemory ? List.of(GNU_TIME.toString(), "-f", "%M", "-o", "peak") : List.of());
    words.addAll(command);
    Files.deleteIfExists(folder.resolve("our.out"));
    Files.deleteIfExists(folder.resolve("rival.out"));
    Path errors = folder.resolve("errors");
    long start = System.nanoTime();
    int exit =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(errors.toFile())
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (exit != 0) {
      throw new IOException(command + " failed: " + Files.readString(errors));
    }
    return new Measure(
        seconds,
        withMemory ? Long.parseLong(Files.readString(folder.resolve("peak")).strip()) / 1024 : 0);
  }

  private static Measure median(List<Measure> measures) {
    return measures.stream()
        .sorted(Comparator.comparingDouble(Measure::seconds))
        .toList()
        .get(measures.size() / 2);
  }

  private static long bytes(Path input) throws IOException {
    try (Stream<Path> files = Files.walk(input)) {
      return files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum();
    }
  }
}
