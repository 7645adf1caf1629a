package dev.covbridge.support.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonHeadTest {
  private static JsonHead head(String text) {
    return new JsonHead(text.replace('\'', '"'));
  }

  private static List<String> pathsIn(JsonHead json) {
    List<String> paths = new ArrayList<>();
    while (json.next()) {
      paths.add(String.join("/", json.path()));
    }
    return paths;
  }

  @Test
  void visitsEachMemberOfTheFirstObject() {
    JsonHead json = head("{'a': {'b': [{'c': '\\': {'}]}, 'd': 1} {'e': 2}");

    assertThat(pathsIn(json)).containsExactly("a", "a/b", "a/b/[/c", "d");
    assertThat(json.path()).isEmpty();
    assertThat(pathsIn(head("[{'a': 1}]"))).isEmpty();
  }

  @Test
  void endsWhereTheHeadIsCutOff() {
    JsonHead json = head("{'a': {'b': ['x\\");

    assertThat(pathsIn(json)).hasSize(2);
    assertThat(json.path()).containsExactly("a", "b", JsonHead.ELEMENT);
  }

  @Test
  void aStarStandsForAKeyButNoElement() {
    JsonHead json = head("{'a': [{'b':\n [ null");
    json.next();
    assertThat(json.isAt("*")).isTrue();
    assertThat(json.isAt("b")).isFalse();
    json.next();

    assertThat(json.isAt("a", "*", "b")).isFalse();
    assertThat(json.isAt("a", "b")).isFalse();
    assertThat(json.valueStartsWith("[null")).isTrue();
    assertThat(json.valueStartsWith("[null,")).isFalse();
    assertThat(json.valueStartsWith("{")).isFalse();
  }
}
