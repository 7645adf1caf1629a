package dev.covbridge.gcov;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Support;
import dev.covbridge.support.scan.LineScanner;
import dev.covbridge.support.scan.NameTable;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;

/** The intermediate text of GCC 4.9 to 8 and of {@code llvm-cov gcov -i}. */
public final class GcovIntermediateFormat implements Format {
  /**
   * Strict, since YAML and logs also have lines that start with {@code file:} or {@code version:}.
   */
  private static final class Start {
    static final Pattern PATTERN =
        Pattern.compile(
            "(?:(?:version:[0-9]|cwd:\\S|file:)[^\\n]*+\\s*+)*+(?:function|lcount|branch):[0-9]"
                + "|(?:(?:version:[0-9]|cwd:\\S)[^\\n]*+\\s*+)*+file:(?!//)\\S(?:[^\\n]*+\\n){1,9}?(?:function|lcount):[0-9]+,"
                + "|(?:version:[0-9]+\\.[0-9][^\\n]*+\\s*+|cwd:\\S[^\\n]*+\\s*+|file:(?!//)\\S[^\\n]*+\\s*+)++\\z");

    private Start() {}
  }

  /** Creates the format, for {@link ServiceLoader}. */
  public GcovIntermediateFormat() {}

  @Override
  public String id() {
    return "gcov";
  }

  @Override
  public String description() {
    return "gcov's intermediate text, of GCC 4.9 to 8 and llvm-cov gcov -i";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case FUNCTIONS, BRANCHES, NOT_EVALUATED -> Support.FULL;
      default -> Support.NONE;
    };
  }

  @Override
  public List<String> extensions() {
    return List.of(".gcov");
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    return !head.isEmpty()
        && "vcflb".indexOf(head.charAt(0)) >= 0
        && Start.PATTERN.matcher(head).lookingAt();
  }

  @Override
  public FormatReader newReader() {
    NameTable names = new NameTable();
    return (in, context) ->
        new IntermediateParser(new LineScanner(in, context, names), context).parse();
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public int suitability(String extension) {
    return extension.matches(GcovJsonFormat.GCC_SOURCES) ? 0 : -1;
  }

  @Override
  public FormatWriter newWriter() {
    return new IntermediateWriter();
  }
}
