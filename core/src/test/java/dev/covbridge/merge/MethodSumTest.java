package dev.covbridge.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Merging the methods of reports that state their classes. */
class MethodSumTest {
  @Test
  void namesakesOfTwoClassesStayApartAndGetTheirClass() {
    assertThat(
            merge(List.of(method("Cart", "add()", 3, 1)), List.of(method("Shelf", "add()", 9, 0))))
        .hasToString("[Cart.add()@3=1, Shelf.add()@9=0]");
  }

  @Test
  void aMethodIsOneWithAndWithoutItsClassInItsName() {
    List<FunctionCoverage> both =
        List.of(method("Cart", "Cart.add()", 3, 2), method("Shelf", "Shelf.add()", 9, 0));

    assertThat(merge(List.of(method("Cart", "add()", 3, 1)), both))
        .hasToString("[Cart.add()@3=3, Shelf.add()@9=0]");
  }

  @Test
  void classesThatToolsNameDifferentlyShareAMethodOnOneLine() {
    assertThat(
            merge(
                List.of(method("cart_cpp", "add()", 3, 1)), List.of(method("Cart", "add()", 3, 2))))
        .hasToString("[add()@3=3]");
  }

  @Test
  void aFunctionWithoutAClassJoinsTheMethodOfItsName() {
    assertThat(
            merge(
                List.of(FunctionCoverage.of("add()", 2, 1)),
                List.of(method("Cart", "add()", 3, 2))))
        .hasToString("[add()@2=3]");
  }

  private static FunctionCoverage method(String className, String name, int line, long calls) {
    return FunctionCoverage.of(name, line, calls).withClassName(className);
  }

  private static List<FunctionCoverage> merge(List<FunctionCoverage> a, List<FunctionCoverage> b) {
    return new Merger()
        .add(FileCoverage.builder("cart").functions(a).build())
        .add(FileCoverage.builder("cart").functions(b).build())
        .result(said -> {})
        .files()
        .get(0)
        .functions();
  }
}
