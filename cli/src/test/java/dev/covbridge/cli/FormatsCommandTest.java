package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormatsCommandTest {
  @Test
  void theTextListsEachFormatAndWhatItHolds() {
    assertThat(Run.of("formats").ok())
        .containsPattern("gcov-text +yes +no ")
        .containsPattern("line checksums( +-)+ +yes( +-)+\\R");
  }

  @Test
  void theJsonHasTheSameFacts() {
    assertThat(Run.of("formats", "--format", "json").ok())
        .contains("\"lcov2\": {", "\"functions\": \"partial\"");
  }
}
