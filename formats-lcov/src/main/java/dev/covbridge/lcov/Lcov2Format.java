package dev.covbridge.lcov;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Support;
import java.util.ServiceLoader;

/** lcov 2.5's tracefile, which keeps what the compatible one drops. */
public final class Lcov2Format implements Format {
  /** Creates the format, for {@link ServiceLoader}. */
  public Lcov2Format() {}

  @Override
  public String id() {
    return "lcov2";
  }

  @Override
  public String description() {
    return "lcov 2.5 tracefile, with function ends, branch flags and MC/DC";
  }

  @Override
  public Support support(Feature feature) {
    return switch (feature) {
      case FUNCTION_ENDS, BRANCH_FLAGS, LABELS, UNREACHABLE, MCDC, CHECKSUMS, VERSIONS ->
          Support.FULL;
      default -> new LcovFormat().support(feature);
    };
  }

  @Override
  public boolean holdsTests() {
    return true;
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    return new LcovFormat().recognizes(head);
  }

  @Override
  public FormatReader newReader() {
    return new TracefileReader();
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  /** Tracefiles are read by the tools of every language. */
  @Override
  public int suitability(String extension) {
    return 1;
  }

  @Override
  public FormatWriter newWriter() {
    return new TracefileWriter(true);
  }
}
