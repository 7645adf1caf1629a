package dev.covbridge.sonar;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Lookalike;
import dev.covbridge.format.Support;
import dev.covbridge.support.xml.XmlHead;
import java.util.List;
import java.util.ServiceLoader;

/** SonarQube's generic coverage XML, which says whether each line ran and tallies its branches. */
public final class SonarFormat implements Format {
  /** Below any claim of Cobertura's, whose root has the same name. */
  private static final int LAST_RESORT = -2;

  /** Creates the format, for {@link ServiceLoader}. */
  public SonarFormat() {}

  @Override
  public String id() {
    return "sonar";
  }

  @Override
  public boolean givesWay() {
    return true;
  }

  @Override
  public String description() {
    return "SonarQube's generic coverage XML";
  }

  @Override
  public Support support(Feature feature) {
    return feature == Feature.BRANCHES ? Support.FULL : Support.NONE;
  }

  @Override
  public boolean holdsHitCounts() {
    return false;
  }

  @Override
  public boolean canRead() {
    return true;
  }

  /** Cobertura and Clover have the same root, but never {@code <file>} as its first child. */
  @Override
  public boolean recognizes(String head) {
    if (!head.startsWith("<")) {
      return false;
    }
    XmlHead start = XmlHead.of(head);
    return start.root().equals("coverage")
        && (start.firstChild().equals("file") || isEmptyReport(start));
  }

  @Override
  public int specificity(String head) {
    return XmlHead.of(head).firstChild().equals("file") ? 0 : LAST_RESORT;
  }

  private static boolean isEmptyReport(XmlHead start) {
    return start.firstChild().isEmpty() && start.rootAttributes().equals("version=\"1\"");
  }

  @Override
  public List<Lookalike> lookalikes() {
    return List.of(
        Lookalike.of(
            "SonarQube's generic coverage XML",
            "<coverage[^>]*+>\\s*+(<!--[^>]*+>\\s*+){0,20}+<file[\\s>]",
            "let its format be detected"));
  }

  @Override
  public FormatReader newReader() {
    return new SonarReader();
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public FormatWriter newWriter() {
    return new SonarWriter();
  }
}
