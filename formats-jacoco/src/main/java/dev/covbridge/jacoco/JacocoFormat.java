package dev.covbridge.jacoco;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Lookalike;
import dev.covbridge.format.Support;
import dev.covbridge.support.xml.XmlHead;
import java.util.List;
import java.util.ServiceLoader;

/** JaCoCo XML: reads what JaCoCo and Kover write, and writes what CI servers accept. */
public final class JacocoFormat implements Format {
  /** Creates the format, for {@link ServiceLoader}. */
  public JacocoFormat() {}

  @Override
  public String id() {
    return "jacoco";
  }

  @Override
  public boolean givesWay() {
    return true;
  }

  @Override
  public String description() {
    return "JaCoCo XML, from Maven, Gradle and Kover";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case BRANCHES -> Support.FULL;
      case FUNCTIONS -> Support.PARTIAL;
      default -> Support.NONE;
    };
  }

  @Override
  public boolean holdsHitCounts() {
    return false;
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    return head.startsWith("<") && JacocoHead.matches(head);
  }

  @Override
  public int specificity(String head) {
    return JacocoHead.namesJacoco(XmlHead.of(head)) ? 0 : -1;
  }

  @Override
  public List<Lookalike> lookalikes() {
    return List.of(
        Lookalike.of(
            "JaCoCo's execution data (.exec)",
            "\\x01\\xc0\\xc0",
            "make its XML report: mvn jacoco:report, gradle jacocoTestReport with xml.required, or java -jar jacococli.jar report FILE.exec --classfiles DIR --xml jacoco.xml"),
        Lookalike.of("a JaCoCo XML report", "<report\\s++name=", "let its format be detected"));
  }

  @Override
  public FormatReader newReader() {
    return new JacocoReader();
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public int suitability(String extension) {
    return extension.matches("java|kt|scala|groovy") ? 0 : -1;
  }

  @Override
  public FormatWriter newWriter() {
    return new JacocoWriter();
  }
}
