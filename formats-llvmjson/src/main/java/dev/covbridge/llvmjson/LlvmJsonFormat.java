package dev.covbridge.llvmjson;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Support;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;

/** What {@code llvm-cov export} writes for clang, rustc and Swift. */
public final class LlvmJsonFormat implements Format {
  static final String TYPE = "llvm.coverage.json.export";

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
  public FormatReader newReader() {
    return new ExportReader();
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public FormatWriter newWriter() {
    return new ExportWriter();
  }
}
