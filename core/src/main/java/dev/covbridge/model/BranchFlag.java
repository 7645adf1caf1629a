package dev.covbridge.model;

/** What a report can say about a branch beside its count. Later versions may add constants. */
public enum BranchFlag {
  /** Taken when an exception is thrown. */
  THROW(1),
  /** Taken when no jump happens. */
  FALLTHROUGH(2),
  /** Listed, but left out of every total. */
  UNREACHABLE(4),
  /** The input told only whether it was taken, so its count is a lower bound. */
  ESTIMATED(8);

  final byte bit;

  BranchFlag(int bit) {
    this.bit = (byte) bit;
  }
}
