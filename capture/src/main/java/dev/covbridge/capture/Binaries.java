package dev.covbridge.capture;

import static java.util.Objects.requireNonNull;

import dev.covbridge.capture.internal.BinaryHeader;
import dev.covbridge.capture.internal.CoverageMapping;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The binaries of a build, and which of them has which function. They are numbered, and a set of
 * them is a {@link BitSet}. Many test programs link one library, so each function is kept once.
 */
final class Binaries {
  /**
   * One of the forms in which a function's name occurs.
   *
   * @param function the form
   * @param binaries the binaries that have it
   */
  record Variant(CoverageMapping.Function function, BitSet binaries) {}

  private final Map<Integer, Binary> byNumber = new HashMap<>();
  private final Map<Long, List<Variant>> variantsByName = new HashMap<>();
  private final Map<String, String> sharedPaths = new HashMap<>();

  /** Picks the binaries out of some files, and reads their mappings. */
  Binaries(List<Path> files, CaptureLog log) throws IOException {
    Map<Path, BinaryHeader> headers = new LinkedHashMap<>();
    log.parseAll(files, BinaryHeader::of)
        .forEach((file, found) -> found.ifPresent(header -> headers.put(file, header)));
    List<Path> found = List.copyOf(headers.keySet());
    log.parseAll(
        found,
        file -> {
          BinaryHeader header = requireNonNull(headers.get(file.path()));
          return add(
              found.indexOf(file.path()), file.path(), header, CoverageMapping.of(file, header));
        });
  }

  Binary get(int number) {
    return requireNonNull(byNumber.get(number));
  }

  /** Returns some binaries, in the order of their paths. */
  List<Binary> get(BitSet numbers) {
    return numbers.stream().mapToObj(this::get).toList();
  }

  /** Returns a new set of the binaries that pass a test. */
  BitSet where(Predicate<Binary> test) {
    BitSet numbers = new BitSet();
    byNumber.forEach((number, binary) -> numbers.set(number, test.test(binary)));
    return numbers;
  }

  /** Returns the forms of the function whose name has this hash. */
  List<Variant> variants(long name) {
    return variantsByName.getOrDefault(name, List.of());
  }

  /** Returns the forms of each function that has several. */
  List<List<Variant>> contested() {
    return variantsByName.values().stream().filter(variants -> variants.size() > 1).toList();
  }

  private synchronized Binary add(
      int number, Path file, BinaryHeader header, CoverageMapping mapping) {
    for (CoverageMapping.Function function : mapping.functions()) {
      variant(function).binaries().set(number);
    }
    Set<String> sources =
        mapping.sources().stream()
            .map(source -> sharedPaths.computeIfAbsent(source, first -> first))
            .collect(Collectors.toUnmodifiableSet());
    Binary binary = new Binary(file, header, sources, mapping.start(), mapping.functions().size());
    byNumber.put(number, binary);
    return binary;
  }

  private Variant variant(CoverageMapping.Function function) {
    List<Variant> known =
        variantsByName.computeIfAbsent(function.name(), name -> new ArrayList<>(1));
    for (Variant variant : known) {
      if (variant.function().equals(function)) {
        return variant;
      }
    }
    Variant added = new Variant(function, new BitSet());
    known.add(added);
    return added;
  }
}
