package dev.covbridge.lcov;

import dev.covbridge.support.scan.Bytes;
import dev.covbridge.support.scan.LineScanner;
import java.util.List;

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

  private static final List<RecordTag> ALL = List.of(values());

  @SuppressWarnings("ImmutableEnumChecker") // Never written to.
  final byte[] prefix;

  RecordTag(String prefix) {
    this.prefix = LineScanner.prefix(prefix);
  }

  /** Takes the tag that starts a line. Records come in runs, so {@code likely} is tried first. */
  static RecordTag take(LineScanner line, RecordTag likely) {
    if (likely != OTHER && line.skip(likely.prefix)) {
      return likely;
    }
    int index = 0;
    while (!line.skip(ALL.get(index).prefix)) {
      index++;
    }
    return ALL.get(index);
  }

  /** Returns the tag of the line that starts at an index. */
  static RecordTag at(byte[] text, int from) {
    int index = 0;
    while (!Bytes.startsWith(text, from, text.length, ALL.get(index).prefix)) {
      index++;
    }
    return ALL.get(index);
  }
}
