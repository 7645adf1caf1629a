package dev.covbridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.internal.json.FlatObject;
import dev.covbridge.internal.json.JsonCursor;
import dev.covbridge.internal.json.JsonDocuments;
import dev.covbridge.internal.json.RepeatedArray;
import dev.covbridge.internal.text.ByteBuilder;
import dev.covbridge.internal.text.Bytes;
import dev.covbridge.internal.text.LineScanner;
import dev.covbridge.internal.text.NameTable;
import dev.covbridge.internal.text.Stencil;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each quick way of scanning gives what the plain way gives, or stands aside. */
class ShortcutsTest {
  private final List<Object> seen = new ArrayList<>();

  private interface Value {
    void read(JsonCursor json) throws IOException;
  }

  private void eachValueOf(String values, Value value) throws IOException {
    TextTest.read(
        ("{\"all\":[" + values + "],\"last\":0}").getBytes(UTF_8),
        (in, context) ->
            JsonDocuments.read(
                in,
                context,
                new NameTable(),
                json -> {
                  assertThat(json.nextKey()).isEqualTo("all");
                  while (json.nextElement()) {
                    value.read(json);
                  }
                  assertThat(json.nextKey()).isEqualTo("last");
                  assertThat(json.nextKey()).isNull();
                }));
  }

