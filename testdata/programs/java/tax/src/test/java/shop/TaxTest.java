package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TaxTest {
  @Test
  void foodHasALowerRate() {
    assertEquals(70, new Tax().on("food", 1000));
    assertEquals(190, new Tax().on("toys", 1000));
  }
}
