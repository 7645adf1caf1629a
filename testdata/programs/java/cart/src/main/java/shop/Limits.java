package shop;

final class Limits {
  private Limits() {}

  static int items(boolean wholesale) {
    return wholesale ? 1000 : 20;
  }
}
