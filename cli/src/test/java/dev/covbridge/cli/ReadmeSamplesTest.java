package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The README shows a command with its output. It is run here, and must print just that. */
class ReadmeSamplesTest {
  private static final Path CHECKOUT = Fixtures.checkout();

  @Test
  void theSampleShowsWhatItsCommandPrints() throws IOException {
    String readme = Files.readString(CHECKOUT.resolve("README.md")).replace("\\\n", "");
    Matcher sample =
        Pattern.compile("(?s)```console\n\\$ \\./covbridge (summary .*?)\n(.*?)```")
            .matcher(readme);
    assertThat(sample.find()).as("the README has a sample of summary").isTrue();

    Run run = runInCheckout(sample.group(1));

    assertThat(run.out() + run.err()).isEqualToNormalizingNewlines(sample.group(2));
    assertThat(run.exit()).isZero();
  }

  /** A test cannot change its working directory, so it names the files and the root in full. */
  private static Run runInCheckout(String commandLine) {
    Stream<Object> arguments =
        Pattern.compile(" +")
            .splitAsStream(commandLine)
            .map(word -> word.startsWith("testdata/") ? CHECKOUT.resolve(word) : word);
    return Run.of(Stream.concat(arguments, Stream.of("--source-root", CHECKOUT)).toArray());
  }
}
