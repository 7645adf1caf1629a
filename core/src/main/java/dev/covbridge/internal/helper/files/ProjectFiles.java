package dev.covbridge.internal.helper.files;

import java.util.List;
import java.util.function.Predicate;

/**
 * The files that mark a folder as the top of a project. {@code CMakeLists.txt} is none: a folder of
 * tests has one too, also with a {@code project} of its own.
 */
public final class ProjectFiles {
  /** Their names. */
  public static final List<String> NAMES =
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

  private static final List<String> BUILD_FILES =
      List.of("CMakeLists.txt", "meson.build", "BUILD.bazel");

  private static final List<String> BUILD_FOLDERS = List.of("build", "dist", "out", "target");

  private ProjectFiles() {}

  /** Tells whether builds commonly write into a folder of this name. */
  public static boolean isBuildFolder(String name) {
    return BUILD_FOLDERS.contains(name);
  }

  /** Tells whether tools commonly write a project's reports there. The empty name is its top. */
  public static boolean takesReports(String name) {
    return name.isEmpty() || name.equals("coverage") || isBuildFolder(name);
  }

  /** Tells whether a folder holds one, given a test for whether a file exists. */
  public static boolean areIn(String folder, Predicate<String> exists) {
    return anyIn(folder, NAMES, exists);
  }

  /** Tells whether a folder holds a build file of a kind that any folder of sources may have. */
  public static boolean buildFileIsIn(String folder, Predicate<String> exists) {
    return anyIn(folder, BUILD_FILES, exists);
  }

  private static boolean anyIn(String folder, List<String> names, Predicate<String> exists) {
    String prefix = folder.isEmpty() || folder.endsWith("/") ? folder : folder + "/";
    return names.stream().anyMatch(name -> exists.test(prefix + name));
  }
}
