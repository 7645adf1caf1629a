package dev.covbridge.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelismTest {
  private static final List<Integer> ITEMS = IntStream.range(0, 500).boxed().toList();

  @Test
  void resultsComeInTheOrderOfTheItems() throws IOException {
    assertThat(Parallelism.of(8).map(ITEMS, item -> item)).isEqualTo(ITEMS);
  }

  @Test
  void oneThreadMeansTheCallersOwn() throws IOException {
    assertThat(Parallelism.of(1).map(ITEMS, item -> Thread.currentThread()))
        .containsOnly(Thread.currentThread());
    assertThatIllegalArgumentException().isThrownBy(() -> Parallelism.of(0));
  }

  @Test
  void anExecutorThatNeverRunsOrRefusesCannotStallTheWork() throws IOException {
    Executor refusing =
        task -> {
          throw new RejectedExecutionException();
        };

    assertThat(Parallelism.of(4, task -> {}).map(ITEMS, item -> item)).isEqualTo(ITEMS);
    assertThat(Parallelism.of(4, refusing).map(ITEMS, item -> item)).isEqualTo(ITEMS);
  }

  @Test
  void aFailureOfAnyKindReachesTheCaller() {
    assertThatThrownBy(
            () -> Parallelism.of(4).map(ITEMS, item -> Files.size(Path.of("no such file"))))
        .isInstanceOf(NoSuchFileException.class);
    assertThatThrownBy(() -> Parallelism.of(4).map(ITEMS, item -> 1 / (item - 250)))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Parallelism.of(4).map(ITEMS, item -> new long[Integer.MAX_VALUE]))
        .isInstanceOf(OutOfMemoryError.class);
  }

  @Test
  void anInterruptEndsTheWorkAndStaysSet() {
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> Parallelism.of(1).map(ITEMS, item -> item))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
