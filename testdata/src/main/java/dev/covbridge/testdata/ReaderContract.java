package dev.covbridge.testdata;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.model.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What every reader does. A format's test extends this, and names its real reports. */
public abstract class ReaderContract {
  /** Creates the test. */
  protected ReaderContract() {}

  /** Returns the format's ID. */
  protected abstract String id();

  /** Returns reports in the format, made by real tools. */
  protected abstract List<Path> fixtures() throws IOException;

  /** Tells whether a report that is cut after {@code kept} is complete in itself. */
  protected boolean isComplete(String kept, String dropped) {
    return dropped.isBlank();
  }

  @Test
  void detectionGivesWhatNamingTheFormatGives() throws IOException {
    assertThat(fixtures()).isNotEmpty();
    for (Path fixture : fixtures()) {
      Report detected = Covbridge.read(fixture);
      assertThat(detected.totals().lines().total()).as("%s", fixture).isPositive();
      assertThat(Covbridge.loader().format(id()).load(fixture)).isEqualTo(detected);
    }
  }

  @Test
  void readsFilesAsEditorsAndShellsSaveThem() throws IOException {
    for (Path fixture : fixtures()) {
      String text = new String(Fixtures.content(fixture), UTF_8);
      Report clean = Covbridge.read(fixture);
      Map<String, byte[]> variants = new LinkedHashMap<>();
      variants.put("UTF-8 with a mark", ("\uFEFF" + text).getBytes(UTF_8));
      variants.put("PowerShell", ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE));
      variants.put("UTF-16 without a mark", text.getBytes(UTF_16BE));
      variants.put("lone returns", text.replace("\n", "\r").getBytes(UTF_8));
      variants.put("padding", ("\n\n" + text.replace("\n", "  \n\n")).getBytes(UTF_8));
      variants.put("a title", ("Coverage of build 17\n\n" + text).getBytes(UTF_8));
      for (Map.Entry<String, byte[]> variant : variants.entrySet()) {
        Loaded loaded = Loaded.from(Covbridge.loader(), variant.getValue());
        assertThat(loaded.report()).as("%s as %s", fixture, variant.getKey()).isEqualTo(clean);
        assertThat(loaded.kinds().contains(Kind.UNKNOWN_TEXT))
            .as("%s: %s", fixture, loaded.said())
            .isEqualTo(variant.getKey().equals("a title"));
      }
    }
  }

  @Test
  void textOfAnotherKindIsAnErrorEvenWhenTheFormatIsNamed() {
    Diagnostic error =
        Loaded.errorOf(
            () ->
                Loaded.from(
                    Covbridge.loader().format(id()), "Dear reader,\nhello.\n".getBytes(UTF_8)));

    assertThat(error.kind()).isEqualTo(Kind.MALFORMED_INPUT);
    assertThat(error.toString()).startsWith("input:");
  }

  @Property(tries = 40, seed = "1")
  void aCutGivesAnErrorOrAWarningUnlessWhatIsLeftIsComplete(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    for (Path fixture : fixtures()) {
      byte[] whole = Fixtures.content(fixture);
      int cut = random.nextInt(whole.length);
      try {
        boolean warned =
            !Loaded.from(Covbridge.loader(), Arrays.copyOf(whole, cut)).diagnostics().isEmpty();
        boolean complete =
            isComplete(
                new String(whole, 0, cut, UTF_8),
                new String(whole, cut, whole.length - cut, UTF_8));
        assertThat(warned || complete).as("%s cut at byte %d", fixture, cut).isTrue();
      } catch (ReportException e) {
        assertThat(e.diagnostic().kind()).as("%s", e).isNotEqualTo(Kind.FORMAT_FAILED);
        assertThat(e.getMessage()).startsWith("input");
      }
    }
  }
}
