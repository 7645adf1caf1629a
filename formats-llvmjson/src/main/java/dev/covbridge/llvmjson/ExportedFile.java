package dev.covbridge.llvmjson;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One element of {@code files}. */
final class ExportedFile {
  /**
   * The outermost use of a macro.
   *
   * @param source the use
   * @param branches the branches in it, at any depth
   * @param nested the function's expansions, where any of those branches lies in a further macro
   * @param function the function that it is in; known only when writing
   */
  record Expansion(
      RegionTuple source,
      List<RegionTuple> branches,
      List<RegionTuple> nested,
      @Nullable ExportedFunction function) {}

  String filename = "";
  @Nullable Segments segments;
  final List<RegionTuple> branches = new ArrayList<>();

  /** Null if the export skipped expansions. */
  @Nullable List<Expansion> expansions;

  /** Null if the key is absent, which tells an llvm-cov older than 18. */
  @Nullable List<ExportedDecision> decisions;
}
