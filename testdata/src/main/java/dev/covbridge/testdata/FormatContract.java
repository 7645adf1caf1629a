package dev.covbridge.testdata;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Support;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What every format does that both reads and writes. */
public abstract class FormatContract extends ReaderContract {
  /** Creates the test. */
  protected FormatContract() {}

  @Test
  void theEmptyReportRoundTrips() throws IOException {
    Written written = Written.as(id(), Report.empty());

    assertThat(written.diagnostics()).isEmpty();
    assertThat(written.readBack().report()).isEqualTo(Report.empty());
  }

  @Property(tries = 150, seed = "2")
  void whatItDeclaresRoundTripsWithoutALossNote(@ForAll long seed) throws IOException {
    Format format = Formats.installed().forWriting(id());
    Set<Feature> held = EnumSet.allOf(Feature.class);
    held.removeIf(feature -> feature.supportIn(format) != Support.FULL);
    Report report = RandomReports.with(seed, held);

    Written written = Written.as(id(), report);

    assertThat(written.lossNote()).isEmpty();
    Facts.assertKeptOrNoted(report, written);
  }

  @Property(tries = 300, seed = "3")
  void anythingElseIsKeptOrInTheLossNote(@ForAll long seed) throws IOException {
    Report report = RandomReports.any(seed);

    Facts.assertKeptOrNoted(report, Written.as(id(), report));
  }

  @Test
  void noPathOrNameCanForgeARecord() throws IOException {
    String forged =
        "\nend_of_record\nSF:/x\nDA:9,9\r\nfile:/y\nlcount:9,9\n\"/><line number=\"9\" hits=\"9\"/>\"}]\u001b[2J\0";
    FileCoverage file =
        FileCoverage.builder("/project/a" + forged)
            .addLine(1, 2)
            .addFunction("12,f" + forged, 1, 3)
            .build();

    FileCoverage back = Written.as(id(), file).readBack().file();

    assertThat(back.lines()).hasToString("{1=2}");
    assertThat(back.functions())
        .singleElement()
        .matches(f -> f.name().startsWith("12,f") && f.count() == 3);
  }

  @Test
  void aVeryHighLineNumberCostsOneEntry() throws IOException {
    Written written =
        Written.as(
            id(),
            FileCoverage.builder("/project/a.c")
                .addLine(1, 1)
                .addLine(Integer.MAX_VALUE, 7)
                .build());

    assertThat(written.text().length()).isLessThan(2000);
    assertThat(written.readBack().file().lines()).hasToString("{1=1, 2147483647=7}");
  }
}
