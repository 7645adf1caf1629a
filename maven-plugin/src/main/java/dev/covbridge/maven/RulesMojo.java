package dev.covbridge.maven;

import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The path rules and markers that both goals take, under the names of the command line's flags. */
abstract class RulesMojo extends AbstractMojo {
  /**
   * Folders that hold the sources. Default: the folder of covbridge.toml, else the top of the
   * build.
   */
  @Parameter(property = "covbridge.sourceRoot")
  List<String> sourceRoot = List.of();

  /** FROM=TO: replaces whole leading segments of paths. */
  @Parameter(property = "covbridge.mapPath")
  List<String> mapPath = List.of();

  /** s/REGEX/TEXT/: rewrites paths, after mapPath. */
  @Parameter(property = "covbridge.substitute")
  List<String> substitute = List.of();

  /** GLOB=DIR: the folder that relative paths start from in the reports whose name matches. */
  @Parameter(property = "covbridge.inputRoot")
  List<String> inputRoot = List.of();

  /** Whether paths are made relative to their source root. Default: true. */
  @Parameter(property = "covbridge.relativePaths")
  @Nullable Boolean relativePaths;

  /** Globs: keeps only files whose whole path matches. */
  @Parameter(property = "covbridge.include")
  List<String> include = List.of();

  /** Globs: drops files whose whole path matches. */
  @Parameter(property = "covbridge.exclude")
  List<String> exclude = List.of();

  /** Drops files with a match anywhere in their path. */
  @Parameter(property = "covbridge.excludeRegex")
  List<String> excludeRegex = List.of();

  /** Drops files outside the source roots. */
  @Parameter(property = "covbridge.noExternal")
  @Nullable Boolean noExternal;

  /** Applies no exclusion marker. */
  @Parameter(property = "covbridge.noMarkers")
  @Nullable Boolean noMarkers;

  /** Ignores LCOV_EXCL_LINE and its kin. */
  @Parameter(property = "covbridge.noDefaultMarkers")
  @Nullable Boolean noDefaultMarkers;

  /** Excludes each line with a match. */
  @Parameter(property = "covbridge.exclLine")
  List<String> exclLine = List.of();

  /** Excludes from a line with a match to a stop. */
  @Parameter(property = "covbridge.exclStart")
  List<String> exclStart = List.of();

  /** Ends an excluded region before a line with a match. */
  @Parameter(property = "covbridge.exclStop")
  List<String> exclStop = List.of();

  /** As exclLine, for branches alone. */
  @Parameter(property = "covbridge.exclBrLine")
  List<String> exclBrLine = List.of();

  /** As exclStart, for branches alone. */
  @Parameter(property = "covbridge.exclBrStart")
  List<String> exclBrStart = List.of();

  /** As exclStop, for branches alone. */
  @Parameter(property = "covbridge.exclBrStop")
  List<String> exclBrStop = List.of();

  /** Excludes from a line with a match to the end of its block. */
  @Parameter(property = "covbridge.exclBlock")
  List<String> exclBlock = List.of();
}
