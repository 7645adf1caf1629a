package dev.covbridge.support.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AsciiFirstReaderTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 20_000})
  void decodesCharactersOfEveryLengthAcrossItsBuffers(int charsAtOnce) throws IOException {
    String text = "plain".repeat(5000) + "a\u00fc\u20ac\ud83d\ude00b".repeat(9000) + "end";
    StringBuilder read = new StringBuilder();
    char[] chars = new char[charsAtOnce + 1];

    try (Reader reader = new AsciiFirstReader(new ByteArrayInputStream(text.getBytes(UTF_8)))) {
      for (int count; (count = reader.read(chars, 1, charsAtOnce)) >= 0; ) {
        read.append(chars, 1, count);
      }
    }

    assertThat(read).hasToString(text);
  }
}
