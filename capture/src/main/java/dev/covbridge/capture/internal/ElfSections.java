package dev.covbridge.capture.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Optional;

/** Reads the table of sections of an ELF file, in memory that no header can inflate. */
final class ElfSections {
  private static final int EXECUTABLE = 2;
  private static final int SHARED_OBJECT = 3;
  private static final int WITHOUT_CONTENT = 8;
  private static final int INDEX_IN_FIRST_SECTION = 0xFFFF;
  private static final int LONGEST_TEXT = 1 << 16;

  private final FileBytes file;
  private final boolean bigEndian;

  /** The bytes in an address or an offset. */
  private final int word;

  ElfSections(FileBytes file) throws IOException {
    this.file = file;
    long width = file.number(4, 1);
    long order = file.number(5, 1);
    if ((width != 1 && width != 2) || (order != 1 && order != 2)) {
      throw file.corrupt("its ELF header has an unknown word size or byte order");
    }
    this.bigEndian = order == 2;
    file.bigEndian(bigEndian);
    this.word = width == 1 ? 4 : 8;
  }

  Optional<BinaryHeader> header() throws IOException {
    long type = file.number(16, 2);
    long table =
        type == EXECUTABLE || type == SHARED_OBJECT ? file.number(24 + 2L * word, word) : 0;
    if (table == 0) {
      return Optional.empty();
    }
    long entrySize = file.number(34 + 3L * word, 2);
    if (entrySize < 16 + 6L * word) {
      throw file.corrupt("its section headers are too short");
    }
    // Numbers that the ELF header has no room for stand in the first section's header.
    long count = file.number(36 + 3L * word, 2);
    count = count == 0 ? size(table) : count;
    long namesIndex = file.number(38 + 3L * word, 2);
    namesIndex =
        namesIndex == INDEX_IN_FIRST_SECTION ? file.number(table + 8 + 4L * word, 4) : namesIndex;
    if (namesIndex >= count) {
      throw file.corrupt("the section with the names of its sections is missing");
    }
    long names = start(table + namesIndex * entrySize);

    BinarySection sources = null;
    BinarySection functions = BinarySection.NONE;
    String buildId = "";
    String compilers = "";
    for (long i = 0; i < count; i++) {
      long section = table + i * entrySize;
      long name = names + file.number(section, 4);
      if (file.number(section + 4, 4) == WITHOUT_CONTENT) {
        // A file of split-off debug information keeps the mapping, but not the names that it needs.
        if (file.has(name, "__llvm_prf_names\0")) {
          return Optional.empty();
        }
        continue;
      }
      if (file.has(name, "__llvm_covmap\0")) {
        sources = new BinarySection(start(section), size(section));
      } else if (file.has(name, "__llvm_covfun\0")) {
        functions = new BinarySection(start(section), size(section));
      } else if (buildId.isEmpty() && file.has(name, ".note.gnu.build-id\0")) {
        buildId = buildId(start(section));
      } else if (compilers.isEmpty() && file.has(name, ".comment\0")) {
        compilers = text(start(section), size(section));
      }
    }
    return sources == null
        ? Optional.empty()
        : Optional.of(new BinaryHeader(buildId, compilers, bigEndian, sources, functions));
  }

  /** A note has the sizes of its name and value, a type, the name {@code GNU}, and the value. */
  private String buildId(long note) throws IOException {
    return HexFormat.of().formatHex(text(note + 16, file.number(note + 4, 4)).getBytes(ISO_8859_1));
  }

  private String text(long at, long length) throws IOException {
    return file.text(at, (int) Math.max(0, Math.min(length, LONGEST_TEXT)));
  }

  private long start(long section) throws IOException {
    return file.number(section + 8 + 2L * word, word);
  }

  private long size(long section) throws IOException {
    return file.number(section + 8 + 3L * word, word);
  }
}
