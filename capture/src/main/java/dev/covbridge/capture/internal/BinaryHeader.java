package dev.covbridge.capture.internal;

import java.io.IOException;
import java.util.Optional;

/**
 * What an executable or shared library with LLVM's coverage mapping says of itself.
 *
 * @param buildId its ELF build ID in hexadecimal, or nothing
 * @param compilers the names and versions of the compilers that made its parts, or nothing
 */
public record BinaryHeader(String buildId, String compilers) {
  /** Returns the header, unless the file is no such binary. Objects and archives are none. */
  public static Optional<BinaryHeader> of(FileBytes file) throws IOException {
    if (file.has(0, "\177ELF")) {
      return new ElfSections(file).header();
    }
    return MachOSections.hasMapping(file) || PeSections.hasMapping(file)
        ? Optional.of(new BinaryHeader("", ""))
        : Optional.empty();
  }
}
