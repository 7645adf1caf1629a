package dev.covbridge.support.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.support.StubFormat;
import dev.covbridge.support.scan.NameTable;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JSON handling that the bundled formats share. */
class JsonTest {
  private final List<Object> values = new ArrayList<>();

  private Loaded read(String text) throws IOException {
    return StubFormat.read(
        text.getBytes(UTF_8),
        (in, context) -> JsonDocuments.read(in, context, new NameTable(), this::document));
  }

  private void document(JsonCursor json) throws IOException {
    json.enterObject("a document");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "text" -> values.add(json.isNull() ? "none" : json.text("a text"));
        case "flag" -> values.add(json.flag("a flag"));
        case "count" ->
            values.add(
                json.plainCount() >= 0
                    ? json.plainCount()
                    : json.parseCount(json.oddCount(), () -> values.add("changed")));
        case "inner" -> document(json);
        case "pair" -> {
          json.enterArray("a pair");
          values.add(
              json.next("a pair").integer("a number") + json.next("a pair").integer("a number"));
          json.skipElements();
        }
        default -> json.skip();
      }
    }
  }

  @Test
  void readsDocumentAfterDocumentAndSkipsTextBetweenThem() throws IOException {
    Loaded loaded =
        read(
            "{\"text\":2,\"x\":[{}],\"flag\":1}{\"pair\":[1,2,[3]],\"text\":null}\nLines executed\n\uFEFF{\"count\":-1,\"inner\":{\"count\":1e3,\"flag\":false}} done");

    assertThat(values).containsExactly("2", true, 3, "none", "changed", 0L, 1000L, false);
    assertThat(loaded.said())
        .isEqualTo(
            "input:2: skipped text outside the JSON: \"Lines executed\"\ninput:3: skipped text outside the JSON: \"done\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"flag\":tru|the JSON is cut off",
        "{\"flag\":NaN}|not valid JSON",
        "{\"pair\":[1]}|a pair is too short",
        "{\"pair\":{}}|expected a pair as an array",
        "{\"inner\":[]}|as an object",
        "{\"pair\":[1,4294967296]}|expected a number but found \"4294967296\"",
        "{\"text\":true}|expected a text",
        "{\"count\":\"1\"}|expected an execution count",
        "{},{}|lies outside every object",
        "hello|expected a JSON object"
      })
  void aFailureHasAPositionAndNamesNoSettingOfTheParser(String text, String message) {
    assertThat(Loaded.errorOf(() -> read(text)).toString())
        .startsWith("input:1")
        .contains(message)
        .doesNotContain("`");
  }

  @Test
  void depthAndLengthHaveLimits() {
    assertThat(Loaded.errorOf(() -> read("{\"x\":" + "[".repeat(5000))).message())
        .contains("NESTING_DEPTH");
    assertThat(Loaded.errorOf(() -> read("{\"text\":\"" + "x".repeat(5 << 20) + "\"}")).message())
        .contains("RECORD_LENGTH");
  }
}
