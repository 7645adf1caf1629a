package dev.covbridge.llvmjson;

import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Lookalike;
import dev.covbridge.format.Support;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;

/** What {@code llvm-cov export} writes for clang, rustc and Swift. */
public final class LlvmJsonFormat implements Format {
  static final String TYPE = "llvm.coverage.json.export";

  private static final String EXPORT = "llvm-cov export BINARY -instr-profile=FILE.profdata";
  private static final String XCODE =
      "run xcrun " + EXPORT + ", with the Coverage.profdata under Build/ProfileData in DerivedData";

  private static final class Start {
    static final Pattern DATA =
        Pattern.compile(
            "\"data\"\\s*:\\s*\\[\\s*\\{[^{\\[]{0,500}?\"(files|functions|totals)\"\\s*:\\s*(\\[\\s*(]|\\z|\\{\\s*(\\z|\"))|\\{|\\z)");

    private Start() {}
  }

  /** Creates the format, for {@link ServiceLoader}. */
  public LlvmJsonFormat() {}

  @Override
  public String id() {
    return "llvm-json";
  }

  @Override
  public String description() {
    return "JSON of llvm-cov export, from clang, rustc and Swift";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case FUNCTIONS, FUNCTION_ENDS, BRANCH_COUNTS, REGIONS, TEST_VECTORS, EMPTY_FILES ->
          Support.FULL;
      case BRANCHES, BRANCH_BLOCKS, NOT_EVALUATED, MCDC -> Support.PARTIAL;
      default -> Support.NONE;
    };
  }

  @Override
  public List<String> extensions() {
    return List.of(".llvm.json", ".llvm-cov.json");
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    return head.startsWith("{")
        && (head.contains('"' + TYPE + '"')
            || (head.contains("\"data\"") && Start.DATA.matcher(head).find()));
  }

  @Override
  public List<Lookalike> lookalikes() {
    return List.of(
        Lookalike.of(
            "a raw LLVM profile (.profraw)",
            "\\x81[rR]forpl\\xff|\\xfflprof[rR]\\x81",
            "give the build folder to %s, or run llvm-profdata merge -o FILE.profdata FILE.profraw, then "
                + EXPORT,
            SettingName.CAPTURE),
        Lookalike.of(
            "an indexed LLVM profile (.profdata)",
            "\\xfflprofi\\x81",
            "give the build folder to %s, or run " + EXPORT,
            SettingName.CAPTURE),
        Lookalike.of(
            "the output of llvm-cov show",
            "([^\\n]*+\\n){0,3}? *+[0-9]++\\| *+[0-9.kMGTPE]*+\\|",
            "run " + EXPORT),
        Lookalike.of(
            "the output of llvm-cov report",
            "Filename ++Regions ++Missed Regions",
            "run " + EXPORT),
        Lookalike.of(
            "the JSON of Xcode's xccov",
            "(?s)(?=[{\\[].*?\"(buildProductPath|executableLines)\"\\s*+:)(?=.*?\"lineCoverage\"\\s*+:)|\\{\\s*+\"[^\"]++\"\\s*+:\\s*+\\[\\s*+\\{[^{}]*?\"isExecutable\"\\s*+:",
            XCODE),
        Lookalike.of("part of an Xcode result bundle (.xcresult)", "", XCODE)
            .named("\\.xcresult/Info\\.plist"));
  }

  @Override
  public FormatReader newReader() {
    return new ExportReader();
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public int suitability(String extension) {
    return extension.matches("c|h|cc|hh|cpp|hpp|cxx|hxx|c\\+\\+|m|mm|cu|rs|swift") ? 0 : -1;
  }

  @Override
  public FormatWriter newWriter() {
    return new ExportWriter();
  }
}
