package dev.covbridge.maven;

import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.Patch;
import dev.covbridge.io.Input;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import dev.covbridge.summary.DiffView;
import dev.covbridge.summary.Gate;
import dev.covbridge.summary.Gates;
import dev.covbridge.summary.Style;
import dev.covbridge.summary.SummaryView;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Prints the coverage of a project and its modules, or of a patch, and fails where it is too low.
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
  @Parameter(property = "covbridge.failOnUnmeasured", defaultValue = "false")
  boolean failOnUnmeasured;

  /** Creates the goal, which Maven then configures. */
  public CheckMojo() {}

  @Override
  List<String> run(Job job) throws IOException {
    Gates gates = gates();
    if (patch == null) {
      if (failOnUnmeasured) {
        throw new IllegalArgumentException("covbridge.failOnUnmeasured needs covbridge.patch");
      }
      Report report = job.loader().loadInputs(job.inputs());
      print(SummaryView.of(report).render(Style.TEXT));
      return gates.failures(report);
    }
    Patch changes = rooted(Patch.read(Input.of(job.top().resolve(patch))), job.top());
    CoverageChange change = job.loader().loadChange(job.inputs(), Optional.of(changes), List.of());
    print(DiffView.of(change).render(Style.TEXT));
    return gates.failures(change);
  }

  @Override
  List<Object> verdictSettings() {
    return List.of(
        super.verdictSettings(),
        Arrays.asList(
            failUnderLine, failUnderBranch, failUnderFunction, failUnderRegion, failUnderMcdc));
  }

  private Patch rooted(Patch changes, Path top) {
    if (patchRoot != null) {
      return changes.from(top.resolve(patchRoot).toString());
    }
    for (Path folder = top; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return changes.orFrom(Sources.under(folder));
      }
    }
    return changes;
  }

  private Gates gates() {
    Gates gates = failOnUnmeasured ? Gates.none().failingOnUnmeasured() : Gates.none();
    gates = with(gates, Metric.LINES, failUnderLine);
    gates = with(gates, Metric.BRANCHES, failUnderBranch);
    gates = with(gates, Metric.FUNCTIONS, failUnderFunction);
    gates = with(gates, Metric.REGIONS, failUnderRegion);
    return with(gates, Metric.MCDC, failUnderMcdc);
  }

  private static Gates with(Gates gates, Metric metric, @Nullable String percent) {
    try {
      return percent == null ? gates : gates.with(Gate.of(metric, new BigDecimal(percent)));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("a gate needs a number from 0 to 100, not " + percent, e);
    }
  }

  private void print(String text) {
    text.lines().forEach(getLog()::info);
  }
}
