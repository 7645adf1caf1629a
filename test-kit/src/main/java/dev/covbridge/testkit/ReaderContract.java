package dev.covbridge.testkit;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.io.Input;
import dev.covbridge.model.Report;
import dev.covbridge.testkit.internal.TestIo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Tests that every format that reads should pass. Extend it in a JUnit Jupiter test, and name some
 * sample reports. For a format that also writes, extend {@link FormatContract}.
 *
 * <p>The tests check that:
 *
 * <ul>
 *   <li>each sample is recognized, among all the formats that are installed;
 *   <li>a text sample reads the same in UTF-16, with other line ends, with blank lines and trailing
 *       spaces, and below a title;
 *   <li>text of another kind is an error that names the input;
 *   <li>a sample that is cut off gives an error or a warning.
 * </ul>
 */
public abstract class ReaderContract {
  private static final int CUTS_PER_SAMPLE = 40;

  final Format format;
  final Formats formats;

  /** Tests a format, which need not be installed. */
  protected ReaderContract(Format format) {
    this.format = format;
    this.formats = Formats.installed().with(format);
  }

  /**
   * Tests the installed format of an ID, and so also that it is registered as a service.
   *
   * @throws IllegalArgumentException if no format of that ID reads
   */
  protected ReaderContract(String id) {
    this(Formats.installed().forReading(id));
  }

  /**
   * Returns at least one report in the format, best made by the real tool. Each has at least one
   * line of code. Text is in UTF-8 with line feeds, and a file named {@code *.gz} is decompressed.
   *
   * @throws IOException if they cannot be listed
   */
  protected abstract List<Path> samples() throws IOException;

  /**
   * Tells whether the start of a sample is a whole report in itself, so that no reader could notice
   * the cut. By default that is so if only white space was dropped. Override it for a format
   * without an end marker, for instance with {@code kept.endsWith("\n")}.
   *
   * @param kept the text before the cut
   * @param dropped the text after the cut
   */
  protected boolean isComplete(String kept, String dropped) {
    return dropped.isBlank();
  }

  @Test
  void detectionGivesWhatNamingTheFormatGives() throws IOException {
    assertFalse(samples().isEmpty(), "there must be a sample");
    for (Path sample : samples()) {
      Report detected = loader().load(sample);
      assertTrue(detected.totals().lines().total() > 0, sample + " must have a line of code");
      assertEquals(loader().format(format.id()).load(sample), detected, sample.toString());
    }
  }

  @Test
  void readsTextAsEditorsAndShellsSaveIt() throws IOException {
    for (Path sample : samples()) {
      String text = new String(TestIo.content(sample), UTF_8);
      if (text.contains("\0")) {
        continue; // It is binary.
      }
      Report clean = loader().load(sample);
      for (Map.Entry<String, byte[]> variant : variants(text).entrySet()) {
        String what = sample + " with " + variant.getKey();
        List<Diagnostic> said = new ArrayList<>();
        assertEquals(clean, assertDoesNotThrow(() -> read(variant.getValue(), said), what), what);
        assertEquals(
            variant.getKey().equals("a title"),
            said.stream().anyMatch(diagnostic -> diagnostic.kind() == Kind.UNKNOWN_TEXT),
            "only a title is unknown text, but " + what + " gave " + said);
      }
    }
  }

  @Test
  void textOfAnotherKindIsAnErrorEvenWhenTheFormatIsNamed() {
    List<Input> letter = TestIo.input("Dear reader,\nhello.\n".getBytes(UTF_8));

    ReportException error =
        assertThrows(ReportException.class, () -> loader().format(format.id()).loadInputs(letter));

    assertEquals(Kind.MALFORMED_INPUT, error.diagnostic().kind());
    assertTrue(error.diagnostic().toString().startsWith("input:"), "must name the input: " + error);
  }

  @Test
  void aCutGivesAnErrorOrAWarningUnlessWhatIsLeftIsComplete() throws IOException {
    Random random = new Random(1);
    for (Path sample : samples()) {
      byte[] whole = TestIo.content(sample);
      for (int i = 0; i < CUTS_PER_SAMPLE; i++) {
        assertCutIsNoticed(sample, whole, random.nextInt(whole.length));
      }
    }
  }

  private void assertCutIsNoticed(Path sample, byte[] whole, int cut) throws IOException {
    List<Diagnostic> said = new ArrayList<>();
    try {
      read(Arrays.copyOf(whole, cut), said);
    } catch (ReportException e) {
      assertNotEquals(Kind.FORMAT_FAILED, e.diagnostic().kind(), "the reader crashed: " + e);
      assertTrue(e.diagnostic().toString().startsWith("input"), "must name the input: " + e);
      return;
    }
    String kept = new String(whole, 0, cut, UTF_8);
    String dropped = new String(whole, cut, whole.length - cut, UTF_8);
    assertTrue(
        !said.isEmpty() || isComplete(kept, dropped),
        sample + " cut at byte " + cut + " was read without a warning");
  }

  private static Map<String, byte[]> variants(String text) {
    Map<String, byte[]> variants = new LinkedHashMap<>();
    variants.put("a byte-order mark", ("\uFEFF" + text).getBytes(UTF_8));
    variants.put(
        "PowerShell's UTF-16 and CRLF", ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE));
    variants.put("UTF-16 and no byte-order mark", text.getBytes(UTF_16BE));
    variants.put("CR for line ends", text.replace("\n", "\r").getBytes(UTF_8));
    variants.put(
        "blank lines and trailing spaces", ("\n\n" + text.replace("\n", "  \n\n")).getBytes(UTF_8));
    variants.put("a title", ("Coverage of build 17\n\n" + text).getBytes(UTF_8));
    return variants;
  }

  /** Reads bytes without naming their format, and adds the warnings and notes to {@code said}. */
  final Report read(byte[] bytes, List<Diagnostic> said) throws IOException {
    return loader().onDiagnostic(said::add).loadInputs(TestIo.input(bytes));
  }

  private ReportLoader loader() {
    return Covbridge.loader().formats(formats);
  }
}
