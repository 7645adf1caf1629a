package dev.covbridge.support.xml;

import static java.util.Objects.requireNonNullElse;

import dev.covbridge.format.Format;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How an XML document starts, by which a format recognizes its own. A part is empty where the head
 * ends before it, or the document has none.
 *
 * @param doctype what follows {@code <!DOCTYPE}, such as {@code report PUBLIC "-//JACOCO//DTD"}
 * @param root the name of the root element
 * @param rootAttributes the attributes of the root as they are written
 * @param firstChild the name of the root's first child
 */
public record XmlHead(String doctype, String root, String rootAttributes, String firstChild) {
  private static final XmlHead NONE = new XmlHead("", "", "", "");
  private static final String IGNORED = "(?:\\s++|<\\?.*?\\?>|<!--.*?-->){0,200}+";
  private static final String NAME = "[\\w:.-]++";

  /** Holds the pattern, so that a run without XML does not compile it. */
  private static final class Start {
    static final Pattern PATTERN =
        Pattern.compile(
            "(?s)"
                + IGNORED
                + "(?:<!DOCTYPE\\s++(?<doctype>[^\\[>]*+)(?:\\[.*?]\\s*+>|>)?)?"
                + IGNORED
                + "(?:<(?<root>"
                + NAME
                + ")(?<attributes>(?:[^\"'>/]++|\"[^\"]*+\"|'[^']*+'){0,400}+)"
                + "(?:>"
                + IGNORED
                + "<(?<child>"
                + NAME
                + "))?)?");

    private Start() {}
  }

  /**
   * Returns the start of the head that {@link Format#recognizes} gets; all empty if it is no XML.
   */
  public static XmlHead of(String head) {
    if (!head.startsWith("<")) {
      return NONE;
    }
    Matcher start = Start.PATTERN.matcher(head);
    return start.lookingAt()
        ? new XmlHead(
            part(start, "doctype"),
            part(start, "root"),
            part(start, "attributes"),
            part(start, "child"))
        : NONE;
  }

  private static String part(Matcher start, String name) {
    return requireNonNullElse(start.group(name), "").strip();
  }
}
