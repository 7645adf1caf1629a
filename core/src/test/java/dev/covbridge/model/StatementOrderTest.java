package dev.covbridge.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatementOrderTest {
  @Test
  void rowsAreInTheOrderOfTheirSpansAndEqualOnesAsAdded() {
    Random random = new Random(1);
    List<Span> spans = new ArrayList<>();
    Statements.Builder builder = Statements.builder();
    for (int i = 0; i < 300; i++) {
      spans.add(
          new Span(random.nextInt(3), random.nextInt(3), random.nextInt(3), random.nextInt(3)));
      builder.add(spans.get(i), 1, i);
    }

    Statements sorted = builder.build();

    assertThat(IntStream.range(0, sorted.size()).mapToObj(i -> (int) sorted.count(i)))
        .isEqualTo(
            IntStream.range(0, 300).boxed().sorted(Comparator.comparing(spans::get)).toList());
  }
}
