package shop;

final class Tax {
  int on(String goods, int cents) {
    if (Limits.isFree(cents)) {
      return 0;
    }
    switch (goods) {
      case "food":
        return cents * 7 / 100;
      case "books":
        return cents * 5 / 100;
      default:
        return cents * 19 / 100;
    }
  }
}
