package dev.covbridge.clover;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.Lookalike;
import dev.covbridge.format.Support;
import dev.covbridge.support.xml.XmlHead;
import java.util.List;
import java.util.ServiceLoader;

/** Clover XML: one layout, whose fields mean different things to the tools that write it. */
public final class CloverFormat implements Format {
  /** Creates the format, for {@link ServiceLoader}. */
  public CloverFormat() {}

  @Override
  public String id() {
    return "clover";
  }

  @Override
  public boolean givesWay() {
    return true;
  }

  @Override
  public String description() {
    return "Clover XML, of PHPUnit, Jest and OpenClover";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case FUNCTIONS, BRANCHES -> Support.FULL;
      case BRANCH_COUNTS, BRANCH_BLOCKS -> Support.PARTIAL;
      default -> Support.NONE;
    };
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    if (!head.startsWith("<")) {
      return false;
    }
    XmlHead start = XmlHead.of(head);
    return start.root().equals("coverage")
        && (start.firstChild().equals("project") || start.firstChild().equals("testproject"));
  }

  @Override
  public List<Lookalike> lookalikes() {
    return List.of(
        Lookalike.of(
            "a Clover XML report",
            "<coverage[^>]*+>\\s*+(<!--[^>]*+>\\s*+){0,20}+<(project|testproject)[\\s>]",
            "let its format be detected"));
  }

  @Override
  public FormatReader newReader() {
    return CloverDocumentParser::read;
  }
}
