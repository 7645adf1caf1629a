package dev.covbridge.cobertura;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Support;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;

/** Cobertura XML: reads what its many producers write, and writes what CI servers accept. */
public final class CoberturaFormat implements Format {
  /** The option that splits the output into reports of fewer than so many bytes. */
  static final String SPLIT_SIZE = "split-size";

  static final String PART_MARK = " One part of a report that covbridge split. ";

  private static final class Start {
    static final String MISCELLANY =
        "(?:\\s++|<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*+(?:\\[.*?]\\s*+)?>){0,200}+";

    /** Clover's root has the same name, but another first child. */
    static final Pattern PATTERN =
        Pattern.compile(
            "(?s)"
                + MISCELLANY
                + "(<coverage(?![\\w:.-])(?![^>]*+>"
                + MISCELLANY
                + "<((test)?project|file)\\b)|<!DOCTYPE coverage[^>]*+\\z)");

    private Start() {}
  }

  /** Creates the format, for {@link ServiceLoader}. */
  public CoberturaFormat() {}

  @Override
  public String id() {
    return "cobertura";
  }

  @Override
  public String description() {
    return "Cobertura XML, for Jenkins, GitLab, Azure DevOps and diff-cover";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case BRANCHES, EMPTY_FILES -> Support.FULL;
      case FUNCTIONS -> Support.PARTIAL;
      default -> Support.NONE;
    };
  }

  @Override
  public List<String> extensions() {
    return List.of(".xml");
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    return head.startsWith("<") && Start.PATTERN.matcher(head).lookingAt();
  }

  @Override
  public FormatReader newReader() {
    return new CoberturaReader();
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public boolean recognizesPart(String head) {
    return head.contains("<!--" + PART_MARK + "-->");
  }

  @Override
  public Set<String> options() {
    return Set.of(SPLIT_SIZE);
  }

  @Override
  public void checkOption(String name, String value) {
    if (!value.matches("[1-9][0-9]{0,17}")) {
      throw new IllegalArgumentException(
          name + " needs a number of bytes, not " + Diagnostic.quote(value));
    }
  }

  @Override
  public FormatWriter newWriter() {
    return new CoberturaWriter();
  }
}
