package shop.tax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TaxTest {
  @Test
  void ofOneEuro() {
    assertEquals(20, Tax.of(100));
  }
}
