package dev.covbridge.capture.internal;

import java.io.IOException;
import java.util.Optional;

/**
 * What an executable or shared library with LLVM's coverage mapping says of itself.
 *
 * @param buildId its ELF build ID in hexadecimal, or nothing
 * @param compilers the names and versions of the compilers that made its parts, or nothing
 * @param bigEndian its byte order
 * @param sources the part of the mapping that lists the source files of each object
 * @param functions the part that maps each function's counters to those files
 */
public record BinaryHeader(
    String buildId,
    String compilers,
    boolean bigEndian,
    BinarySection sources,
    BinarySection functions) {
  /** Returns the header, unless the file is no such binary. Objects and archives are none. */
  public static Optional<BinaryHeader> of(FileBytes file) throws IOException {
    if (file.has(0, "\177ELF")) {
      return new ElfSections(file).header();
    }
    Optional<BinarySection> machO = MachOSections.find(file, "__llvm_covmap");
    Optional<BinarySection> sources = machO.isPresent() ? machO : PeSections.find(file, ".lcovmap");
    if (sources.isEmpty()) {
      return Optional.empty();
    }
    Optional<BinarySection> functions =
        machO.isPresent()
            ? MachOSections.find(file, "__llvm_covfun")
            : PeSections.find(file, ".lcovfun");
    return Optional.of(
        new BinaryHeader("", "", false, sources.get(), functions.orElse(BinarySection.NONE)));
  }
}
