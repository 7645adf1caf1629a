package dev.covbridge.internal.pipeline.open;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.UnsupportedZipFeatureException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** Explains a zip member that is sound, but stored in a way that cannot be read. */
final class UnsupportedZip {
  private UnsupportedZip() {}

  /** Returns the error, or nothing where {@code failure} points to damage instead. */
  static Optional<Diagnostic> explain(String name, Exception failure) {
    if (!(failure instanceof UnsupportedZipFeatureException unsupported)) {
      return Optional.empty();
    }
    ZipArchiveEntry member = unsupported.getEntry();
    if (member == null) {
      return Optional.empty();
    }
    if (member.getGeneralPurposeBit().usesEncryption()) {
      return Optional.of(
          error(name, "is encrypted")
              .withAdvice("unpack the archive with its password, or pack it without one"));
    }
    if (!UnsupportedZipFeatureException.Feature.METHOD.equals(unsupported.getFeature())) {
      return Optional.empty();
    }
    return Optional.ofNullable(ZipMethod.getMethodByCode(member.getMethod()))
        .map(
            method ->
                error(name, "is compressed with " + method + ", which is not supported")
                    .withAdvice("unpack the archive first, or pack it with Deflate"));
  }

  private static Diagnostic error(String name, String reason) {
    return Diagnostic.of(Kind.UNREADABLE_INPUT, Position.of(name), "the zip member " + reason);
  }

  /** Returns the error for zips that were joined, of which a reader sees only one. */
  static ReportException joined(String name) {
    return new ReportException(
        Diagnostic.of(
                Kind.UNREADABLE_INPUT,
                Position.of(name),
                "it holds several zip archives, one after the other")
            .withAdvice("give each archive as an input of its own"));
  }
}
