package dev.covbridge.format;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.internal.helper.files.Compression;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
      found.merge(
          format.id(),
          format,
          (first, later) -> first.givesWay() && !later.givesWay() ? later : first);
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
