package dev.covbridge.lcov;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import dev.covbridge.io.Parallelism;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Plain records take a shortcut, and names are kept between sections. Neither may ever show. */
class PlainRecordsTest {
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
          "DA:2147483648,#",
          "DA:5,# ",
          "FN:1,f",
          "FN:7,f",
          "FN:7,f@7",
          "FN:0,unplaced",
          "FN:9,4,backwards",
          "FN:9,2147483648,far",
          "FN:9,undefined,h",
          "FN:9,10,11,digits",
          "FN:9,",
          "FN:9,fg ",
          "FN:9,fü",
          "FN:9,füg",
          "FN:12,anonymous_1",
          "FNDA:#,füg",
          "FNDA:#,fg",
          "FNL:0,25",
          "FNA:0,#,f",
          "FNA:7,#,nowhere",
          "FNA:2147483648,#,far",
          "FNA:0,#,",
          "FNDA:#,",
          "FNDA:-1,g",
          "BRDA:0,0,0,~",
          "BRDA:1,0,0,-1",
          "BRDA:1,0,0,",
          "BRDA:9,1,0,~",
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

  /** No line that ends in a carriage return is plain. */
  @Property(tries = 600, seed = "2")
  void plainRecordsGiveWhatTheGeneralParserGives(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      List<String> records = new ArrayList<>(RECORDS);
      records.removeIf(any -> random.nextInt(10) == 0);
      for (int odd = random.nextInt(5); odd > 0; odd--) {
        records.add(random.nextInt(records.size()), ODDITIES.get(random.nextInt(ODDITIES.size())));
      }
      if (random.nextInt(4) == 0) {
        Collections.shuffle(records, random);
      }
      all.append(section(records, random));
    }
    ReportLoader loader = loader().allWarnings(true);

    Loaded plain = Loaded.from(loader, all.toString().getBytes(UTF_8));
    Loaded general = Loaded.from(loader, all.toString().replace("\n", "\r\n").getBytes(UTF_8));

    assertThat(plain.report()).isEqualTo(general.report());
    assertThat(plain.diagnostics()).hasToString(general.diagnostics().toString());
  }

  @Test
  void namesWithEqualHashCodesStayApart() throws IOException {
    List<String> names = List.of("");
    for (int i = 0; i < 7; i++) {
      names = names.stream().flatMap(name -> Stream.of(name + "Aa", name + "BB")).toList();
    }
    StringBuilder section = new StringBuilder("SF:a.c\n");
    names.forEach(name -> section.append("FN:1," + name + "\nFNDA:2," + name + "\n"));
    section.append("DA:1,1\nend_of_record\n");

    Report report = Loaded.from(loader(), section.toString().repeat(3).getBytes(UTF_8)).report();

    assertThat(report.files().get(0).functions())
        .containsExactlyElementsOf(
            names.stream().map(name -> FunctionCoverage.of(name, 1, 6)).toList());
  }

  @Test
  void aPlainRecordKeepsToTheLimitOnLength() {
    String text = "SF:a.c\nFN:1," + "f".repeat(200) + "\n" + "DA:1,1\n".repeat(20);
    ReportLoader loader =
        Covbridge.loader().limits(Limits.defaults().with(Limit.RECORD_LENGTH, 150));

    assertThatThrownBy(() -> Loaded.from(loader, text.getBytes(UTF_8)))
        .hasMessageStartingWith("input:2: ")
        .hasMessageContaining("150");
  }

  @Test
  void anErrorAfterPlainRecordsHasItsLine() {
    String known = "SF:a.c\nDA:1,5\nend_of_record\n".repeat(6);

    assertThat(Loaded.errorOf(known + "SF:a.c\nDA:1,-\nend_of_record\n").toString())
        .startsWith("input:20: expected an execution count");
    assertThat(Loaded.errorOf(known + "SF:a.c\nDA:1,5\n").message()).contains("cut off");
  }
}
