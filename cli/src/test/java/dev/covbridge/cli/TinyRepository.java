package dev.covbridge.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A git work tree that a test fills with sources and reports of a few lines. */
record TinyRepository(Path root) {
  static TinyRepository in(Path root) throws IOException {
    TinyRepository repository = new TinyRepository(root);
    repository.write(".git/HEAD", "ref: refs/heads/main");
    return repository;
  }

  /** Returns a tracefile's section with these counts for the lines from 1 on. */
  static String section(String path, int... counts) {
    StringBuilder text = new StringBuilder("SF:" + path + "\n");
    for (int i = 0; i < counts.length; i++) {
      text.append("DA:" + (i + 1) + "," + counts[i] + "\n");
    }
    return text + "end_of_record\n";
  }

  /** Returns git's diff for a change of one line. */
  static String change(String path, int line) {
    return "diff --git a/%1$s b/%1$s\n--- a/%1$s\n+++ b/%1$s\n@@ -%2$d +%2$d @@\n-old\n+code\n"
        .formatted(path, line);
  }

  Path write(String name, String... parts) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), String.join("", parts));
  }

  /** Creates files of four lines. */
  void create(String... names) throws IOException {
    for (String name : names) {
      write(name, "code\n".repeat(4));
    }
  }

  /** Runs a command with the work tree as its source root, so that any warning fails it. */
  Run strictly(Object... args) {
    return Run.of(
        Stream.concat(Stream.of(args), Stream.of("--source-root", root, "--strict")).toArray());
  }
}
