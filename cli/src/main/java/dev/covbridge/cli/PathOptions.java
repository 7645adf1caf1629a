package dev.covbridge.cli;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The options that rewrite paths and select files. */
final class PathOptions {
  @Option(
      names = "--source-root",
      paramLabel = "DIR",
      description =
          "Folder that holds the sources; repeatable. No file outside is read. Default: the working directory.")
  List<Path> roots = new ArrayList<>();

  @Option(
      names = "--map-path",
      paramLabel = "FROM=TO",
      description = "Replace whole leading segments of paths. The first that fits applies.")
  List<String> mappings = new ArrayList<>();

  @Option(
      names = "--substitute",
      paramLabel = "s/REGEX/TEXT/",
      description = "Rewrite paths, in order, after --map-path.")
  List<String> substitutions = new ArrayList<>();

  @Option(
      names = "--input-root",
      paramLabel = "GLOB=DIR",
      description =
          "The folder that relative paths start from in the reports whose name matches. Default: the nearest above each report that has the file.")
  List<String> inputRoots = new ArrayList<>();

  @Option(names = "--relative-paths", description = "Make paths relative to their source root.")
  boolean relative;

  @Option(
      names = "--include",
      paramLabel = "GLOB",
      description = "Keep only files whose whole path matches. * also crosses /.")
  List<String> includes = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description = "Drop files whose whole path matches.")
  List<String> excludes = new ArrayList<>();

  @Option(
      names = "--exclude-regex",
      paramLabel = "REGEX",
      converter = OptionConverters.Regex.class,
      description = "Drop files with a match anywhere in their path.")
  List<Pattern> excludedPatterns = new ArrayList<>();

  @Option(names = "--no-external", description = "Drop files outside the source roots.")
  boolean noExternal;

  Sources sources() {
    return Sources.under(roots.isEmpty() ? List.of(Path.of("")) : roots);
  }

  PathRules rules() {
    PathRules.Builder rules = PathRules.builder();
    mappings.forEach(mapping -> split(mapping, "--map-path needs FROM=TO", rules::mapPath));
    inputRoots.forEach(root -> split(root, "--input-root needs GLOB=DIR", rules::inputRoot));
    substitutions.forEach(rules::substitute);
    includes.forEach(rules::include);
    excludes.forEach(rules::exclude);
    excludedPatterns.forEach(rules::exclude);
    if (relative) {
      rules.relativePaths();
    }
    if (noExternal) {
      rules.noExternal();
    }
    return rules.build();
  }

  private static void split(String pair, String otherwise, BiConsumer<String, String> action) {
    int equals = pair.indexOf('=');
    if (equals < 0) {
      throw new IllegalArgumentException(otherwise + ", not " + Diagnostic.quote(pair));
    }
    action.accept(pair.substring(0, equals), pair.substring(equals + 1));
  }
}
