package dev.covbridge.model;

/** The order of branch blocks, which is also their identity: line, size, then rank. */
final class BlockOrder {
  private BlockOrder() {}

  static boolean holdsFor(Branches branches) {
    long previous = 0;
    for (int from = 0; from < branches.size(); ) {
      int end = branches.blockEnd(from);
      long key = (long) branches.line(from) << 32 | (end - from);
      if (key < previous) {
        return false;
      }
      previous = key;
      from = end;
    }
    return true;
  }

  static Branches sort(Branches branches) {
    int[] starts = new int[branches.size()];
    int[] keys = new int[branches.size()];
    int blocks = 0;
    for (int from = 0; from < branches.size(); from += keys[blocks++]) {
      starts[blocks] = from;
      keys[blocks] = branches.blockEnd(from) - from;
    }
    // Two stable passes, the less significant key first.
    int[] bySize = SortedRows.order(keys, blocks);
    for (int i = 0; i < blocks; i++) {
      keys[i] = branches.line(starts[bySize[i]]);
    }
    Branches.Builder sorted = Branches.builder();
    for (int position : SortedRows.order(keys, blocks)) {
      int from = starts[bySize[position]];
      sorted.block(branches.line(from));
      for (int i = from, end = branches.blockEnd(from); i < end; i++) {
        sorted.add(branches.count(i)).describeAs(branches, i);
      }
    }
    return sorted.build();
  }
}
