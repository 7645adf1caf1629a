package dev.covbridge.support.xml;

/**
 * The usual spelling of the element that makes up most of a report, such as {@code <line nr="3"
 * ci="1"/>}. {@link XmlCursor#take} reads it without the parser's events.
 */
public interface PlainElement {
  /**
   * Reads one element from its {@code <} through its end, keeps its values, and tells whether it
   * had the usual spelling. It must accept only well-formed XML on one line. After false, the
   * parser reads the same characters.
   */
  boolean read(PlainChars text);
}
