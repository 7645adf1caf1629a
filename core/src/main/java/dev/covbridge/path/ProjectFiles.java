package dev.covbridge.path;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.covbridge.source.SourcePaths;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** The files that mark a folder as the top of a project. */
final class ProjectFiles {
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

  /** These lie in every folder of a build, and mark a project only if they declare one. */
  private static final List<String> BUILD_SCRIPTS = List.of("CMakeLists.txt", "meson.build");

  private static final Pattern DECLARATION = Pattern.compile("(?im)^[ \\t]*+project[ \\t]*+\\(");

  private ProjectFiles() {}

  static boolean areIn(String folder, FileIdentity files) {
    return NAMES.stream().anyMatch(name -> files.exists(SourcePaths.resolve(folder, name)))
        || BUILD_SCRIPTS.stream()
            .anyMatch(name -> declaresProject(SourcePaths.resolve(folder, name), files));
  }

  private static boolean declaresProject(String script, FileIdentity files) {
    try {
      return files
          .sources()
          .read(script)
          .filter(bytes -> DECLARATION.matcher(new String(bytes, ISO_8859_1)).find())
          .isPresent();
    } catch (IOException e) {
      return false;
    }
  }
}
