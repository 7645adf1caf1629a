package dev.covbridge.model;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** A list of functions with other counts, which costs one array and no object for each function. */
final class Recounted extends AbstractList<FunctionCoverage> implements RandomAccess {
  private final Shape shape;
  private final long[] counts;

  /** The functions that recounted lists share. */
  private static final class Shape {
    final List<FunctionCoverage> functions;

    /** Shapes that were found to be the same share this. A lost update costs only a comparison. */
    Object identity = new Object();

    Shape(List<FunctionCoverage> functions) {
      this.functions = functions;
    }
  }

  Recounted(List<FunctionCoverage> functions, long[] counts) {
    this.shape = functions instanceof Recounted earlier ? earlier.shape : new Shape(functions);
    this.counts = counts;
  }

  static void copyCounts(List<FunctionCoverage> functions, long[] into, int offset) {
    if (functions instanceof Recounted recounted) {
      System.arraycopy(recounted.counts, 0, into, offset, functions.size());
    } else {
      for (int i = 0; i < functions.size(); i++) {
        into[offset + i] = functions.get(i).count();
      }
    }
  }

  /** Tells whether two lists differ in nothing but their functions' counts. */
  static boolean sameShape(List<FunctionCoverage> a, List<FunctionCoverage> b) {
    if (!(a instanceof Recounted first) || !(b instanceof Recounted second)) {
      return compare(a, b);
    }
    if (first.shape.identity.equals(second.shape.identity)) {
      return true;
    }
    boolean same = compare(first.shape.functions, second.shape.functions);
    if (same) {
      second.shape.identity = first.shape.identity;
    }
    return same;
  }

  private static boolean compare(List<FunctionCoverage> a, List<FunctionCoverage> b) {
    boolean same = a.size() == b.size();
    for (int i = 0; same && i < a.size(); i++) {
      same = a.get(i).sameShape(b.get(i));
    }
    return same;
  }

  @Override
  public FunctionCoverage get(int index) {
    return shape.functions.get(index).withCount(counts[index]);
  }

  @Override
  public int size() {
    return counts.length;
  }
}
