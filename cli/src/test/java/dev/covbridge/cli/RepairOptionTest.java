package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RepairOptionTest {
  private static final String BRANCH_WITHOUT_LINE = "SF:a.c\nDA:1,3\nBRDA:2,0,0,1\nend_of_record\n";

  @Test
  void inconsistentDataPassesThroughByDefault() {
    assertThat(Run.withInput(BRANCH_WITHOUT_LINE, "convert", "-").ok()).contains("BRDA:2,0,0,1");
  }

  @Test
  void aRepairIsANoteAndSoPassesStrict() {
    Run run =
        Run.withInput(BRANCH_WITHOUT_LINE, "convert", "-", "--repair", "--strict", "--no-markers");

    assertThat(run.ok()).contains("DA:1,3").doesNotContain("BRDA");
    assertThat(run.err())
        .contains("note: repaired for genhtml: 1 branch dropped from lines without a count");
  }
}
