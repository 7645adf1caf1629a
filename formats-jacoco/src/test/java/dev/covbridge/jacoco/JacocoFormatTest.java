package dev.covbridge.jacoco;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testkit.FormatContract;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JacocoFormatTest extends FormatContract {
  JacocoFormatTest() {
    super("jacoco");
  }

  @Override
  protected List<Path> samples() {
    Path reports = Fixtures.checkout().resolve("testdata/java-reports");
    return Stream.of("cart.xml", "tax.xml", "aggregate.xml").map(reports::resolve).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE report PUBLIC '-//JACOCO//DTD Report 1.1//EN' 'report.dtd'><report><sess",
        "<!DOCTYPE report PUBLIC '-//JACOCO//DTD Report 1.0//EN' 'report.dtd'><rep",
        "<?xml version='1.0' ?>\n<report name='kover'>\n<package name='a'>",
        "<report><sessioninfo id='a'/>",
        "<report name='a'><group name='b'><package name='c'>",
        "<report name='a'><counter type='LINE' missed='0' covered='0'/></report>",
        "<report name='empty'/>\n"
      })
  void recognizesItsReports(String head) {
    assertThat(new JacocoFormat().recognizes(head)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<coverage line-rate='1'><packages><package name='a'>",
        "<coverage generated='1'><project><package name='a'>",
        "<coverage version='1'><file path='a'>",
        "<!DOCTYPE report PUBLIC '-//JACOCO//DTD Report 1.1//EN' 'report.dtd'><html>",
        "<reports name='a'><package name='b'>",
        "<report name='sales'><title>May</title></report>",
        "<report name='sales'><group name='north'><row/></group></report>",
        "<report name='sales'>All is well.</report>",
        "<report><counter/></report>",
        "<report/>",
        "SF:<report name='a'/>"
      })
  void leavesOtherDocumentsAlone(String head) {
    assertThat(new JacocoFormat().recognizes(head)).isFalse();
  }

  @Test
  void claimsNoFileName() {
    assertThat(new JacocoFormat().extensions()).isEmpty();
  }
}
