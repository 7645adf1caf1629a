package dev.covbridge.jacoco;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Ratio;
import java.util.List;

/** Joins each package's methods and lines into files, for which the finder looks up the sources. */
final class JacocoFileAssembly {
  private final ReadContext context;
  private final PackageFileFinder finder;
  private Ratio listedLines = Ratio.NONE;
  private long listedBranches;
  private long listedMethods;
  private long keptMethods;
  private boolean hasFiles;

  JacocoFileAssembly(ReadContext context, PackageFileFinder finder) {
    this.context = context;
    this.finder = finder;
  }

  void add(JacocoPackage parsed) {
    parsed.classes().forEach(each -> listedMethods += each.methods().size());
    MethodsByFile methods = new MethodsByFile(parsed.classes(), parsed.files());
    for (FileCoverage file : parsed.files()) {
      List<FunctionCoverage> functions = context.originalNames(methods.take(file));
      String inPackage = PackageFileFinder.inPackage(parsed.name(), file);
      finder.add(parsed.groups(), file.toBuilder().path(inPackage).functions(functions).build());
      keptMethods += functions.size();
      listedLines = listedLines.plus(file.lines().ratio());
      listedBranches += file.talliedBranches().ratio().total();
      hasFiles = true;
    }
  }

  /** Says what the result lacks, given the totals that the report states. */
  void finish(JacocoCounters stated) {
    long dropped = listedMethods - keptMethods;
    if (dropped > 0) {
      String message =
          "dropped "
              + (dropped == 1 ? "1 method" : dropped + " methods")
              + " of classes that have no source file with lines; compile them with javac -g";
      context.warn(Kind.DROPPED_RECORD, 0, message);
    } else if (!hasFiles) {
      context.warn(Kind.EMPTY_INPUT, 0, "the report has no lines, so it is empty");
    }
    if (stated.lines().total() > 0 && !stated.lines().equals(listedLines)) {
      context.warn(
          Kind.COUNTED_DIFFERENTLY,
          0,
          "its LINE counter says "
              + stated.lines().covered()
              + " of "
              + stated.lines().total()
              + " lines ran, but it lists "
              + listedLines.covered()
              + " of "
              + listedLines.total()
              + ", which count");
    }
    context.unlisted(Feature.BRANCHES, stated.branches().total() - listedBranches);
    context.unlisted(Feature.FUNCTIONS, stated.methods().total() - listedMethods);
  }
}
