package dev.covbridge.jacoco;

import dev.covbridge.format.Feature;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Ratio;
import dev.covbridge.support.write.BranchPlacement;
import dev.covbridge.support.xml.XmlWriteSupport;
import dev.covbridge.support.xml.XmlWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Writes one {@code <package>}, with a class and a source file for each file of a folder. */
final class JacocoPackageWriter {
  private final XmlWriter xml;
  private final WriteContext context;
  private final BranchPlacement placement;
  private final String folder;
  private final Set<String> classNames = new HashSet<>();

  JacocoPackageWriter(
      XmlWriter xml, WriteContext context, BranchPlacement placement, String folder) {
    this.placement = placement;
    this.xml = xml;
    this.context = context;
    this.folder = folder;
  }

  /** Writes the package of these files, and returns its totals. */
  JacocoCounters write(Map<String, FileCoverage> filesByName) throws XMLStreamException {
    xml.start("package").attribute("name", folder);
    JacocoCounters all = JacocoCounters.NONE;
    for (Map.Entry<String, FileCoverage> each : filesByName.entrySet()) {
      all = all.plus(writeFile(XmlWriteSupport.legal(each.getKey(), context), each.getValue()));
    }
    all.write(xml);
    xml.end();
    return all;
  }

  private JacocoCounters writeFile(String name, FileCoverage file) throws XMLStreamException {
    BranchPlacement.Placed placed = placement.of(file);
    BranchTallies branches = placed.branches();
    Lines lines = placed.lines();
    long ran = file.functions().stream().filter(function -> function.count() > 0).count();
    JacocoCounters counters =
        new JacocoCounters(
            lines.ratio(), branches.ratio(), new Ratio(ran, file.functions().size()));
    if (lines.size() == 0) {
      // Readers take a source file without lines for one that is not there.
      context.lose(Feature.FUNCTIONS, file.functions().size());
    }

    xml.start("class").attribute("name", className(name)).attribute("sourcefilename", name);
    writeMethods(file);
    counters.write(xml);
    xml.end();

    xml.start("sourcefile").attribute("name", name);
    writeLines(lines, branches);
    counters.write(xml);
    xml.end();
    return counters;
  }

  private String className(String fileName) {
    String name = fileName.replace('.', '_');
    while (!classNames.add(name)) {
      name += "_";
    }
    return folder.isEmpty() || folder.endsWith("/") ? folder + name : folder + "/" + name;
  }

  /** Jenkins refuses a repeated method, and ignores one that has only a METHOD counter. */
  private void writeMethods(FileCoverage file) throws XMLStreamException {
    List<String> names = context.uniqueNames(file);
    for (int i = 0; i < names.size(); i++) {
      FunctionCoverage function = file.functions().get(i);
      xml.start("method").attribute("name", names.get(i)).attribute("desc", "");
      if (function.hasKnownStart()) {
        xml.attribute("line", function.startLine());
      }
      Ratio one = new Ratio(Long.signum(function.count()), 1);
      new JacocoCounters(one, Ratio.NONE, one).write(xml);
      xml.end();
    }
  }

  /** Consumers add {@code ci} up as instructions, so it is never a hit count. */
  private void writeLines(Lines lines, BranchTallies branches) throws XMLStreamException {
    for (int i = 0; i < lines.size(); i++) {
      int ran = Long.signum(lines.count(i));
      Ratio ofLine = branches.ratioOf(lines.number(i));
      xml.start("line").attribute("nr", lines.number(i));
      xml.attribute("mi", 1L - ran).attribute("ci", ran);
      xml.attribute("mb", ofLine.missed()).attribute("cb", ofLine.covered()).end();
    }
  }
}
