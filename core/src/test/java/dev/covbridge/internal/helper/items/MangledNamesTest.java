package dev.covbridge.internal.helper.items;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MangledNamesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "_Z1fv",
        "_ZN4shop4cartEv",
        "_Znwm",
        "__Z1fv",
        "_RNvC4shop4cart",
        "$s4shop4cartyyF",
        "_$S4shop",
        "a.c:_ZL1fv",
        "C:/my files/a.c:_ZL1fv"
      })
  void theSymbolsOfCompilersAreMangled(String name) {
    assertThat(MangledNames.isMangled(name)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "main",
        "_",
        "_Z",
        "_Z_",
        "_Reset",
        "___Z1fv",
        "ns::_Z1fv",
        ":_Z1fv",
        "_Z1f(int)",
        "_Z1f v",
        "a.c:main",
        "_Z1fv:"
      })
  void otherNamesAreNot(String name) {
    assertThat(MangledNames.isMangled(name)).isFalse();
  }
}
