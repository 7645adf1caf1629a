package dev.covbridge.support.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ByteBuilderTest {
  @Property(tries = 500, seed = "1")
  void numbersAreWrittenAsJavaWritesThem(@ForAll long seed) throws IOException {
    long number = (seed & Long.MAX_VALUE) >>> new Random(seed).nextInt(63);
    ByteBuilder bytes = new ByteBuilder(0).number(number).ascii(" ").number(Integer.MAX_VALUE);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    bytes.writeTo(out);

    assertThat(out.toString(UTF_8)).isEqualTo(number + " 2147483647").hasSize(bytes.size());
  }

  @Test
  void linesOfNumbersHaveADashForANegativeOne() throws IOException {
    ByteBuilder bytes = new ByteBuilder(0);
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    bytes.line("N:".getBytes(UTF_8), 7, -1);
    bytes.line("M:".getBytes(UTF_8), 0, 10, 100, Long.MAX_VALUE);
    bytes.writeTo(out);

    assertThat(out.toString(UTF_8)).isEqualTo("N:7,-\nM:0,10,100,9223372036854775807\n");
  }
}
