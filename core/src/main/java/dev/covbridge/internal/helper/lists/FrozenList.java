package dev.covbridge.internal.helper.lists;

import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;

/**
 * A list that never changes, and so is kept without a copy.
 *
 * @param <T> the type of the elements
 */
public abstract class FrozenList<T> extends AbstractList<T> implements RandomAccess {
  /** Creates the list. */
  protected FrozenList() {}

  /** As {@link List#copyOf}, but returns a frozen list as it is. */
  public static <T> List<T> copyOf(Collection<T> items) {
    return items instanceof FrozenList<T> frozen ? frozen : List.copyOf(items);
  }
}
