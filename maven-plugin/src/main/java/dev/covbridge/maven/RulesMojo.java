package dev.covbridge.maven;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.exclude.Markers;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugins.annotations.Parameter;

/** The path rules and markers that both goals take, under the names of the command line's flags. */
abstract class RulesMojo extends AbstractMojo {
  /** Folders that hold the sources. Default: the top of the build. */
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

  /** Whether paths are made relative to their source root. */
  @Parameter(property = "covbridge.relativePaths", defaultValue = "true")
  boolean relativePaths = true;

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
  @Parameter(property = "covbridge.noExternal", defaultValue = "false")
  boolean noExternal;

  /** Applies no exclusion marker. */
  @Parameter(property = "covbridge.noMarkers", defaultValue = "false")
  boolean noMarkers;

  /** Ignores LCOV_EXCL_LINE and its kin. */
  @Parameter(property = "covbridge.noDefaultMarkers", defaultValue = "false")
  boolean noDefaultMarkers;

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

  final Sources sources(Path top) {
    return Sources.under(
        sourceRoot.isEmpty() ? List.of(top) : sourceRoot.stream().map(top::resolve).toList());
  }

  final PathRules pathRules() {
    PathRules.Builder rules = PathRules.builder();
    mapPath.forEach(pair -> split(pair, "mapPath needs FROM=TO", rules::mapPath));
    inputRoot.forEach(pair -> split(pair, "inputRoot needs GLOB=DIR", rules::inputRoot));
    substitute.forEach(rules::substitute);
    include.forEach(rules::include);
    exclude.forEach(rules::exclude);
    excludeRegex.stream().map(Pattern::compile).forEach(rules::exclude);
    if (relativePaths) {
      rules.relativePaths();
    }
    return (noExternal ? rules.noExternal() : rules).build();
  }

  final Exclusions exclusions() {
    Markers markers = noDefaultMarkers ? Markers.none() : Markers.defaults();
    markers = with(markers, exclLine, Markers::withLine);
    markers = with(markers, exclStart, Markers::withStart);
    markers = with(markers, exclStop, Markers::withStop);
    markers = with(markers, exclBrLine, Markers::withBranchLine);
    markers = with(markers, exclBrStart, Markers::withBranchStart);
    markers = with(markers, exclBrStop, Markers::withBranchStop);
    markers = with(markers, exclBlock, Markers::withBlock);
    return Exclusions.builder().markers(noMarkers ? Markers.none() : markers).build();
  }

  private static Markers with(
      Markers markers, List<String> regexes, BiFunction<Markers, Pattern, Markers> add) {
    Markers result = markers;
    for (String regex : regexes) {
      result = add.apply(result, Pattern.compile(regex));
    }
    return result;
  }

  private static void split(String pair, String otherwise, BiConsumer<String, String> action) {
    String[] parts = pair.split("=", 2);
    if (parts.length < 2) {
      throw new IllegalArgumentException(otherwise + ", not " + Diagnostic.quote(pair));
    }
    action.accept(parts[0], parts[1]);
  }
}
