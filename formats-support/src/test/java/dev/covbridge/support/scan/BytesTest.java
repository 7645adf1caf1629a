package dev.covbridge.support.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BytesTest {
  @Property(tries = 500, seed = "2")
  void searchingEightBytesAtATimeFindsWhatALoopFinds(@ForAll long seed) {
    Random random = new Random(seed);
    char[] chars = "x".repeat(1 + random.nextInt(30)).toCharArray();
    chars[random.nextInt(chars.length)] = (char) random.nextInt(256);
    String text = new String(chars);
    Matcher special = Pattern.compile("[\"\\\\\\x00-\\x1f]|\\z").matcher(text);

    assertThat(special.find()).isTrue();
    assertThat(Bytes.quoteOrEscape(text.getBytes(ISO_8859_1), 0, chars.length))
        .isEqualTo(special.start());
    assertThat(Bytes.ofPlain(text))
        .isEqualTo(text.matches("[ -~&&[^?]]*") ? text.getBytes(ISO_8859_1) : null);
    assertThat(Bytes.ofPlain(text, '<', '&', '"'))
        .isEqualTo(text.matches("[ -~&&[^?<&\"]]*") ? text.getBytes(ISO_8859_1) : null);
    assertThat(Bytes.ofPlain(text + "\u0141")).isNull();
  }
}
