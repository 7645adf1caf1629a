package dev.covbridge.support.xml;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlHeadTest {
  @Test
  void commentsAndInstructionsArePassedOver() {
    String head =
        """
    <?xml version="1.0"?>
    <!-- <other> -->
    <!DOCTYPE report PUBLIC "-//JACOCO//DTD" "report.dtd" [<!ELEMENT a (b)>]>
    <report name="a/b > c">
      <!-- <other> -->
      <package name="p">
    """;

    assertThat(XmlHead.of(head))
        .isEqualTo(
            new XmlHead(
                "report PUBLIC \"-//JACOCO//DTD\" \"report.dtd\"",
                "report",
                "name=\"a/b > c\"",
                "package"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<coverage/><file>|coverage",
        "<coverage></coverage>|coverage",
        "<coverage version=\"1|coverage",
        "<coverage-data>|coverage-data",
        "<!DOCTYPE coverage [<!ELEMENT|''",
        "<!-- <coverage><file>|''",
        "TN:<coverage><file>|''"
      })
  void whatIsNotThereIsEmpty(String head, String root) {
    assertThat(XmlHead.of(head).root()).isEqualTo(root);
    assertThat(XmlHead.of(head).firstChild()).isEmpty();
  }
}
