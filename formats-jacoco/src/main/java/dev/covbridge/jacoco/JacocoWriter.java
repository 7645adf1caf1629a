package dev.covbridge.jacoco;

import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.support.write.BranchPlacement;
import dev.covbridge.support.xml.XmlWriter;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/** Writes a package for each folder, with no session, which Codecov rejects once it is old. */
final class JacocoWriter implements FormatWriter {
  @Override
  public void write(Report report, WriteContext context) throws IOException {
    Map<String, Map<String, FileCoverage>> packages = byFolderAndName(report, context);
    BranchPlacement placement = new BranchPlacement(context);
    XmlWriter.write(
        context,
        xml -> {
          xml.start("report").attribute("name", "covbridge");
          JacocoCounters all = JacocoCounters.NONE;
          for (Map.Entry<String, Map<String, FileCoverage>> each : packages.entrySet()) {
            all =
                all.plus(
                    new JacocoPackageWriter(xml, context, placement, each.getKey())
                        .write(each.getValue()));
          }
          all.write(xml);
          xml.end();
        });
    placement.noteMoved();
  }

  private static Map<String, Map<String, FileCoverage>> byFolderAndName(
      Report report, WriteContext context) {
    FileIdentity identity = FileIdentity.of(context.sources());
    Map<String, Map<String, FileCoverage>> packages = new TreeMap<>();
    // Two spellings of one file would be counted twice.
    for (FileCoverage file : identity.unify(report, diagnostic -> {}).files()) {
      if (file.lines().size() + file.branchesPerLine().size() + file.functions().size() > 0) {
        String path = identity.shortest(SourcePaths.normalize(file.path()));
        int slash = path.lastIndexOf('/');
        // A file needs a name, so a path such as C:/ is not split.
        slash = path.substring(slash + 1).isBlank() ? -1 : slash;
        String folder = slash == 0 ? "/" : path.substring(0, Math.max(0, slash));
        packages
            .computeIfAbsent(folder, name -> new TreeMap<>())
            .put(path.substring(slash + 1), file);
      }
    }
    return packages;
  }
}
