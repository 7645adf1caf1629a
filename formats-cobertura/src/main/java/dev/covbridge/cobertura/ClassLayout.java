package dev.covbridge.cobertura;

import dev.covbridge.format.WriteContext;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import dev.covbridge.support.write.BranchPlacement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides the one source root, and the package, name and order of each class. */
final class ClassLayout {
  private final BranchPlacement placement;
  private final String root;
  private final List<PlannedClass> classes = new ArrayList<>();

  ClassLayout(Report report, WriteContext context) throws IOException {
    placement = new BranchPlacement(context);
    Sources sources = context.sources();
    root = sources.roots().isEmpty() ? "." : sources.roots().get(0);
    FileIdentity identity = FileIdentity.of(sources);
    // Two spellings of one file would be two classes, whose lines Jenkins counts twice.
    Report distinct = identity.unify(report, diagnostic -> {});
    Map<String, FileCoverage> byFilename = new LinkedHashMap<>();
    Set<String> inside = new HashSet<>();
    for (FileCoverage file : distinct.files()) {
      String filename = identity.shortest(SourcePaths.normalize(file.path()));
      byFilename.put(filename, file);
      if (!SourcePaths.isAbsolute(filename)) {
        inside.add(packageOf(filename));
      }
    }
    classes.addAll(
        context
            .parallelism()
            .map(
                List.copyOf(byFilename.entrySet()),
                file -> plan(file.getKey(), file.getValue(), inside)));
    placement.noteMoved();
    // GitLab credits the lines of a class that it cannot place to the next one, so those come last.
    classes.sort(
        (a, b) -> {
          int order =
              Boolean.compare(inside.contains(b.packageName()), inside.contains(a.packageName()));
          order = order != 0 ? order : a.packageName().compareTo(b.packageName());
          return order != 0 ? order : a.filename().compareTo(b.filename());
        });
  }

  String root() {
    return root;
  }

  List<PlannedClass> classes() {
    return classes;
  }

  private PlannedClass plan(String filename, FileCoverage file, Set<String> inside) {
    String packageName = packageOf(filename);
    while (SourcePaths.isAbsolute(filename) && inside.contains(packageName)) {
      packageName += "_";
    }
    BranchPlacement.Placed placed = placement.of(file);
    BranchTallies branches = placed.branches();
    Lines lines = placed.lines();
    return new PlannedClass(
        packageName, filename, file, lines, branches, lines.ratio(), branches.ratio());
  }

  private static String packageOf(String filename) {
    StringBuilder name = new StringBuilder();
    for (int i = 0, end = filename.lastIndexOf('/'); i < end; i++) {
      char c = filename.charAt(i) == '/' ? '.' : filename.charAt(i);
      if (c != '.' || (name.length() > 0 && name.charAt(name.length() - 1) != '.')) {
        name.append(c);
      }
    }
    return name.toString().isBlank() ? "root" : name.toString();
  }
}
