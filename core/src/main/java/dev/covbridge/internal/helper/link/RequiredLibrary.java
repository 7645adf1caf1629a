package dev.covbridge.internal.helper.link;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The libraries whose versions a host program may pick, each with the oldest one that works. */
public enum RequiredLibrary {
  /** Reads archives and bzip2. */
  COMMONS_COMPRESS("org.apache.commons:commons-compress", "1.26.2", "org.apache.commons.compress."),
  /** Reads UTF-16 and UTF-32, and serves commons-compress. */
  COMMONS_IO("commons-io:commons-io", "2.15.1", "org.apache.commons.io."),
  /** Serves commons-compress. */
  COMMONS_LANG("org.apache.commons:commons-lang3", "3.14.0", "org.apache.commons.lang3."),
  /** Reads and writes JSON. */
  JACKSON("com.fasterxml.jackson.core:jackson-core", "2.15.4", "com.fasterxml.jackson.core."),
  /** Reads and writes XML. */
  WOODSTOX("com.fasterxml.woodstox:woodstox-core", "6.5.1", "com.ctc.wstx."),
  /** The interfaces of Woodstox. */
  STAX2("org.codehaus.woodstox:stax2-api", "4.2.1", "org.codehaus.stax2."),
  /** The interfaces of JAXB. */
  JAXB_API("jakarta.xml.bind:jakarta.xml.bind-api", "4.0.0", "jakarta.xml.bind."),
  /** Binds XML elements. */
  JAXB_RUNTIME("org.glassfish.jaxb:jaxb-runtime", "4.0.0", "org.glassfish.jaxb."),
  /** Holds the lines that each test ran, for the questions about tests. */
  ROARING_BITMAP("org.roaringbitmap:RoaringBitmap", "1.0.0", "org.roaringbitmap."),
  /** Reads and writes xz. */
  XZ("org.tukaani:xz", "1.12", "org.tukaani.xz."),
  /** Reads and writes Zstandard. */
  ZSTD("com.github.luben:zstd-jni", "1.6.0-1", "com.github.luben.zstd.");

  private final String artifact;
  private final String minimum;
  private final String packagePrefix;

  RequiredLibrary(String artifact, String minimum, String packagePrefix) {
    this.artifact = artifact;
    this.minimum = minimum;
    this.packagePrefix = packagePrefix;
  }

  /**
   * Returns the error that names the library which did not link while the input or output {@code
   * name} was read or written.
   *
   * @throws LinkageError {@code failure} itself, if it concerns none of these libraries
   */
  public static ReportException missing(String name, LinkageError failure) {
    return explain(name, failure).orElseThrow(() -> failure);
  }

  /** As {@link #missing}, but returns nothing for a failure that concerns none of them. */
  public static Optional<ReportException> explain(String name, LinkageError failure) {
    RequiredLibrary lacking = null;
    RequiredLibrary caller = null;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      RequiredLibrary named = lastNamedIn(String.valueOf(cause.getMessage()));
      RequiredLibrary running = runningIn(cause);
      lacking = named != null ? named : lacking;
      caller = running != null ? running : caller;
    }
    lacking = lacking != null ? lacking : caller;
    if (lacking == null) {
      return Optional.empty();
    }
    String message =
        "needs the library "
            + lacking.artifact
            + " "
            + lacking.minimum
            + " or later, which is missing, too old or cannot be loaded";
    String advice =
        caller == null || caller == lacking
            ? "add that dependency, or raise its version"
            : "use at least the version that your " + caller.artifact + " asks for";
    return Optional.of(
        new ReportException(
            Diagnostic.of(Kind.MISSING_DEPENDENCY, Position.of(name), message).withAdvice(advice),
            failure));
  }

  /** The JVM words a missing method as {@code Result Owner.method(Parameter)}. Owner counts. */
  private static @Nullable RequiredLibrary lastNamedIn(String message) {
    String text = message.replaceFirst("(?s)\\(.*", "").replace('/', '.');
    return Arrays.stream(values())
        .filter(library -> text.contains(library.packagePrefix))
        .max(Comparator.comparingInt(library -> text.lastIndexOf(library.packagePrefix)))
        .orElse(null);
  }

  /** Returns the library whose code failed, looking no further than our own nearest call. */
  private static @Nullable RequiredLibrary runningIn(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      RequiredLibrary library = lastNamedIn(frame.getClassName());
      if (library != null || frame.getClassName().startsWith("dev.covbridge.")) {
        return library;
      }
    }
    return null;
  }
}
