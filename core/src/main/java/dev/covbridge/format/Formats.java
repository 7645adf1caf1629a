package dev.covbridge.format;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.files.Compression;
import dev.covbridge.internal.helper.log.FormatFailure;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A set of formats by ID. Immutable. */
public final class Formats {
  private final SortedMap<String, Format> byId;

  private Formats(SortedMap<String, Format> byId) {
    this.byId = byId;
  }

  /**
   * Returns the formats that covbridge's own class loader and the thread's context class loader
   * provide. Each call looks anew, so keep the result.
   */
  public static Formats installed() {
    ClassLoader own = Format.class.getClassLoader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ModuleLayer layer = Format.class.getModule().getLayer();
    SortedMap<String, Format> found = new TreeMap<>();
    addAll(ServiceLoader.load(Format.class, own), found);
    if (layer != null && !layer.equals(ModuleLayer.boot())) {
      addAll(ServiceLoader.load(layer, Format.class), found);
    }
    if (context != null && !context.equals(own) && seesOurs(context)) {
      addAll(ServiceLoader.load(Format.class, context), found);
    }
    return new Formats(found);
  }

  /** Returns the formats that a class loader provides. */
  public static Formats installed(ClassLoader loader) {
    SortedMap<String, Format> found = new TreeMap<>();
    addAll(ServiceLoader.load(Format.class, loader), found);
    return new Formats(found);
  }

  /** Returns these formats and one more, which replaces any other of its ID. */
  public Formats with(Format format) {
    SortedMap<String, Format> copy = new TreeMap<>(byId);
    copy.put(format.id(), format);
    return new Formats(copy);
  }

  /** Returns every format, sorted by ID. */
  public List<Format> all() {
    return List.copyOf(byId.values());
  }

  /**
   * Returns the format of an ID, for reading.
   *
   * @throws IllegalArgumentException if there is none that reads; the message lists those that do
   */
  public Format forReading(String id) {
    return require(id, Format::canRead, "read");
  }

  /**
   * Returns the format of an ID, for writing.
   *
   * @throws IllegalArgumentException if there is none that writes; the message lists those that do
   */
  public Format forWriting(String id) {
    return require(id, Format::canWrite, "write");
  }

  /** Returns the format to write that a file's name clearly means, compression aside. */
  public Optional<Format> forFileName(String name) {
    String plain = Compression.withoutSuffix(name).toLowerCase(Locale.ROOT);
    Format best = null;
    int longest = 0;
    for (Format format : byId.values()) {
      for (String extension : format.extensions()) {
        if (format.canWrite() && plain.endsWith(extension) && extension.length() > longest) {
          best = format;
          longest = extension.length();
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * Returns the error that names one of these formats, if an unchecked exception came out of one of
   * its methods. It is for callers that ask a format themselves; loaders and writers throw it.
   */
  public Optional<ReportException> blame(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      String method = frame.getMethodName();
      if (method.equals("checkOption") && failure instanceof IllegalArgumentException) {
        return Optional.empty(); // That is how a format refuses a value.
      }
      List<String> ids =
          byId.entrySet().stream()
              .filter(format -> isMethodOf(format.getValue(), frame))
              .map(Map.Entry::getKey)
              .toList();
      if (!ids.isEmpty()) {
        return Optional.of(FormatFailure.inMethod(String.join(" or ", ids), method, failure));
      }
    }
    return Optional.empty();
  }

  private static boolean isMethodOf(Format format, StackTraceElement frame) {
    try {
      for (Method method : Format.class.getMethods()) {
        if (method.getName().equals(frame.getMethodName())) {
          Method own = format.getClass().getMethod(method.getName(), method.getParameterTypes());
          return own.getDeclaringClass().getName().equals(frame.getClassName());
        }
      }
      return false;
    } catch (NoSuchMethodException | LinkageError e) {
      return false;
    }
  }

  private Format require(String id, Predicate<Format> able, String verb) {
    Format format = byId.get(id);
    if (format != null && able.test(format)) {
      return format;
    }
    List<String> ids = byId.values().stream().filter(able).map(Format::id).toList();
    String choice =
        ids.isEmpty() ? "add a covbridge-formats jar" : "choose from " + String.join(", ", ids);
    throw new IllegalArgumentException(
        "cannot " + verb + " format " + Diagnostic.quote(id) + "; " + choice);
  }

  private static void addAll(Iterable<Format> formats, Map<String, Format> found) {
    for (Format format : formats) {
      try {
        found.merge(
            format.id(),
            format,
            (first, later) -> first.givesWay() && !later.givesWay() ? later : first);
      } catch (RuntimeException | LinkageError e) {
        throw new ServiceConfigurationError(format.getClass().getName() + " failed: " + e, e);
      }
    }
  }

  /** A host may carry a copy of covbridge of its own, whose formats do not fit this one. */
  private static boolean seesOurs(ClassLoader loader) {
    try {
      return Class.forName(Format.class.getName(), false, loader).equals(Format.class);
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
