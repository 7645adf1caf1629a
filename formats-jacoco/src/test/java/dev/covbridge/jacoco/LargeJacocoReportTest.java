package dev.covbridge.jacoco;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.io.Input;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.Ratio;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A report is parsed a few packages ahead on another thread, which must never show. */
class LargeJacocoReportTest {
  private static final int PACKAGES = 700;

  private static String packages() {
    StringBuilder xml = new StringBuilder("<report name=\"shop\">\n");
    for (int i = 0; i < PACKAGES; i++) {
      xml.append("<package name=\"p" + i + "\"><sourcefile name=\"A.java\">")
          .append("<line nr=\"1\" mi=\"0\" ci=\"" + i % 2 + "\" mb=\"0\" cb=\"0\"/>")
          .append("</sourcefile></package>\n");
    }
    return xml.toString();
  }

  private static Loaded load(String xml, int threads) throws IOException {
    return Loaded.from(
        Covbridge.loader().parallelism(Parallelism.of(threads)), xml.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void everyPackageIsRead(int threads) throws IOException {
    Loaded loaded = load(packages() + "</report>", threads);

    assertThat(loaded.report().totals().lines()).isEqualTo(new Ratio(PACKAGES / 2, PACKAGES));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void anErrorHasItsLine(int threads) {
    assertThat(Loaded.errorOf(() -> load(packages() + "<line/></report>", threads)).toString())
        .startsWith("input:702:")
        .endsWith("a <line> lies outside every <package>");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void keepingGoingKeepsEveryPackageBeforeACut(int threads) throws IOException {
    List<Input> inputs =
        List.of(
            Input.of(new ByteArrayInputStream((packages() + "<pack").getBytes(UTF_8)), "cut"),
            Input.of(
                new ByteArrayInputStream((packages() + "</report>").getBytes(UTF_8)), "whole"));

    Loaded loaded =
        Loaded.from(
            Covbridge.loader().parallelism(Parallelism.of(threads)).keepGoing(true), inputs);

    assertThat(loaded.report().file("p699/A.java").orElseThrow().lineCount(1)).hasValue(2);
    assertThat(loaded.said()).contains("the XML is cut off");
  }
}
