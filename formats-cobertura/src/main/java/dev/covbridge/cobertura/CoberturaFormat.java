package dev.covbridge.cobertura;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Lookalike;
import dev.covbridge.format.Support;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;

/** Cobertura XML: reads what its many producers write, and writes what CI servers accept. */
public final class CoberturaFormat implements Format {
  /** The option that splits the output into reports of fewer than so many bytes. */
  static final String SPLIT_SIZE = "split-size";

  /** The option that gives a method only its {@code first} line, or {@code all} of them. */
  static final String METHOD_LINES = "method-lines";

  static final String PART_MARK = " One part of a report that covbridge split. ";

  private static final String DOTNET_COVERAGE =
      "run dotnet-coverage merge FILE --output-format cobertura --output coverage.xml";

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

    /** Attributes that other documents with the root {@code coverage} lack. */
    static final Pattern OWN_ATTRIBUTE =
        Pattern.compile("\\sline-rate\\s*+=|<class\\s[^<>]*?\\bfilename\\s*+=");

    static final Pattern OWN_ELEMENT = Pattern.compile("<(packages|sources|class)[\\s/>]");
    static final Pattern OTHER_ELEMENT = Pattern.compile("<(?!coverage[\\s/>])\\w");
    static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");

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
    return head.startsWith("<")
        && Start.PATTERN.matcher(head).lookingAt()
        && !isOtherDocument(head);
  }

  @Override
  public int specificity(String head) {
    return Start.OWN_ATTRIBUTE.matcher(head).find() ? 0 : -1;
  }

  /** Only a whole document can be ruled out: one that is cut off must fail, and not be skipped. */
  private static boolean isOtherDocument(String head) {
    return head.stripTrailing().endsWith("</coverage>")
        && !Start.OWN_ELEMENT.matcher(head).find()
        && !Start.OWN_ATTRIBUTE.matcher(head).find()
        && Start.OTHER_ELEMENT.matcher(Start.COMMENT.matcher(head).replaceAll("")).find();
  }

  @Override
  public List<Lookalike> lookalikes() {
    return List.of(
        Lookalike.of(
            "a scoverage XML report",
            "<scoverage[\\s>]",
            "use the cobertura.xml that scoverage also writes"),
        Lookalike.of(
            "an OpenCover XML report",
            "<CoverageSession[\\s>/]",
            "have Coverlet write the format cobertura, or run reportgenerator -reports:FILE -targetdir:DIR -reporttypes:Cobertura"),
        Lookalike.of(
            "Coverlet's own JSON",
            "(\\{\\s*+\"[^\"]*+\"\\s*+:\\s*+(\\{\\s*+}\\s*+,\\s*+\"[^\"]*+\"\\s*+:\\s*+){0,50}+){4}\\{\\s*+\"Lines\"\\s*+:\\s*+\\{",
            "run dotnet test with /p:CoverletOutputFormat=cobertura, or coverlet with --format cobertura"),
        Lookalike.of(
            "Visual Studio's coverage XML",
            "<CoverageDSPriv[\\s>]|<results>\\s*+<modules[\\s>]",
            DOTNET_COVERAGE),
        Lookalike.of(
                "Visual Studio's binary coverage (.coverage)",
                "(?!SQLite)[^\\x00]*+\\x00",
                DOTNET_COVERAGE)
            .named("[^/]\\.coverage"));
  }

  @Override
  public boolean recognizesOwnOutput(String head) {
    return head.contains("version=\"covbridge ");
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
    return Set.of(SPLIT_SIZE, METHOD_LINES);
  }

  @Override
  public void checkOption(String name, String value) {
    if (name.equals(METHOD_LINES) && !value.equals("first") && !value.equals("all")) {
      throw new IllegalArgumentException(
          name + " needs first or all, not " + Diagnostic.quote(value));
    }
    if (name.equals(SPLIT_SIZE) && !value.matches("[1-9][0-9]{0,17}")) {
      throw new IllegalArgumentException(
          name + " needs a number of bytes, not " + Diagnostic.quote(value));
    }
  }

  @Override
  public FormatWriter newWriter() {
    return new CoberturaWriter();
  }
}
