package dev.covbridge.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Support;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** A format that claims every input, and reads or writes as a test tells it to. */
public record StubFormat(FormatReader newReader, FormatWriter newWriter) implements Format {
  /** Returns a loader that gives every input to {@code reader}. */
  public static ReportLoader loader(FormatReader reader) {
    return Covbridge.loader()
        .formats(Formats.installed().with(new StubFormat(reader, (report, context) -> {})))
        .format("stub");
  }

  public static Loaded read(byte[] bytes, FormatReader reader) throws IOException {
    return Loaded.from(loader(reader), bytes);
  }

  /** Returns what {@code writer} writes, and adds its warnings to a list. */
  public static String write(Report report, FormatWriter writer, List<Diagnostic> said)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Covbridge.writer()
        .formats(Formats.installed().with(new StubFormat((in, context) -> {}, writer)))
        .onDiagnostic(said::add)
        .write(report, "stub", out);
    return out.toString(UTF_8);
  }

  @Override
  public String id() {
    return "stub";
  }

  @Override
  public String description() {
    return "whatever a test needs";
  }

  @Override
  public Support support(Feature feature) {
    return Support.FULL;
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    return true;
  }

  @Override
  public boolean canWrite() {
    return true;
  }
}
