package dev.covbridge.lcov;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.io.Parallelism;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Sections that repeat are compared instead of parsed, which must never show. */
class KnownSectionsTest {
  private static final List<String> RECORDS =
      List.of(
          "FN:1,f",
          "FN:4,9,g",
          "FNDA:#,f",
          "FNDA:#,g",
          "FNL:0,20,22",
          "FNA:0,#,h",
          "FNF:3",
          "FNH:#",
          "BRDA:2,0,0,~",
          "BRDA:2,0,1,~",
          "BRDA:2,e1,a, b,~",
          "BRH:#",
          "DA:1,#",
          "DA:2,#,sum",
          "DA:7,#",
          "LH:#",
          "VER:1");
  private static final List<String> ODDITIES =
      List.of(
          "DA:2,#",
          "DA:3,-4",
          "DA:0,#",
          "DA:8,1e3",
          "DA:9,9999999999999999999",
          "DA:5,#\r",
          "",
          "FNDA:#,f",
          "FNDA:#,undeclared",
          "FN:30,uncounted",
          "BA:3,2",
          "BRDA:2,0,0,~",
          "BRDA:6,U0,0,~",
          "MCDC:2,1,t,#,0,a",
          "junk",
          "# note",
          "DA:5,x",
          "TN:t");

  private static String section(List<String> records, Random random) {
    String text = "SF:/a.c\n" + String.join("\n", records) + "\nend_of_record\n";
    return Pattern.compile("[#~]")
        .matcher(text)
        .replaceAll(
            hole ->
                hole.group().equals("~") && random.nextInt(3) == 0
                    ? "-"
                    : random.nextBoolean() ? "0" : "" + random.nextInt(2000));
  }

  private static ReportLoader loader() {
    return Covbridge.loader().keepGoing(true).parallelism(Parallelism.of(1));
  }

  @Property(tries = 400, seed = "1")
  void repeatedSectionsGiveTheSumOfEachReadAlone(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> records = new ArrayList<>(RECORDS);
    StringBuilder all = new StringBuilder();
    Merger expected = new Merger();
    Set<Kind> warnings = EnumSet.noneOf(Kind.class);
    for (int i = 0; i < 8; i++) {
      if (random.nextInt(6) == 0) {
        records.add(random.nextInt(records.size()), ODDITIES.get(random.nextInt(ODDITIES.size())));
      }
      String section = section(records, random);
      Loaded alone = Loaded.from(loader(), section.getBytes(UTF_8));
      expected.add(alone.report());
      warnings.addAll(alone.kinds());
      all.append(section);
    }
    Report sum = expected.result(said -> warnings.add(said.kind()));

    Loaded together = Loaded.from(loader(), all.toString().getBytes(UTF_8));

    assertThat(together.report()).isEqualTo(sum);
    assertThat(Set.copyOf(together.kinds())).isEqualTo(warnings);
  }

  @Test
  void anErrorAfterKnownSectionsHasItsLine() {
    String known = "SF:a.c\nDA:1,5\nend_of_record\n".repeat(6);

    assertThat(Loaded.errorOf(known + "SF:a.c\nDA:1,-\nend_of_record\n").toString())
        .startsWith("input:20: expected an execution count");
    assertThat(Loaded.errorOf(known + "SF:a.c\nDA:1,5\n").message()).contains("cut off");
  }
}
