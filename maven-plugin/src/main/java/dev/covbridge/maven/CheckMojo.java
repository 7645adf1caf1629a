package dev.covbridge.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Prints the verdict on the coverage of a project and its modules, and fails where a gate fails.
 */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, aggregator = true, threadSafe = true)
public final class CheckMojo extends ReadingMojo {
  /** Fails if less than this percentage of lines is covered. */
  @Parameter(property = "covbridge.failUnderLine")
  @Nullable String failUnderLine;

  /** Fails if less than this percentage of branches is covered. */
  @Parameter(property = "covbridge.failUnderBranch")
  @Nullable String failUnderBranch;

  /** Fails if less than this percentage of functions is covered. */
  @Parameter(property = "covbridge.failUnderFunction")
  @Nullable String failUnderFunction;

  /** Fails if less than this percentage of regions is covered. */
  @Parameter(property = "covbridge.failUnderRegion")
  @Nullable String failUnderRegion;

  /** Fails if less than this percentage of MC/DC conditions is covered. */
  @Parameter(property = "covbridge.failUnderMcdc")
  @Nullable String failUnderMcdc;

  /**
   * A file with a unified diff, from the top of the build. The gates then apply to its changed
   * lines.
   */
  @Parameter(property = "covbridge.patch")
  @Nullable String patch;

  /**
   * The folder that the patch's paths start from. Default: the source root, or else the top of its
   * git work tree.
   */
  @Parameter(property = "covbridge.patchRoot")
  @Nullable String patchRoot;

  /** Fails if the patch changes a source file that no report lists. */
  @Parameter(property = "covbridge.failOnUnmeasured")
  @Nullable Boolean failOnUnmeasured;

  /** Takes the patch from git: the working tree against its merge base with this revision. */
  @Parameter(property = "covbridge.since")
  @Nullable String since;

  /** Reports of the coverage before the change. */
  @Parameter(property = "covbridge.baseline")
  List<String> baseline = List.of();

  /** KEY=VALUE: gates, such as line=80, patch.line=90, file.line=50 or max-drop=0. */
  @Parameter(property = "covbridge.gate")
  List<String> gate = List.of();

  /** NAME=GLOB: adds files to a component, which has its own row and gates. */
  @Parameter(property = "covbridge.component")
  List<String> component = List.of();

  /** FORMAT=FILE: also writes the verdict, as markdown, json, gitlab, html or badge. */
  @Parameter(property = "covbridge.report")
  List<String> report = List.of();

  /** Creates the goal, which Maven then configures. */
  public CheckMojo() {
    super("check");
  }
}
