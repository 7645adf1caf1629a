package dev.covbridge.internal.helper.files;

import java.util.List;
import java.util.function.Predicate;

/**
 * The files that mark a folder as the top of a project. {@code CMakeLists.txt} is none: a folder of
 * tests has one too, also with a {@code project} of its own.
 */
public final class ProjectFiles {
  private static final List<String> NAMES =
      List.of(
          "package.json",
          "pyproject.toml",
          "setup.py",
          "setup.cfg",
          "go.mod",
          "Cargo.toml",
          "pubspec.yaml",
          "pom.xml",
          "build.gradle",
          "build.gradle.kts",
          "build.sbt",
          "composer.json",
          "Gemfile",
          "Package.swift",
          "Project.toml",
          "mix.exs",
          "deno.json",
          "foundry.toml");

  private ProjectFiles() {}

  /** Tells whether a folder holds one, given a test for whether a file exists. */
  public static boolean areIn(String folder, Predicate<String> exists) {
    String prefix = folder.endsWith("/") ? folder : folder + "/";
    return NAMES.stream().anyMatch(name -> exists.test(prefix + name));
  }
}
