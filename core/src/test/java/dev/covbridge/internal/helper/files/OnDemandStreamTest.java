package dev.covbridge.internal.helper.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.Covbridge;
import dev.covbridge.io.Input;
import dev.covbridge.io.Parallelism;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OnDemandStreamTest {
  private final List<String> events = new ArrayList<>();

  private OnDemandStream stream(String name) {
    return new OnDemandStream(
        () -> {
          events.add("open " + name);
          return new ByteArrayInputStream(new byte[] {' '}) {
            @Override
            public void close() {
              events.add("close " + name);
            }
          };
        });
  }

  @Test
  void theLoaderClosesEachBeforeItOpensTheNext() {
    List<Input> inputs = List.of(Input.of(stream("a"), "a"), Input.of(stream("b"), "b"));

    assertThatThrownBy(() -> Covbridge.loader().parallelism(Parallelism.of(1)).loadInputs(inputs))
        .hasMessage("a: every input is empty");
    assertThat(events).containsExactly("open a", "close a", "open b", "close b");
  }

  @Test
  void itIsReadOnlyOnce() throws IOException {
    OnDemandStream stream = stream("a");
    assertThat(stream.read()).isEqualTo(' ');
    stream.close();

    assertThatThrownBy(stream::read).hasMessage("it can be read only once");
  }
}
