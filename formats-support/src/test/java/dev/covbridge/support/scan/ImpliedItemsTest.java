package dev.covbridge.support.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.format.FormatReader;
import dev.covbridge.io.Limit;
import dev.covbridge.support.StubFormat;
import dev.covbridge.testdata.Loaded;
import org.junit.jupiter.api.Test;

class ImpliedItemsTest {
  @Test
  void impliedItemsMayExceedTheirLimitOnlyInStepWithListedOnes() {
    FormatReader reader =
        (in, context) -> {
          ImpliedItemLimit budget = new ImpliedItemLimit(context);
          budget.listed(1);
          budget.implied(Limit.IMPLIED_ITEMS.byDefault() + 16L, 1);
          budget.implied(1, 2);
        };

    assertThat(Loaded.errorOf(() -> StubFormat.read("any".getBytes(UTF_8), reader)).toString())
        .startsWith("input:2: more than");
  }
}
