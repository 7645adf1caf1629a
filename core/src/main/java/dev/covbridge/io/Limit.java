package dev.covbridge.io;

import dev.covbridge.diagnostics.Kind;

/**
 * A bound on what an input may ask for, well above real use. Going past one is an error of kind
 * {@link Kind#LIMIT_EXCEEDED}. Later versions may add constants.
 */
public enum Limit {
  /** Bytes of one record, name or other value. */
  RECORD_LENGTH(4 << 20, "bytes in one record or name"),
  /** Layers of archives and compression around one report. */
  CONTAINER_DEPTH(8, "layers of archives and compression"),
  /** Nesting of JSON values, XML elements and macro expansions. */
  NESTING_DEPTH(1000, "levels of nesting"),
  /** Branches, or MC/DC conditions, on one line of one record. */
  BRANCHES_PER_LINE(100_000, "branches or conditions on one line"),
  /** Lines that one counted region spans. */
  REGION_LINES(1_000_000, "lines in one region"),
  /**
   * Lines and branches that one input implies without listing them, beyond 16 for each item that it
   * does list: llvm-cov's regions imply lines, and Cobertura's ratios imply branches.
   */
  IMPLIED_ITEMS(2_000_000, "lines or branches that are implied but not listed"),
  /** Bytes of the window that xz or zstd data may ask for. */
  DECOMPRESSION_WINDOW(128 << 20, "bytes of decompression window");

  private final int byDefault;
  private final String unit;

  Limit(int byDefault, String unit) {
    this.byDefault = byDefault;
    this.unit = unit;
  }

  /** Returns the value that applies unless another is set. */
  public int byDefault() {
    return byDefault;
  }

  /** Returns what is counted, in the plural. */
  public String unit() {
    return unit;
  }
}
