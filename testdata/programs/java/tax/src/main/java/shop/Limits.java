package shop;

/** It has the package and the name of a class in the other module. */
final class Limits {
  private Limits() {}

  static boolean isFree(int cents) {
    if (cents < 100) {
      return true; // LCOV_EXCL_LINE
    }
    return false;
  }
}
