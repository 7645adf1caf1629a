package dev.covbridge.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JvmNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Cart.add(I)V                                    | Cart.add(int)
          add(BCDFIJSZ)[I                                 | add(byte, char, double, float, int, long, short, boolean)
          shop.Cart.put([[Ljava/lang/String;[J)Lshop/Cart; | Cart.put(String[][], long[])
          Cart$Item.of(Ljava/util/Map$Entry;)Z            | Cart.Item.of(Map.Entry)
          Cart$1.run()V                                   | Cart$1.run()
          Cart$.apply()I                                  | Cart$.apply()
          Cart.lambda$total$0(I)I                         | Cart.lambda$total$0(int)
          Cart$Item.<init>(I)V                            | Cart.Item(int)
          <init>()V                                       | constructor()
          Cart.<clinit>()V                                | Cart.static {...}
          CartTest.adds (twice)()V                        | CartTest.adds (twice)()
          """)
  void descriptorBecomesAListOfTypes(String name, String readable) {
    assertThat(JvmNames.readable(name)).contains(readable);
  }

  @Test
  void aMethodHasAReadableNameAndAClassThatNoReportNeedsToState() {
    FunctionCoverage method = FunctionCoverage.of("Cart.add(I)V", 1, 0);

    assertThat(method.readableName()).isEqualTo("Cart.add(int)");
    assertThat(method.className()).contains("Cart");
    assertThat(method.statedReadableName()).isEqualTo("Cart.add(I)V");
    assertThat(method.statedClassName()).isEmpty();
    assertThat(method.withName("add(I)V").withClassName("shop.Cart").readableName())
        .isEqualTo("Cart.add(int)");
    assertThat(method.withReadableName("plus").readableName()).isEqualTo("plus");
    assertThat(method.withName("cart.add(int)").className()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "main",
        "f()",
        "f(I)",
        "f(int) const",
        "(anonymous_3)",
        "()V",
        "f)(V",
        "f(X)V",
        "f(V)V",
        "f([)V",
        "f(L;)V",
        "f(La)Lb;",
        "f()VV",
        "f()[",
        "f()Ljava/lang/String"
      })
  void otherNamesAreLeftAlone(String name) {
    assertThat(JvmNames.readable(name)).isEmpty();
  }
}