  @Test
  void onlyPlainTuplesOfTheRightLengthAreTakenInOneStep() throws IOException {
    long[] tuple = new long[3];
    eachValueOf(
        "[10,true,false],[1,2],[1,2,3,4],[1,-2,3],[1,2.0,3],[1,null,3],[1,2,1234567890123456789],[0,0,7],[9,9,9],\"x\"",
        json -> {
          seen.add(
              json.plainTuple(tuple, values -> values[0] != 9) ? Arrays.toString(tuple) : "slow");
          if (seen.get(seen.size() - 1).equals("slow")) {
            json.skip();
          }
        });

    assertThat(seen)
        .containsExactly(
            "[10, -1, -2]",
            "slow",
            "slow",
            "slow",
            "slow",
            "slow",
            "slow",
            "[0, 0, 7]",
            "slow",
            "slow");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1,01,2]", "[1,2,]", "[1,trux,2]", "[1,falsy,2]", "[\"a\tb\"]"})
  void aShortcutNeverAcceptsInvalidJson(String value) {
    assertThat(Loaded.errorOf(() -> eachValueOf(value, JsonCursor::skip)).message())
        .contains("not valid JSON");
  }

  @Test
  void aRepeatedArrayIsParsedOnceUnlessItSpansLines() throws IOException {
    List<RepeatedArray<Long>> arrays = new ArrayList<>();
    int[] parsed = {0};

    eachValueOf(
        "[1,[2]],[1,[2]],[1,[2],3],[],[],7,[\n],[\n]",
        json -> {
          if (arrays.isEmpty()) {
            arrays.add(
                new RepeatedArray<>(
                    json,
                    () -> {
                      json.skip();
                      return json.line() * 100 + ++parsed[0];
                    }));
          }
          seen.add(arrays.get(0).read());
        });

    assertThat(seen).containsExactly(101L, 101L, 102L, 103L, 103L, 104L, 205L, 306L);
  }

  @Test
  void anObjectIsTakenWholeOrNotAtAll() throws IOException {
    FlatObject usual = new FlatObject("skip");
    FlatObject.Member line = usual.member("line", FlatObject.Type.INTEGER);
    FlatObject.Member count = usual.member("count", FlatObject.Type.COUNT);
    FlatObject.Member flag = usual.member("flag", FlatObject.Type.FLAG);
    FlatObject.Member name = usual.member("name", FlatObject.Type.TEXT);
    usual.member("list", FlatObject.Type.EMPTY);

    eachValueOf(
        """
        {"line": 1, "count": 4294967296, "flag": true, "name": "f", "list": [], "skip": "x"},
        {"name":"g","skip":false,"line":2},{"name":"f"},{"name":"g"},
        {"line":4294967296},{"line":1,"flag":1},{"line":true},{"line":1,"name":"a\\n"},{"name":3},
        {"line":1,"list":[2]},{"line":1,"other":2},{"line":1.5},{"name":"é"}""",
        json -> {
          json.enterObject("an object", usual);
          int left = 0;
          for (; json.nextKey() != null; left++) {
            json.skip();
          }
          seen.add(
              line.number(0)
                  + " "
                  + count.number(0)
                  + " "
                  + flag.isTrue()
                  + " "
                  + name.text()
                  + "+"
                  + left);
        });

    assertThat(seen)
        .containsExactly(
            "1 4294967296 true f+0",
            "2 0 false g+0",
            "0 0 false f+0",
            "0 0 false g+0",
            "0 0 false +1",
            "0 0 false +2",
            "0 0 false +1",
            "0 0 false +2",
            "0 0 false +1",
            "0 0 false +2",
            "0 0 false +2",
            "0 0 false +1",
            "0 0 false +1");
  }

  @Test
  void valuesAcrossTheEndOfABufferAreWhole() throws IOException {
    List<String> names =
        IntStream.range(0, 9000).mapToObj(i -> "n".repeat(i % 23) + i % 7).toList();

    eachValueOf("\"" + String.join("\",\"", names) + "\"", json -> seen.add(json.text("a name")));

    assertThat(seen).isEqualTo(names);
  }

  @Test
  void plainLinesAreTakenInOneStepAndOthersLeft() throws IOException {
    byte[] tag = LineScanner.prefix("N:");
    long[] two = new long[2];
    TextTest.read(
        "start\nN:1,2\nN:3,-\nN:0,1\nN:1,2,3\nN:1,\nN:1,1234567890123456789\nM:1,2\nN:1,f\nN:1,g\nN:2,f\nN:3,g\nN:99,f\nN:1,2"
            .getBytes(UTF_8),
        (in, context) -> {
          LineScanner line = new LineScanner(in, context, new NameTable());
          line.advance();
          while (true) {
            String name = line.takeNumberAndName(tag, two, 50);
            if (name != null) {
              seen.add(name + two[0]);
            } else if (line.takeNumbers(tag, two, true)) {
              seen.add(Arrays.toString(two));
            } else if (line.advance()) {
              seen.add(line.line());
              line.discard(line.lengthToLastComma() + 1);
              line.rest();
            } else {
              return;
            }
          }
        });

    assertThat(seen)
        .containsExactly("[1, 2]", "[3, -1]", 4L, 5L, 6L, 7L, 8L, 9L, 10L, 11L, "g3", 13L, 14L);
  }

  @Test
  void aStencilMatchesTextThatDiffersOnlyInItsHoles() throws IOException {
    String text =
"""
start
a=1 b=2 c=3
end
a=100 b=- c=0
end
a=- b=2 c=3
end
a=1 B=2 c=3
end
a=1 b=2 c=3
en""";
    Stencil.Holes holes = new Stencil.Holes();
    assertThat(holes.place(holes.add(2, 3, false), 1)).isTrue();
    assertThat(holes.place(holes.add(6, 7, true), 0)).isTrue();
    assertThat(holes.add(10, 11, false)).isEqualTo(2);
    assertThat(holes.place(0, 0) || holes.place(3, 0)).isFalse();

    TextTest.read(
        text.getBytes(UTF_8),
        (in, context) -> {
          LineScanner line = new LineScanner(in, context, new NameTable());
          line.advance();
          assertThat(line.peekThrough(LineScanner.prefix("none"), 1000)).isEmpty();
          Stencil stencil =
              new Stencil(line.peekThrough(LineScanner.prefix("end"), 1000), holes, 2);
          for (int i = 0; i < 5; i++) {
            long[] counts = line.takeMatch(stencil);
            if (counts == null) {
              line.advance();
              line.advance();
            }
            seen.add(Arrays.toString(counts) + line.line());
          }
        });

    assertThat(seen).containsExactly("[2, 1]3", "[-1, 100]5", "null7", "null9", "null11");
  }

  @Property(tries = 500, seed = "1")
  void numbersAreWrittenAsJavaWritesThem(@ForAll long seed) throws IOException {
    long number = (seed & Long.MAX_VALUE) >>> new Random(seed).nextInt(63);
    ByteBuilder bytes = new ByteBuilder(0).number(number).ascii(" ").number(Integer.MAX_VALUE);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    bytes.writeTo(out);

    assertThat(out.toString(UTF_8)).isEqualTo(number + " 2147483647").hasSize(bytes.size());
  }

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
    assertThat(Bytes.isPrintable(text)).isEqualTo(text.matches("[ -~]*"));
  }

  @Test
  void repairGoesOnAfterAStreamAnswersWithNoByte() throws IOException {
    InputStream hesitant =
        new ByteArrayInputStream("abc".getBytes(UTF_8)) {
          private boolean asked;

          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            assertThat(length).isPositive();
            boolean first = !asked;
            asked = true;
            return first ? 0 : super.read(into, offset, length);
          }
        };

    TextTest.read(
        "x".getBytes(UTF_8),
        (in, context) -> seen.add(new String(context.validUtf8(hesitant).readAllBytes(), UTF_8)));

    assertThat(seen).containsExactly("abc");
  }
}
