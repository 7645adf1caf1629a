package dev.covbridge.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the completion script for bash and zsh that the distribution ships. */
public final class Completion {
  private Completion() {}

  /**
   * Writes the script to the file {@code args[0]}.
   *
   * @throws IOException if it cannot be written
   */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), picocli.AutoComplete.bash("covbridge", Help.describe()));
  }
}
