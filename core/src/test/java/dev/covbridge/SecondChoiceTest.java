package dev.covbridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.format.FormatReader;
import dev.covbridge.io.FoundInput;
import dev.covbridge.model.FileCoverage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a search leaves out the report of a format that is only a second choice. */
class SecondChoiceTest {
  /**
   * After its ID and a colon come entries such as {@code a.c 3 1}: a path, a line, its count, and
   * perhaps the counts of its branches. An entry {@code ran} says that counts mean ran or not.
   */
  private static final class Listing extends ToyFormat {
    private final String id;

    Listing(String id) {
      this.id = id;
    }

    @Override
    public String id() {
      return id;
    }

    @Override
    public boolean isSecondChoice() {
      return id.equals("second");
    }

    @Override
    public boolean recognizes(String head) {
      return head.startsWith(id + ":");
    }

    @Override
    public FormatReader newReader() {
      return (in, context) -> {
        List<String> entries = List.of(new String(in.readAllBytes(), UTF_8).split("[:;] ", -1));
        for (String entry : entries) {
          String[] fields = entry.split(" ", -1);
          if (fields.length > 1) {
            long[] numbers = Stream.of(fields).skip(1).mapToLong(Long::parseLong).toArray();
            context.add(
                FileCoverage.builder(fields[0])
                    .ranOrNot(entries.contains("ran"))
                    .addLine((int) numbers[0], numbers[1])
                    .addBranches((int) numbers[0], Arrays.copyOfRange(numbers, 2, numbers.length))
                    .build());
          }
        }
      };
    }
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.c 1 2              | a.c 1 2 1 0               | true  | it holds more
          a.c 1 2              | a.c 1 2; a.c 5 1          | true  | it still has excluded lines
          a.c 1 2; b.c 1 0     | a.c 1 2                   | true  | it lacks a file that never ran
          a.c 1 2 1 0          | a.c 1 2 1 1               | true  | equal counts are enough
          a.c 1 2              | ran; a.c 1 1              | true  | it has no counts
          a.c 1 1 1; a.c 2 1 1 | ran; a.c 1 1 0; a.c 2 1   | true  | branches lie on other lines
          a.c 1 1 1 0          | ran; a.c 1 1 1 1          | false | another branch was taken
          a.c 1 2              | a.c 1 3                   | false | a count differs
          a.c 1 0              | ran; a.c 1 1              | false | another line ran
          a.c 1 2              | a.c 1 2; b.c 1 0          | false | it has another file
          a.c 1 2; b.c 1 1     | a.c 1 2                   | false | the first ran another file
          x/a.c 1 2            | y/a.c 1 2                 | false | its file only has that name
          """)
  void isLeftOutOnlyBesideItsOwnRun(
      String first, String second, boolean leftOut, String why, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("1"), "first: " + first);
    Files.writeString(folder.resolve("2"), "second: " + second);
    List<FoundInput> found = new ArrayList<>();

    Covbridge.loader()
        .formats(ToyFormat.FORMATS.with(new Listing("first")).with(new Listing("second")))
        .onInput(found::add)
        .load(folder);

    assertThat(found).as(why).extracting(FoundInput::isRead).containsExactly(true, !leftOut);
  }
}
