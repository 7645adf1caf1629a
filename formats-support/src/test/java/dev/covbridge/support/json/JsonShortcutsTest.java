package dev.covbridge.support.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.support.StubFormat;
import dev.covbridge.support.scan.NameTable;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each quick way of scanning gives what the plain way gives, or stands aside. */
class JsonShortcutsTest {
  private final List<Object> seen = new ArrayList<>();

  private interface Value {
    void read(JsonCursor json) throws IOException;
  }

  private void eachValueOf(String values, Value value) throws IOException {
    StubFormat.read(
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

  @Test
  void aPlainTupleAfterAnotherArrayIsTakenWithItsComma() throws IOException {
    long[] tuple = new long[2];

    eachValueOf(
        "[],[1,20],[3,4], [5,6],7,[8,9],[1,2,3],[1.5,2],[0,true]",
        json -> {
          json.skip();
          seen.add("slow");
          while (json.nextPlainTuple(tuple, values -> true)) {
            seen.add(Arrays.toString(tuple));
          }
        });

    assertThat(seen)
        .containsExactly(
            "slow", "[1, 20]", "[3, 4]", "slow", "slow", "slow", "slow", "slow", "[0, -1]");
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
}
