package dev.covbridge.support.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.support.StubFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each shortcut gives what reading field by field gives, or takes nothing. */
class LineShortcutsTest {
  private final List<Object> seen = new ArrayList<>();

  @Test
  void plainLinesAreTakenInOneStepAndOthersLeft() throws IOException {
    byte[] tag = LineScanner.prefix("N:");
    long[] two = new long[2];
    StubFormat.read(
        ("start\nN:1,2\nN:3,-\nN:0,1\nN:1,2,3\nN:1,\nN:1,1234567890123456789\nM:1,2\nN:1,f\nN:1,g\nN:2,f\nN:3,g\nN:99,f\nN:1,2"
                + " ".repeat(50))
            .getBytes(UTF_8),
        (in, context) -> {
          LineScanner line = new LineScanner(in, context, new NameTable());
          line.advance();
          while (true) {
            String name = line.shortcuts().takeNumberAndName(tag, 50);
            if (name != null) {
              seen.add(name + line.shortcuts().number());
            } else if (line.shortcuts().takeNumbers(tag, 2, true, two) > 0) {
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
        .containsExactly("[1, 2]", "[3, -1]", 4L, 5L, 6L, 7L, 8L, "f1", "g1", "f2", "g3", 13L, 14L);
  }

  @Test
  void namesAreFoundWhereALaterListLacksSomeOrHasOthers() throws IOException {
    List<String> names = List.of("a b c d e f g h a c h b x d a bb b".split(" "));
    byte[] tag = LineScanner.prefix("N:");
    String text =
        names.stream().map(name -> "N:1," + name + "\nN:2," + name + "\n").collect(joining());
    StubFormat.read(
        ("start\n" + text + " ".repeat(50)).getBytes(UTF_8),
        (in, context) -> {
          LineScanner line = new LineScanner(in, context, new NameTable());
          line.advance();
          LineShortcuts plain = line.shortcuts();
          for (String name; (name = plain.takeNumberAndName(tag, 9)) != null; ) {
            assertThat(plain.takeNumberOf(tag, LineScanner.prefix(name + "x"))).isFalse();
            assertThat(plain.takeNumberOf(tag, plain.spelling())).isTrue();
            seen.add(name);
          }
        });

    assertThat(seen).isEqualTo(names);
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

    StubFormat.read(
        text.getBytes(UTF_8),
        (in, context) -> {
          LineScanner line = new LineScanner(in, context, new NameTable());
          line.advance();
          assertThat(line.shortcuts().peekThrough(LineScanner.prefix("none"), 1000)).isEmpty();
          Stencil stencil =
              new Stencil(line.shortcuts().peekThrough(LineScanner.prefix("end"), 1000), holes, 2);
          for (int i = 0; i < 5; i++) {
            long[] counts = line.shortcuts().takeMatch(stencil);
            if (counts == null) {
              line.advance();
              line.advance();
            }
            seen.add(Arrays.toString(counts) + line.line());
          }
        });

    assertThat(seen).containsExactly("[2, 1]3", "[-1, 100]5", "null7", "null9", "null11");
  }
}
