package dev.covbridge.support.scan;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;

/** Enforces {@link Limit#IMPLIED_ITEMS} for one input, so that a few bytes cannot fill the heap. */
public final class ImpliedItemLimit {
  private static final int PER_LISTED_ITEM = 16;

  private final ReadContext context;
  private long left;

  /** Creates the budget of one input. */
  public ImpliedItemLimit(ReadContext context) {
    this.context = context;
    this.left = context.limits().get(Limit.IMPLIED_ITEMS);
  }

  /** Records items that the input spells out. */
  public void listed(long items) {
    left += PER_LISTED_ITEM * items;
  }

  /** Records items that the input implies on a line, or on line 0: anywhere. */
  public void implied(long items, long line) throws ReportException {
    left -= items;
    if (left < 0) {
      throw context.limits().exceeded(Limit.IMPLIED_ITEMS, context.position(line, 0));
    }
  }
}
