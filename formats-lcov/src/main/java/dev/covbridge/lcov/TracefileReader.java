package dev.covbridge.lcov;

import dev.covbridge.format.FormatReader;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.scan.LineScanner;
import dev.covbridge.support.scan.NameTable;
import java.io.IOException;
import java.io.InputStream;

/** Reads tracefiles. Its buffers and its table of names serve one input after the other. */
final class TracefileReader implements FormatReader {
  private final NameTable names = new NameTable();
  private final SectionRecords section = new SectionRecords();

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    new TracefileParser(new LineScanner(in, context, names), context, section).parse();
  }
}
