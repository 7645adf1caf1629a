package dev.covbridge.lcov;

import dev.covbridge.support.scan.LineScanner;

/** The kinds of record, the frequent ones first. */
enum RecordTag {
  DA("DA:"),
  BRDA("BRDA:"),
  FN("FN:"),
  FNDA("FNDA:"),
  FNL("FNL:"),
  FNA("FNA:"),
  MCDC("MCDC:"),
  BA("BA:"),
  SF("SF:"),
  KF("KF:"),
  END("end_of_record"),
  TN("TN:"),
  VER("VER:"),
  LF("LF:"),
  LH("LH:"),
  FNF("FNF:"),
  FNH("FNH:"),
  BRF("BRF:"),
  BRH("BRH:"),
  MCF("MCF:"),
  MCH("MCH:"),
  TD("TD:"),
  COMMENT("#"),
  OTHER("");

  private static final RecordTag[] ALL = values();

  @SuppressWarnings("ImmutableEnumChecker") // Never written to.
  final byte[] prefix;

  RecordTag(String prefix) {
    this.prefix = LineScanner.prefix(prefix);
  }

  /** Takes the tag that starts a line. */
  static RecordTag take(LineScanner line) {
    int first = line.peek();
    for (RecordTag tag : ALL) {
      if (tag != OTHER && tag.prefix[0] == first && line.skip(tag.prefix)) {
        return tag;
      }
    }
    return OTHER;
  }
}
